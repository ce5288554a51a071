/** The three kinds of input, and how a number is checked and shown. */

export interface NumberInput {
  readonly label: string;
  readonly help: string;
  /** The paper's symbol. */
  readonly symbol?: string;
  /** A percent is stored as a decimal and shown times 100. */
  readonly unit: 'money' | 'percent' | 'whole' | 'number';
  readonly min: number;
  readonly max: number;
  readonly default: number;
}

export interface ChoiceInput<Value extends string = string> {
  readonly label: string;
  readonly help: string;
  readonly options: Readonly<Record<Value, string>>;
  readonly default: NoInfer<Value>;
}

export interface SwitchInput {
  readonly label: string;
  readonly help: string;
  readonly default: boolean;
}

export type Limits = readonly [min: number, max: number];

export const MONEY: Limits = [0, 1e10];
export const SHARE: Limits = [0, 1];

export function number(
  unit: NumberInput['unit'],
  [min, max]: Limits,
  initial: number,
  label: string,
  help: string,
  symbol?: string,
): NumberInput {
  return { unit, min, max, default: initial, label, help, symbol };
}

export function choice<Value extends string>(
  options: Readonly<Record<Value, string>>,
  initial: NoInfer<Value>,
  label: string,
  help: string,
): ChoiceInput<Value> {
  return { options, default: initial, label, help };
}

export function yesOrNo(initial: boolean, label: string, help: string): SwitchInput {
  return { default: initial, label, help };
}

/** Why the value does not suit the input, or nothing when it does. */
export function rangeProblem(input: NumberInput, value: number): string | undefined {
  const whole = input.unit === 'whole';
  if (value >= input.min && value <= input.max && (!whole || Number.isInteger(value))) return undefined;
  return `must be ${whole ? 'a whole number ' : ''}from ${inputText(input, input.min)} to ${inputText(input, input.max)}`;
}

/** A value as its field shows it. */
export function inputText({ unit }: Pick<NumberInput, 'unit'>, value: number): string {
  if (unit === 'percent') return `${Number((value * 100).toPrecision(10))}%`;
  if (unit === 'money') return `$${value.toLocaleString('en-US', { maximumFractionDigits: 2 })}`;
  return String(value);
}

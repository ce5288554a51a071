import { InputError } from '../model/basics/errors';
import { INPUTS, inputText, rangeProblem, type Input, type InputKey } from '../model/plan/inputs';
import type { Plan } from '../model/plan/plan';
import { withSettings } from '../planning/editing/edits';

const SWITCH_WORDS = new Map([
  ['true', true],
  ['false', false],
]);

/** A percent is a decimal, as in a plan file, unless it ends in a percent sign. */
function valueOf(key: string, input: Input, text: string): number | string | boolean {
  const refuse = (problem: string): never => {
    throw new InputError(`--set ${key}: ${input.label} ${problem}, not “${text}”.`);
  };
  if ('options' in input)
    return Object.hasOwn(input.options, text)
      ? text
      : refuse(`must be one of ${Object.keys(input.options).join(', ')}`);
  if (!('unit' in input)) return SWITCH_WORDS.get(text) ?? refuse('must be true or false');
  const inPercent = input.unit === 'percent' && text.endsWith('%');
  const digits = inPercent ? text.slice(0, -1) : text;
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(digits))
    return refuse(
      `must be a number, like ${input.unit === 'money' ? input.default : inputText(input, input.default)}`,
    );
  const value = inPercent ? Number((Number(digits) / 100).toPrecision(14)) : Number(digits);
  const problem = rangeProblem(input, value);
  const hint = input.unit === 'percent' && !inPercent ? ' (write 3% or 0.03)' : '';
  return problem ? refuse(problem + hint) : value;
}

/** Applies each KEY=VALUE as the form would. They count as one edit, so their order does not matter. */
export function withAssignments(plan: Plan, assignments: readonly string[]): Plan {
  if (assignments.length === 0) return plan;
  const entries = assignments.map((assignment) => {
    const [, key, text] = /^([^=]+)=(.*)$/s.exec(assignment) ?? [];
    if (key === undefined) throw new InputError(`--set takes KEY=VALUE, not “${assignment}”.`);
    if (!Object.hasOwn(INPUTS, key)) {
      const like = Object.keys(INPUTS).filter((known) => known.toLowerCase().includes(key.toLowerCase()));
      throw new InputError(
        `--set: there is no input “${key}”. ${like.length > 0 ? `Did you mean ${like.join(', ')}?` : 'docs/inputs.md lists them.'}`,
      );
    }
    return [key, valueOf(key, INPUTS[key as InputKey], text.trim())] as const;
  });
  return withSettings(plan, Object.fromEntries(entries));
}

import type { Input } from '../../model/plan/inputs';
import { Checkbox, Select } from './controls';
import { NumberField } from './NumberField';

interface Props {
  readonly input: Input;
  readonly value: unknown;
  onChange(value: unknown): void;
  readonly symbol?: string;
}

/** The control that suits an input's kind, with its label and help. */
export function InputField({ input, value, onChange, symbol }: Props) {
  if ('unit' in input)
    return <NumberField input={input} symbol={symbol} value={Number(value)} onChange={onChange} />;
  if ('options' in input) return <Select {...input} value={String(value)} onChange={onChange} />;
  return <Checkbox {...input} value={value === true} onChange={onChange} />;
}

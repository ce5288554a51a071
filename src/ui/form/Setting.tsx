import {
  CHOICE_INPUTS,
  NUMBER_INPUTS,
  SWITCH_INPUTS,
  type ChoiceKey,
  type NumberKey,
  type SwitchKey,
} from '../../model/inputs';
import { withDataSet } from '../../state/data-edits';
import type { Plan } from '../../model/plan';
import { edit, openDocument, usePlan } from '../../state/plans';
import { Checkbox, Select } from './controls';
import { NumberField } from './NumberField';

type Key = NumberKey | ChoiceKey | SwitchKey;

/** The field for one declared input of the open plan. */
export function Setting({ name, help }: { name: Key; help?: string }) {
  const value = usePlan((plan) => plan[name]);
  const onChange = (next: typeof value) =>
    edit(name === 'dataSet' ? withDataSet(openDocument().plan, next as Plan['dataSet']) : { [name]: next });
  if (typeof value === 'number')
    return (
      <NumberField input={NUMBER_INPUTS[name as NumberKey]} help={help} value={value} onChange={onChange} />
    );
  if (typeof value === 'boolean')
    return <Checkbox {...SWITCH_INPUTS[name as SwitchKey]} value={value} onChange={onChange} />;
  const choice = CHOICE_INPUTS[name as ChoiceKey];
  return <Select {...choice} help={help ?? choice.help} value={value} onChange={onChange} />;
}

export function Settings({ names }: { names: readonly Key[] }) {
  return names.map((name) => <Setting key={name} name={name} />);
}

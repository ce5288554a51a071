/** A plan stores ages. The form asks for years of birth, which never need mending. */

import { monthName } from '../../model/basics/month-name';
import { range } from '../../model/basics/vectors';
import { INPUTS } from '../../model/plan/inputs';
import { agesOf } from '../../model/plan/people';
import { answer, usePlan } from '../../state/plans';
import { Select } from './controls';
import { NumberField } from './NumberField';

const LABELS = { age: 'Year of birth', partnerAge: 'Partner’s birth year' };

export function BirthYear({ name }: { name: keyof typeof LABELS }) {
  const startYear = usePlan((plan) => plan.startYear);
  const age = usePlan((plan) => plan[name]);
  const { min, max, default: usual } = INPUTS[name];
  return (
    <NumberField
      input={{
        unit: 'whole',
        label: LABELS[name],
        help: `${age} in ${startYear}.`,
        min: startYear - max,
        max: startYear - min,
        default: startYear - usual,
      }}
      value={startYear - age}
      onChange={(year) => answer(name, { [name]: startYear - year })}
    />
  );
}

const MONTHS = Object.fromEntries(range(12).map((k) => [k + 1, monthName(k + 1)]));

export function BirthMonth({ name }: { name: 'birthMonth' | 'partnerBirthMonth' }) {
  const month = usePlan((plan) => plan[name]);
  return (
    <Select<string>
      label={INPUTS[name].label}
      options={MONTHS}
      value={String(month)}
      onChange={(chosen) => answer(name, { [name]: Number(chosen) })}
    />
  );
}

export function FirstYear() {
  const plan = usePlan((open) => open);
  const { startYear, age, partnerAge, couple } = plan;
  const { min, max } = INPUTS.age;
  const ages = agesOf(plan);
  const input = {
    ...INPUTS.startYear,
    min: Math.max(INPUTS.startYear.min, startYear + min - Math.min(...ages)),
    max: Math.min(INPUTS.startYear.max, startYear + max - Math.max(...ages)),
  };
  const change = (year: number) =>
    answer('startYear', {
      startYear: year,
      age: age + year - startYear,
      ...(couple && { partnerAge: partnerAge + year - startYear }),
    });
  return (
    <NumberField
      input={input}
      help="To carry on from an earlier year, use the yearly check-in."
      value={startYear}
      onChange={change}
    />
  );
}

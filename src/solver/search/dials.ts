/** The numbers of the guardrails, as coordinates from 0 to 1. */

import { spendingRange } from '../../model/guardrails';
import type { Plan } from '../../model/plan';
import type { Guardrails } from '../../model/policy';
import { buysLater } from '../../model/quotes';

export interface Dial {
  readonly name: Exclude<keyof Guardrails, 'kind'>;
  readonly least: number;
  readonly most: number;
  readonly first: number;
  /** Whether it is moved only in the last descent, as the cost hardly depends on it. */
  readonly fine: boolean;
  matters(plan: Plan): boolean;
}

const trims = (plan: Plan) => spendingRange(plan).least < 1;
const raises = (plan: Plan) => spendingRange(plan).most > 1;

export const DIALS: readonly Dial[] = [
  {
    name: 'line',
    least: 0,
    most: 2,
    first: 0.95,
    fine: false,
    matters: (plan) => trims(plan) || raises(plan),
  },
  { name: 'trim', least: 0.3, most: 6, first: 1.2, fine: true, matters: trims },
  { name: 'margin', least: 0, most: 4, first: 0, fine: true, matters: (plan) => trims(plan) && raises(plan) },
  { name: 'raise', least: 0.02, most: 2, first: 0.4, fine: false, matters: raises },
  { name: 'hurdle', least: 0, most: 5, first: 1.1, fine: false, matters: buysLater },
  { name: 'lastHurdle', least: 0, most: 5, first: 1.4, fine: false, matters: buysLater },
  { name: 'cutoff', least: 0, most: 3, first: 0.6, fine: true, matters: buysLater },
  { name: 'share', least: 0.05, most: 1, first: 0.6, fine: true, matters: buysLater },
];

export const reacts = (plan: Plan) => DIALS.some(({ matters }) => matters(plan));

export const settingOf = ({ least, most }: Dial, value: number) => (value - least) / (most - least);

export function guardrailsAt(settings: ArrayLike<number>): Guardrails {
  const numbers = DIALS.map(({ name, least, most }, k) => [name, least + settings[k] * (most - least)]);
  return { kind: 'guardrails', ...Object.fromEntries(numbers) } as Guardrails;
}

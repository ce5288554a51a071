/** The numbers of the guardrails, as coordinates from 0 to 1. */

import { adapts } from '../../model/policy/adapting';
import { spendingRange } from '../../model/policy/guardrails';
import type { Plan } from '../../model/plan/plan';
import type { Guardrails } from '../../model/policy/policy';
import { buysLater } from '../../model/products/quotes';

export interface Dial {
  readonly name: Exclude<keyof Guardrails, 'kind'>;
  readonly least: number;
  readonly most: number;
  readonly first: number;
  /** How far it can move before the cost bends, as a multiple of how far a share of savings can. */
  readonly reach: number;
  /** Whether it is moved only in the last descent, as the cost hardly depends on it. */
  readonly fine: boolean;
  matters(plan: Plan): boolean;
}

const FIRST_TRIM = 1.2;

const trims = (plan: Plan) => spendingRange(plan).least < 1;
const raises = (plan: Plan) => spendingRange(plan).most > 1;

// prettier-ignore
export const DIALS: readonly Dial[] = [
  { name: 'line', least: 0, most: 2, first: 0.95, reach: 0.5, fine: false, matters: (plan) => trims(plan) || raises(plan) },
  { name: 'trim', least: 0.3, most: 6, first: FIRST_TRIM, reach: 1.5, fine: true, matters: trims },
  { name: 'margin', least: 0, most: 4, first: 0, reach: 1, fine: true, matters: (plan) => trims(plan) && raises(plan) },
  { name: 'raise', least: 0.02, most: 2, first: 0.4, reach: 1, fine: false, matters: raises },
  { name: 'hurdle', least: 0, most: 5, first: 1.1, reach: 1, fine: false, matters: buysLater },
  { name: 'lastHurdle', least: 0, most: 5, first: 1.4, reach: 1, fine: false, matters: buysLater },
  { name: 'cutoff', least: 0, most: 3, first: 0.6, reach: 1, fine: true, matters: buysLater },
  { name: 'share', least: 0.05, most: 1, first: 0.6, reach: 2, fine: true, matters: buysLater },
  { name: 'slope', least: 0, most: 2, first: 2, reach: 4, fine: true, matters: adapts },
  { name: 'start', least: 0.5, most: 4, first: 1.5, reach: 1.5, fine: true, matters: adapts },
];

export const reacts = (plan: Plan) => DIALS.some(({ matters }) => matters(plan));

export const settingOf = ({ least, most }: Dial, value: number) => (value - least) / (most - least);

/**
 * The cost hangs on the middle of the trimming far more than on its start. So a gentler `trim` starts sooner, about the
 * same middle; otherwise the two dials would only gain together, and a search by one at a time would stall.
 */
export function guardrailsAt(settings: ArrayLike<number>, plan: Plan): Guardrails {
  const numbers = DIALS.map(({ name, least, most }, k) => [name, least + settings[k] * (most - least)]);
  const dialled = { kind: 'guardrails', ...Object.fromEntries(numbers) } as Guardrails;
  const half = (1 - spendingRange(plan).least) / 2;
  return { ...dialled, line: dialled.line + half / dialled.trim - half / FIRST_TRIM };
}

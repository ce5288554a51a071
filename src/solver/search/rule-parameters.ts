/** The numbers in the guardrails and in the mix's rule, as the search varies them. */

import type { Plan } from '../../model/plan/plan';
import { adapts } from '../../model/policy/adapting';
import { spendingRange } from '../../model/policy/guardrails';
import type { Guardrails } from '../../model/policy/policy';
import { buysLater } from '../../model/products/quotes';

export interface RuleParameter {
  readonly name: Exclude<keyof Guardrails, 'kind'>;
  readonly range: readonly [least: number, most: number];
  readonly first: number;
  /** How far it moves in a step that moves a purchase by all of the savings. */
  readonly stride: number;
  /** The cost hardly depends on a minor one, so only the last round's line searches move it. */
  readonly minor?: true;
  /** Whether the plan has its rule, and whether that is in use, where a scan can switch it off. */
  matters(plan: Plan): boolean;
  isOn?(rules: Guardrails): boolean;
}

export const GENTLEST_TRIM = 0.3;
const trims = (plan: Plan) => spendingRange(plan).least < 1;
const raises = (plan: Plan) => spendingRange(plan).most > 1;
const bothWays = (plan: Plan) => trims(plan) && raises(plan);
const BUYING = { matters: buysLater, isOn: (rules: Guardrails) => rules.hurdle + rules.lastHurdle > 0 };
const ADAPTING = { minor: true, matters: adapts, isOn: (rules: Guardrails) => rules.slope > 0 } as const;

export const RULE_PARAMETERS: readonly RuleParameter[] = [
  { name: 'line', range: [0, 2], first: 1.05, stride: 0.8, matters: (plan) => trims(plan) || raises(plan) },
  { name: 'trim', range: [GENTLEST_TRIM, 6], first: 0.7, stride: 4.5, matters: trims },
  { name: 'margin', range: [0, 4], first: 0, stride: 4, minor: true, matters: bothWays },
  { name: 'raise', range: [0.02, 2], first: 0.4, stride: 2, matters: raises },
  { name: 'lastHurdle', range: [0, 5], first: 0, stride: 5, ...BUYING },
  { name: 'hurdle', range: [0, 5], first: 0, stride: 5, ...BUYING },
  { name: 'cutoff', range: [0, 3], first: 0.6, stride: 3, ...BUYING },
  { name: 'share', range: [0.05, 1], first: 0.6, stride: 4, minor: true, ...BUYING },
  { name: 'slope', range: [0, 2], first: 0.5, stride: 8, ...ADAPTING },
  { name: 'start', range: [0.5, 4], first: 1.5, stride: 5, ...ADAPTING },
];

/** The values that a scan tries together. A threshold that no future crosses has no slope, so a line search would not move it. */
// prettier-ignore
export const RULE_SCANS: readonly (readonly Partial<Guardrails>[])[] = [
  [[0.8, 0.7], [0.95, 0.35], [0.95, 1.5], [0.95, 5], [1.1, 0.35], [1.1, 0.7], [1.1, 1.5], [1.3, 0.5], [1.3, 1.2], [1.55, 0.7]].map(([line, trim]) => ({ line, trim })),
  [0.15, 0.3, 0.6, 1.2].map((raise) => ({ raise })),
  [[0, 0], [0, 1.3], [0, 1.9], [0.8, 1.3], [1.2, 1.9], [2.2, 2.6], [4.5, 4.5]].map(([hurdle, lastHurdle]) => ({ hurdle, lastHurdle })),
  [0.5, 0.7, 0.9].map((cutoff) => ({ cutoff })),
  [0.2, 0.5, 1].map((share) => ({ share })),
  [[0, 1.5], [1, 3], [1, 2.2], [0.5, 1.5], [2, 1.5], [2, 1.1]].map(([slope, start]) => ({ slope, start })),
];

/** The steps of a plan that leave a mark on it. Withdrawals and conversions leave theirs on the balances alone. */

import { claimingAges, survivorAges } from '../../model/lives/benefits';
import { moveYear } from '../../model/lives/home';
import { INPUTS } from '../../model/plan/inputs';
import { yearsOfWork } from '../../model/lives/employment';
import type { Plan } from '../../model/plan/plan';
import { purchasesOf, type Start } from '../../model/policy/policy';
import { isNamed, vagueDollars } from '../words/numbers';
import { PERSON_KEYS, type Who } from '../../model/plan/people';

export const PURCHASE_STEPS = ['annuity', 'deferredAnnuity', 'ladder'] as const;

export type Step =
  | (typeof PURCHASE_STEPS)[number]
  | 'claim'
  | 'partnerClaim'
  | 'survivorClaim'
  | 'retire'
  | 'partnerRetire'
  | 'move';

/** What has happened since a plan's first day. A death is taken to fall in the last of those years. */
export interface Events {
  readonly years: number;
  /** What prices were multiplied by, over all of them. */
  readonly rise: number;
  readonly taken: readonly Step[];
  readonly dead?: Who;
}

/** A plan with its choices made, and what it advised buying. */
export interface Advised extends Start {
  readonly plan: Plan;
}

/** Whether a benefit on the record of the one who has died could have started by the end of those years. */
export function survivorCouldClaim(plan: Plan, { years, dead }: Pick<Events, 'years' | 'dead'>): boolean {
  if (dead === undefined) return false;
  const [late, survivor] = [PERSON_KEYS[dead], PERSON_KEYS[1 - dead]];
  return plan[late.benefit] > 0 && plan[survivor.age] + years - 1 >= INPUTS.survivorClaimAge.min;
}

const PRODUCT_WORDS = ['an annuity', 'a deferred annuity', 'a TIPS ladder'];

/**
 * What to ask about, some years on. A claim is asked about as soon as it could have been made, advised or not, and no
 * longer once it must have been.
 */
export function stepsToAsk(advised: Advised, years: number): { step: Step; text: string }[] {
  const { plan } = advised;
  const last = (age: number) => age + years - 1;
  const couldClaim = (person: 0 | 1, age: number) =>
    claimingAges(plan, person).length > 0 &&
    last(age) >= INPUTS.claimAge.min &&
    last(age) < INPUTS.claimAge.max;
  const advice = (age: number) => `(the plan said at ${age})`;
  const [own, partners] = yearsOfWork(plan);
  const asked: [Step, string | false][] = [
    ...purchasesOf(advised).map((price, k): [Step, string | false] => [
      PURCHASE_STEPS[k],
      isNamed(price, plan) && `Bought ${PRODUCT_WORDS[k]} (the plan said about ${vagueDollars(price)})`,
    ]),
    ['claim', couldClaim(0, plan.age) && `You started Social Security ${advice(plan.claimAge)}`],
    [
      'partnerClaim',
      couldClaim(1, plan.partnerAge) &&
        `Your partner started Social Security ${advice(plan.partnerClaimAge)}`,
    ],
    [
      'survivorClaim',
      survivorAges(plan).some((age) => age <= last(plan.age)) &&
        `You started the survivor’s benefit ${advice(plan.survivorClaimAge)}`,
    ],
    ['retire', plan.working && own <= years && 'You retired'],
    ['partnerRetire', plan.couple && plan.partnerWorking && partners <= years && 'Your partner retired'],
    ['move', moveYear(plan) < years && 'Moved to the cheaper home'],
  ];
  return asked.flatMap(([step, text]) => (text ? [{ step, text }] : []));
}

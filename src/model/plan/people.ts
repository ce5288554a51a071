/**
 * The household as a list of one or two people. A plan is flat, with a `partner…` twin of each personal input, because it
 * is also the file, the form and `--set`. The rest of the model reads people from here, and never those twins.
 */

import { oncePer } from '../basics/last-made';
import type { Plan } from './plan';

/** A person's place in the household: 0 is the user, and 1 their partner. */
export type Who = 0 | 1;

export interface Person {
  readonly who: Who;
  /** The age reached in the plan's first year. */
  readonly age: number;
  /** From 1 for January. */
  readonly birthMonth: number;
  readonly sex: Plan['sex'];
  /** Their chance of dying in each year, as a multiple of the life table's. */
  readonly health: number;
  /** The years of work that are left, and the pay in each, in today's money. */
  readonly yearsOfWork: number;
  readonly pay: number;
  /** What their employer adds to their workplace plan in each of those years. */
  readonly match: number;
  /** Monthly Social Security: as it is received if `claimed`, and otherwise at full retirement age. */
  readonly benefit: number;
  readonly claimed: boolean;
  readonly claimAge: number;
  readonly ruleOf55: boolean;
  /** The part of their tax-deferred money that is in a workplace plan. */
  readonly workplace: number;
  /** The most that their insurance pays for a year of care, in today's money. */
  readonly careBenefit: number;
}

/** By place: the names of each person's inputs, for messages and edits. */
// prettier-ignore
export const PERSON_KEYS = [
  { age: 'age', birthMonth: 'birthMonth', sex: 'sex', health: 'health', working: 'working', pay: 'pay', match: 'match', retirementAge: 'retirementAge', benefit: 'benefit', claimed: 'claimed', claimAge: 'claimAge', ruleOf55: 'ruleOf55', careBenefit: 'careBenefit', taxDeferred: 'taxDeferred', workplace: 'workplace' },
  { age: 'partnerAge', birthMonth: 'partnerBirthMonth', sex: 'partnerSex', health: 'partnerHealth', working: 'partnerWorking', pay: 'partnerPay', match: 'partnerMatch', retirementAge: 'partnerRetirementAge', benefit: 'partnerBenefit', claimed: 'partnerClaimed', claimAge: 'partnerClaimAge', ruleOf55: 'partnerRuleOf55', careBenefit: 'partnerCareBenefit', taxDeferred: 'partnerTaxDeferred', workplace: 'partnerWorkplace' },
] as const;

function personOf(plan: Plan, who: Who): Person {
  const keys = PERSON_KEYS[who];
  const yearsOfWork = plan[keys.working] ? Math.max(0, plan[keys.retirementAge] - plan[keys.age]) : 0;
  return {
    who,
    age: plan[keys.age],
    birthMonth: plan[keys.birthMonth],
    sex: plan[keys.sex],
    health: plan[keys.health],
    yearsOfWork,
    pay: yearsOfWork > 0 ? plan[keys.pay] : 0,
    match: plan[keys.match],
    benefit: plan[keys.benefit],
    claimed: plan[keys.claimed],
    claimAge: plan[keys.claimAge],
    ruleOf55: plan[keys.ruleOf55],
    workplace: Math.min(plan[keys.workplace], plan[keys.taxDeferred]),
    careBenefit: plan[keys.careBenefit],
  };
}

const everyoneIn = oncePer((plan: Plan) =>
  plan.couple ? [personOf(plan, 0), personOf(plan, 1)] : [personOf(plan, 0)],
);

/** The user, and then any partner. After a death there is one person fewer, who keeps their place as `who`. */
export function peopleOf(plan: Plan, dead?: Who): readonly Person[] {
  const people = everyoneIn(plan);
  return dead === undefined ? people : people.filter(({ who }) => who !== dead);
}

export const partnerOf = (plan: Plan): Person | undefined => peopleOf(plan)[1];

/** Yours, and then any partner's. */
export const agesOf = (plan: Plan) => peopleOf(plan).map(({ age }) => age);

/** The age today of the youngest who lives. */
export const youngestAge = (plan: Plan, dead?: Who) =>
  Math.min(...peopleOf(plan, dead).map(({ age }) => age));

/** The older person's tax-deferred account is drawn on first. */
export const olderPerson = (plan: Plan): Who => ((partnerOf(plan)?.age ?? 0) > plan.age ? 1 : 0);

/** The age today by which an income's years are counted. One that is shared goes by yours. */
export const ownersAge = (plan: Plan, owner: Plan['incomes'][number]['owner']) =>
  (owner === 'partner' ? partnerOf(plan)?.age : undefined) ?? plan.age;

/** The months from the start of year t to the one in which they reach an age. It is 0 for that January, and negative once it has passed. */
export const monthsUntil = (
  { age, birthMonth }: Pick<Person, 'age' | 'birthMonth'>,
  reached: number,
  t: number,
) => 12 * (reached - age - t) + birthMonth - 1;

/** The share of year t before that month. */
export const shareOfYearUnder = (person: Person, reached: number, t: number) =>
  Math.max(0, Math.min(1, monthsUntil(person, reached, t) / 12));

import { chooserOf, considers, isOpen, LEADS } from '../../model/plan/choices';
import { usesSearch } from '../../model/plan/engine';
import { INPUTS } from '../../model/plan/inputs';
import { PERSON_KEYS, youngestAge } from '../../model/plan/people';
import { CHOICES, CHOOSERS, claimAt, type Choice, type Plan } from '../../model/plan/plan';
import { longestLadder } from '../../model/products/ladder';
import { withDataSet } from './data-edits';
import { withoutHiddenAnswers } from './follow-ups';
import { followed, shareNotInCash } from './following';

const USUAL_LAST_AGE = 105;
export const FEWEST_YEARS = 10;
export const LEAST_DEFERRAL = 5;
/** What it means to leave as little as possible. */
export const SPEND_IT = { estateWeight: 0.1, mostSpending: 2 };

export function usualHorizon(plan: Plan): number {
  const youngest = youngestAge(plan);
  return Math.min(INPUTS.horizon.max, Math.max(FEWEST_YEARS, USUAL_LAST_AGE - youngest));
}

/**
 * One person's claim after a change to their age, or to whether they receive the benefit. A claim that we assumed, or
 * that the change takes back or makes impossible, starts again as in a new plan, and its age is `freed` for the search.
 */
function claimAfter(plan: Plan, changes: Partial<Plan>, keys: (typeof PERSON_KEYS)[number]) {
  const { age: ageKey, claimed: claimedKey, claimAge: claimAgeKey } = keys;
  if (!(ageKey in changes || claimedKey in changes) || claimAgeKey in changes) return undefined;
  const { default: usual, max } = INPUTS.claimAge;
  const [age, said] = [changes[ageKey] ?? plan[ageKey], changes[claimedKey]];
  const [wasClaimed, wasAt, fixed] = [plan[claimedKey], plan[claimAgeKey], plan.fixed.includes(claimAgeKey)];
  const kept = claimAt(age, wasAt, said ?? wasClaimed, said);
  // After a check-in, even an open claim stores a fact: the age that the last plan advised.
  const assumed =
    !fixed &&
    plan.journal.length === 0 &&
    (wasClaimed ? plan[ageKey] > max && wasAt === usual : isOpen(plan, claimAgeKey));
  const overtaken = fixed && said !== true && (kept.claimed !== wasClaimed || kept.claimAge !== wasAt);
  const freed = assumed || overtaken || (wasClaimed && said === false);
  const { claimed, claimAge } = freed ? claimAt(age, usual, false, said) : kept;
  return { inputs: { [claimedKey]: claimed, [claimAgeKey]: claimAge }, freed: freed && claimAgeKey };
}

const nextBirthday = (age: number) => Math.min(INPUTS.age.max, age + 1);
const usualRetirement = (age: number) => Math.max(INPUTS.retirementAge.default, nextBirthday(age));

/** A worker's retirement age follows their age until they set it, and is never in the past. */
function retirementAfter(retirementAge: number, oldAge: number, age: number): number {
  if (retirementAge === usualRetirement(oldAge)) return usualRetirement(age);
  return retirementAge > age ? retirementAge : nextBirthday(age);
}

/** Keeps other inputs possible beside a change, where the change itself does not set them. */
function implied(plan: Plan, changes: Partial<Plan>): Partial<Plan> {
  const next = { ...plan, ...changes };
  const has = (...keys: (keyof Plan)[]) => keys.some((key) => key in changes);
  const working =
    changes.working ??
    (plan.working || (changes.pay ?? 0) > 0 || (has('retirementAge') && next.retirementAge > next.age));
  const partnerWorking = changes.partnerWorking ?? (plan.partnerWorking || (changes.partnerPay ?? 0) > 0);
  const isWealthAware = changes.strategy === 'wealth-aware' && changes.steady !== true;
  const spendsIt = (changes.estateWeight ?? 1) < 1;
  return {
    ...(plan.horizon === usualHorizon(plan) && { horizon: usualHorizon(next) }),
    working,
    partnerWorking,
    ...(partnerWorking &&
      has('partnerAge', 'partnerWorking', 'partnerPay') && {
        partnerRetirementAge: retirementAfter(plan.partnerRetirementAge, plan.partnerAge, next.partnerAge),
      }),
    ...(plan.lastYearIncome === plan.recentIncome && { lastYearIncome: next.recentIncome }),
    ...(has('cash') && { taxableStocks: Math.min(next.taxableStocks, shareNotInCash(next)) }),
    ...((changes.lateBenefit ?? 0) > 0 && { widowed: true }),
    ...(working &&
      has('age', 'working', 'pay') && {
        retirementAge: retirementAfter(plan.retirementAge, plan.age, next.age),
      }),
    ...(changes.annuity === false && isOpen(plan, 'deferredAnnuity') && { deferredAnnuity: false }),
    ...((changes.deferredAnnuity ||
      changes.ladder ||
      CHOOSERS.some((key) => changes[key]) ||
      changes.rebalance ||
      changes.adaptMix ||
      changes.locate ||
      (changes.legacy ?? 0) > 0 ||
      spendsIt ||
      changes.buyLater) && { steady: true }),
    ...(changes.adaptMix && { rebalance: true }),
    // Without room to spend more, caring less for the estate would only make the plan timid.
    ...(spendsIt && plan.mostSpending <= 1 && { mostSpending: SPEND_IT.mostSpending }),
    // An older plan has neither safeguard, and is not left to the search without them.
    ...(changes.chooseIncome &&
      !plan.chooseIncome && {
        reserveYears: plan.reserveYears || INPUTS.reserveYears.default,
        leastGain: plan.leastGain || INPUTS.leastGain.default,
      }),
    ...(next.ladder &&
      !has('ladderYears') && {
        ladderYears: Math.max(1, Math.min(next.ladderYears, longestLadder({ ...next, working }))),
      }),
    // The wealth-aware strategy is an optimiser of its own, so asking for it turns the search off.
    ...(isWealthAware && { steady: false }),
    ...((changes.steady === false || isWealthAware) && { deferredAnnuity: false, ladder: false }),
  };
}

/** A choice that is set is fixed. Turning a switch on frees those of its choices that are not set with it. */
function fixedAfter(plan: Plan, changes: Partial<Plan>): Choice[] {
  const set = CHOICES.filter((choice) => choice in changes);
  const led = set.flatMap((choice) => LEADS[choice] ?? []).filter((choice) => plan[choice] === 'same');
  return CHOICES.filter((choice) => {
    const turned = changes[chooserOf(choice)];
    if (!(turned ?? plan[chooserOf(choice)])) return false;
    return set.includes(choice) || led.includes(choice) || (!turned && plan.fixed.includes(choice));
  });
}

/** The plan with these choices left to the search again. */
export function withFreed(plan: Plan, choices: readonly Choice[]): Plan {
  const freed = choices.flatMap((choice) => [
    choice,
    ...(LEADS[choice] ?? []).filter((led) => plan[led] === 'same'),
  ]);
  return { ...plan, fixed: plan.fixed.filter((choice) => !freed.includes(choice)) };
}

const PRODUCT_BOXES = ['deferredAnnuity', 'ladder'] as const;

/** A product whose box is changed to what it would show if the user had never touched it is left to the search again. */
function withBoxesFreed(before: Plan, after: Plan): Plan {
  if (!usesSearch(before) || !before.chooseIncome) return after;
  return PRODUCT_BOXES.reduce((plan, product) => {
    const changed =
      considers(before, product) !== considers(plan, product) ||
      (product === 'deferredAnnuity' && before.annuity !== plan.annuity);
    const freed = { ...withFreed(plan, [product]), [product]: false };
    return changed && considers(freed, product) === considers(plan, product) ? freed : plan;
  }, after);
}

/** The plan with inputs that the user has set, and all that follows from them. */
export function withSettings(plan: Plan, changes: Partial<Plan>): Plan {
  const start =
    changes.dataSet && changes.dataSet !== plan.dataSet ? withDataSet(plan, changes.dataSet) : plan;
  // An older plan had no premium to follow.
  const estimated = changes.marketplace && plan.premium === 0 ? (['premium'] as const) : [];
  // Nobody has said what is in stocks while it is still all of them.
  const unsaid = 'cash' in changes && plan.taxableStocks === 1 ? (['taxableStocks'] as const) : [];
  const following = [...new Set([...plan.following, ...estimated, ...unsaid])].filter(
    (key) => !(key in changes),
  );
  const [own, partners] = PERSON_KEYS.map((keys) => claimAfter(plan, changes, keys));
  const changed = {
    ...start,
    ...implied(plan, changes),
    ...own?.inputs,
    ...partners?.inputs,
    following,
    fixed: fixedAfter(plan, changes).filter((choice) => choice !== own?.freed && choice !== partners?.freed),
    ...changes,
  };
  // Under the search there is no other strategy to choose.
  if (usesSearch(changed)) changed.strategy = 'paper';
  const next = withoutHiddenAnswers(plan, withBoxesFreed(plan, changed), changes);
  const passed = next.deferredAge <= next.age && !('deferredAge' in changes);
  return followed(passed ? { ...next, deferredAge: next.age + LEAST_DEFERRAL } : next);
}

/** The plan that a second answer to one question leads to. It starts from the plan as it was `before` the first answer. */
export function withCorrection(before: Plan, changes: Partial<Plan>): Plan {
  const restored = PRODUCT_BOXES.some((product) => changes[product] === considers(before, product));
  return restored ? before : withSettings(before, changes);
}

/** Claims, conversions and prices, in words. */

import { PUBLISHED_QUOTES, SURVEY, TIPS_YIELD } from '../../data/tables/market';
import { benefitsByYear, hasBenefits, hasLateRecord } from '../../model/lives/benefits';
import { INPUTS } from '../../model/plan/inputs';
import { phasesOf, type Level, type Phase } from '../../model/lives/phases';
import type { Plan } from '../../model/plan/plan';
import { ROTH } from '../../model/lives/accounts';
import type { Trial } from '../what-would-help/trial';
import { purchasesOf, type Start } from '../../model/policy/policy';
import { ANNUITY, DEFERRED_ANNUITY } from '../../model/products/products';
import type { Outlook } from '../will-it-last/outlook';
import { isNamed, listText, percent, points, rate, vagueDollars } from './numbers';
import { range } from '../../model/basics/vectors';
import { type Who, peopleOf } from '../../model/plan/people';

const lowerFirst = (text: string) => text[0].toLowerCase() + text.slice(1);

export const levelText = (level: Level) => lowerFirst(INPUTS.conversionInsured.options[level]);

export interface Claim {
  readonly person: Who;
  readonly name: string;
  /** That person's age. */
  readonly at: number;
}

/** The larger of the two is paid, so one that would never be the larger is not worth a claim. */
function widowedClaims(plan: Plan): Claim[] {
  const years = Math.max(1, INPUTS.claimAge.max + 1 - plan.age);
  const both = benefitsByYear(plan, years);
  const adds = (without: Partial<Plan>) =>
    benefitsByYear({ ...plan, ...without }, years).some((amount, t) => amount < both[t]);
  const claims: Claim[] = [];
  if (!plan.survivorClaimed && adds({ lateBenefit: 0 }))
    claims.push({ person: 0, name: 'the survivor’s benefit', at: Math.max(plan.age, plan.survivorClaimAge) });
  if (!plan.claimed && adds({ benefit: 0 }))
    claims.push({ person: 0, name: 'your own Social Security', at: plan.claimAge });
  return claims.sort((a, b) => a.at - b.at);
}

/** The claims that are still to be made. */
export function claimsOf(plan: Plan): Claim[] {
  if (!hasBenefits(plan)) return [];
  if (hasLateRecord(plan)) return widowedClaims(plan);
  const name = 'Social Security';
  const people = peopleOf(plan);
  return people
    .filter(({ claimed }) => !claimed)
    .map(({ who, age, benefit, claimAge }) => {
      const spouse = people.at(1 - who);
      // Someone with no benefit of their own has nothing to claim until their spouse has.
      const at = benefit > 0 || !spouse ? claimAge : Math.max(claimAge, spouse.claimAge - spouse.age + age);
      return { person: who, name, at };
    });
}

/** The runs of years in which most futures convert up to one level. The first year is as the steps give it. */
export function convertingPhases({ plan, converts, firstYear }: Outlook): Phase[] {
  const isConverting = (t: number) => (t === 0 ? firstYear.accounts[ROTH].converted >= 1 : converts[t]);
  const joined: Phase[] = [];
  for (const phase of phasesOf(plan).filter(({ level }) => level !== 'none')) {
    const years = range(phase.to).slice(phase.from).filter(isConverting);
    if (years.length === 0) continue;
    const [from, to] = [years[0], years[years.length - 1] + 1];
    const last = joined.at(-1);
    if (last?.level === phase.level && last.to === from) joined[joined.length - 1] = { ...last, to };
    else joined.push({ ...phase, from, to });
  }
  return joined;
}

/** The prices that the advice rests on and the user has not given, with their dates. */
export function pricesText({ plan, annuityPremium, deferredPremium }: Outlook): string | undefined {
  const estimated = (key: 'annuityRate' | 'deferredRate', price: number) =>
    plan.following.includes(key) && isNamed(price, plan) ? [percent(plan[key], 1)] : [];
  const quotes = [...estimated('annuityRate', annuityPremium), ...estimated('deferredRate', deferredPremium)];
  const considered = plan.annuity && plan.annuityLimit > 0 && plan.following.includes('annuityRate');
  const dated = [
    (plan.ladder || plan.forecast) &&
      plan.ladderYield === TIPS_YIELD.rate &&
      `the TIPS yield of ${TIPS_YIELD.date} (${rate(plan.ladderYield)})`,
    plan.forecast && `long-run returns from ${SURVEY.name}`,
    (considered || quotes.length > 0) &&
      `annuity quotes estimated for ${PUBLISHED_QUOTES.date}${quotes.length > 0 ? ` (paying ${listText(quotes)} a year)` : ''}`,
  ].filter((part) => part !== false);
  return dated.length > 0 ? `It uses ${listText(dated)}.` : undefined;
}

/** What a trial does to the answer's figures, if anything. */
export function effectsText({ chanceShort, chanceCut, estate }: Trial): string {
  const side = ({ mean: change }: Trial['gain']) => (change > 0 ? 'higher' : 'lower');
  return listText([
    !chanceShort.tie &&
      `a chance of running short ${points(Math.abs(chanceShort.mean))} ${side(chanceShort)}`,
    !chanceCut.tie && `a chance of cuts ${points(Math.abs(chanceCut.mean))} ${side(chanceCut)}`,
    !estate.tie && `an average estate ${vagueDollars(Math.abs(estate.mean))} ${side(estate)}`,
  ]);
}

/** What the user's own choices cost. `trial` is of the plan that leaves them all to the search. */
export function ownChoicesText(label: string, trial: Trial): string {
  const { gain } = trial;
  const own = `What you have chosen yourself (${label})`;
  if (gain.tie || gain.mean < 0) return `${own} costs next to nothing against the best plan.`;
  const effects = effectsText(trial);
  return `${own} costs about ${vagueDollars(gain.mean)}, once risk is counted.${effects && ` The best plan has ${effects}.`}`;
}

/** What it costs to do without the ladder. `trial` is of the best plan that does. */
export function fundsAloneText(answer: Start, trial: Trial, brief = false): string {
  const { gain, purchases } = trial;
  // A trial lists only the purchases that have moved.
  const holds = (product: number) => (purchases[product] ?? purchasesOf(answer)[product]) > 0;
  const annuities = [ANNUITY, DEFERRED_ANNUITY].some(holds) ? ' and annuities' : ' alone';
  const plan = `The best plan with funds${annuities}, and no ladder,`;
  if (gain.tie || gain.mean > 0) return `${plan} is about as good.`;
  const effects = brief ? '' : effectsText(trial);
  return `${plan} costs about ${vagueDollars(-gain.mean)}, once risk is counted.${effects && ` It has ${effects}.`}`;
}

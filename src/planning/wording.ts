import { DATA_SETS } from '../data/built-in';
import { setupOf, yearsOf } from '../data/setup';
import { CHOICE_INPUTS, inputText } from '../model/inputs';
import type { Estimate } from '../model/measures';
import type { Plan } from '../model/plan';
import { sum } from '../model/vectors';
import type { Outlook } from './outlook';
import type { Results } from './planner';

/** Results in words, shared by the page, its pictures and the command line. */

/** A mean is within this many standard errors of the truth 19 times in 20. */
const MARGIN = 1.96;
/** An annuity, holding or trade below this share of savings is not worth naming. */
export const NEGLIGIBLE_SHARE = 0.0005;
const NAMED_HOLDINGS = 3;
/** A smaller share would be shown as 0%. */
const LEAST_NAMED_SHARE = 0.005;

const whole = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });
const threeDigits = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });
const compact = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 3 });
const scientific = new Intl.NumberFormat('en-US', { notation: 'scientific', maximumSignificantDigits: 2 });

const signed = (format: Intl.NumberFormat) => (amount: number) => {
  const rounded = Math.round(Math.abs(amount));
  return `${amount < 0 && rounded > 0 ? '−' : ''}$${(rounded < 1e15 ? format : scientific).format(rounded)}`;
};

export const dollars = signed(whole);
/** To three digits, for estimates, whose later digits are noise. */
export const roughDollars = signed(threeDigits);
export const shortDollars = signed(compact);
export const count = (value: number) => whole.format(value);
export const years = (value: number) => value.toFixed(2);
export const percent = (share: number, digits = 0) =>
  `${(share * 100)
    .toFixed(digits)
    .replace(/^-(?=[0.]+$)/, '')
    .replace('-', '−')}%`;
export const chance = (share: number) => (share < 0.001 ? 'under 0.1%' : percent(share, 1));
export const rate = (share: number) => inputText({ unit: 'percent' }, share);

export function margin({ error }: Estimate, format: (value: number) => string): string {
  return `±${format(MARGIN * error)}`;
}

export const points = (share: number) => `${(share * 100).toFixed(1)} points`;

/** The holdings worth naming, largest first. */
export function namedHoldings({ assets, holdings, plan }: Outlook): { name: string; amount: number }[] {
  return assets
    .map(({ name }, i) => ({ name, amount: holdings[i] }))
    .filter(({ amount }) => amount >= NEGLIGIBLE_SHARE * plan.savings)
    .sort((a, b) => b.amount - a.amount);
}

export function adviceText(outlook: Outlook): string {
  const { plan, annuityPremium, holdings } = outlook;
  const invested = sum(holdings);
  const named = namedHoldings(outlook);
  const main = named.filter(({ amount }) => amount >= LEAST_NAMED_SHARE * invested).slice(0, NAMED_HOLDINGS);
  const parts = main.map(({ name, amount }) => `${percent(amount / invested)} in ${name}`);
  const rest = 1 - sum(main.map(({ amount }) => amount)) / invested;
  const mix = new Intl.ListFormat('en-GB').format(
    rest >= LEAST_NAMED_SHARE ? [...parts, `${percent(rest)} in others`] : parts,
  );
  const paying = (format: (amount: number) => string) =>
    `an annuity paying ${format(annuityPremium * plan.annuityRate)} ${plan.annuityRise > 0 ? 'in its first year' : 'a year'}`;
  if (annuityPremium < NEGLIGIBLE_SHARE * plan.savings)
    return `Buy no annuity, and invest all ${dollars(plan.savings)}: ${mix}.`;
  if (invested < NEGLIGIBLE_SHARE * plan.savings)
    return `Put all ${dollars(plan.savings)} in ${paying(dollars)}.`;
  return `Put about ${roughDollars(annuityPremium)} in ${paying(roughDollars)}, and invest the other ${roughDollars(invested)}: ${mix}.`;
}

function incomeText({ incomes }: Plan): string {
  if (incomes.length === 0) return '';
  return incomes.length > 1
    ? ` with ${incomes.length} other incomes,`
    : ` with ${dollars(incomes[0].amount)} from ${incomes[0].name || 'other income'},`;
}

export const spendingText = (plan: Plan) =>
  `${dollars(plan.spending)} a year, ${plan.spendingRises ? 'rising with inflation' : 'never rising'}`;

export function outcomeText({ plan, measures }: Outlook): string {
  return `Spending ${spendingText(plan)},${incomeText(plan)} your chance of running short while alive is ${chance(measures.chanceShort.mean)}, and your expected estate is ${roughDollars(measures.estate.mean)} in today’s money.`;
}

export function householdText(plan: Plan): string {
  const person = (sex: Plan['sex'], age: number) =>
    `${CHOICE_INPUTS.sex.options[sex].toLowerCase()} of ${age}`;
  return `A ${person(plan.sex, plan.age)}${plan.couple ? ` and a ${person(plan.partnerSex, plan.partnerAge)}` : ''}`;
}

/** The key assumptions in a line, less those that a chart varies. */
export function assumptionsText(plan: Plan, ...varied: readonly (keyof Plan)[]): string {
  const uploaded = plan.assets.some((id) => plan.uploads.some((upload) => upload.id === id));
  return [
    `${householdText(plan)} with ${dollars(plan.savings)}`,
    !varied.includes('spending') && `spending ${spendingText(plan)}`,
    plan.incomes.length > 0 &&
      `other income of ${plan.incomes
        .map(({ amount }) => dollars(amount))
        .slice(0, 3)
        .join(', ')}`,
    !varied.includes('shift') && `pessimism ${rate(plan.shift)}`,
    `annuity rate ${rate(plan.annuityRate)}`,
    `inflation ${plan.drawInflation ? 'from history' : rate(plan.inflation)}`,
    `${plan.horizon} years`,
    `${uploaded ? 'uploaded data' : DATA_SETS[plan.dataSet].source.name}, ${yearsOf(setupOf(plan).history).join('–')}`,
    !varied.includes('strategy') && CHOICE_INPUTS.strategy.options[plan.strategy].toLowerCase(),
    !varied.includes('seed') && `seed ${plan.seed}`,
  ]
    .filter(Boolean)
    .join('; ');
}

/** Where the wealth-aware rule is not exactly the best, for this plan. */
export function wealthAwareCaveats(plan: Plan): string[] {
  return [
    plan.drawInflation &&
      'With inflation drawn from history it is approximate, since it takes flat amounts at their average worth.',
    plan.blockLength > 1 &&
      'With years drawn in blocks it is approximate, since it treats every year as independent.',
  ].filter((caveat) => caveat !== false);
}

/** What was solved and what was proved about it, and no more. */
export function proofText({ objective, proof, outlook: { plan, measures } }: Results): string {
  const value = `Its objective (the penalty for running short, less the estate) is ${dollars(objective)}`;
  const tested = `On the test futures it is ${roughDollars(measures.objective.mean)} (${margin(measures.objective, roughDollars)}), and no bound applies there.`;
  if (!proof) {
    return [
      `Solved by dynamic programming over age and balance, on every year of the history, with no cap on turnover. ${value}. This is a numerical search on a grid, and no bound on its error is proved.`,
      tested,
      ...wealthAwareCaveats(plan),
    ].join(' ');
  }
  const { bound, fullBound, directions, features, premiums } = proof;
  const complete = directions >= features;
  const rule =
    features === 0
      ? 'no rebalancing rule'
      : `the ${plan.rule} rule (${plan.regulariser.toUpperCase()}) in ${directions} of its ${features} directions`;
  const within = (lower: number) => dollars(Math.ceil(objective - lower));
  return [
    `Solved on ${count(plan.trainingScenarios)} training futures with ${rule}, and checked against every constraint. ${value}.`,
    bound === undefined
      ? 'No bound has been proved on how much better a plan could be.'
      : `No plan ${complete ? '' : 'in these directions '}is better on those futures by more than ${within(bound)}.`,
    !complete &&
      bound !== undefined &&
      (fullBound === undefined
        ? 'Nothing is proved about the other directions.'
        : `With all directions, none is better by more than ${within(fullBound)}.`),
    premiums &&
      bound !== undefined &&
      `Because surplus income is saved, this is proved only for annuities from ${dollars(premiums[0])} to ${dollars(premiums[1])}.`,
    tested,
  ]
    .filter(Boolean)
    .join(' ');
}

export const SAMPLING_CAUTION =
  'Other training futures can give a very different annuity and mix, so check “How sure is this?” before you act.';

export const DISCLAIMER =
  'Longview is a model, not advice. Taxes are not modelled, and the future may be unlike the past.';

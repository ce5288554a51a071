/** The answer in words, shared by the page, the report and the command line. */

import { spendingRange } from '../../model/policy/guardrails';
import type { Asset } from '../../model/markets/history';
import { firstSpendingYear, workingYears } from '../../model/lives/employment';
import type { Plan } from '../../model/plan/plan';
import { ANNUITY, DEFERRED_ANNUITY, LADDER } from '../../model/products/products';
import { sum } from '../../model/basics/vectors';
import { bindingLimits } from '../will-it-last/binding';
import { trimsAtOnce } from '../will-it-last/cuts';
import type { Outlook } from '../will-it-last/outlook';
import { briefConversionText, claimText, conversionText } from './choices';
import { guardrailText } from './guardrails';
import { ladderText } from './ladder';
import { local } from './local';
import { dollars, isNamed, listText, plainChance, rate, roughDollars, vagueDollars } from './numbers';
import { apportion, roundedSplit } from './rounding';

const NAMED_HOLDINGS = 3;
/** A smaller share would be shown as 0%. */
const LEAST_NAMED_SHARE = 0.005;
/** Above this chance of running short, the best plan is a gamble and is not offered as advice. */
const HOPELESS = 0.25;

/** Above these chances of trimming, the headline says so. */
const TRIMMING = { may: 0.25, will: 0.5 };

/** From this share of what was entered, the headline tells the first year's spending. */
const RAISED = 1.02;

const LATER_MONEY = ' (in future money)';

export type Verdict = 'holds' | 'at-risk' | 'unmet';

/** `accepted` is the chance of running short that the user accepts. */
export function verdictOf({ measures, plan }: Outlook, accepted = plan.shortChance): Verdict {
  const chance = measures.chanceShort.mean;
  return chance <= accepted ? 'holds' : chance <= HOPELESS ? 'at-risk' : 'unmet';
}

export function verdictText(outlook: Outlook, accepted = outlook.plan.shortChance): string {
  const { plan } = outlook;
  const spending = `${dollars(plan.spending)} a year${plan.spendingRises ? '' : ', never rising,'}`;
  const verdict = verdictOf(outlook, accepted);
  if (verdict === 'unmet') return `Spending ${spending} cannot be safely met.`;
  if (trimsAtOnce(outlook.cuts))
    return `You would have to trim from the ${firstSpendingYear(plan) > 0 ? 'first year of retirement' : 'first year'}, from ${dollars(plan.spending)} to about ${roughDollars(outlook.cuts.firstShare * plan.spending)}${verdict === 'at-risk' ? `, and the risk is still above the ${rate(accepted)} you accept` : ''}.`;
  if (verdict === 'at-risk') return `Spending ${spending} is riskier than the ${rate(accepted)} you accept.`;
  if (outlook.cuts.firstShare >= RAISED)
    return `You can spend about ${roughDollars(outlook.cuts.firstShare * plan.spending)} in the first year${firstSpendingYear(plan) > 0 ? ' of retirement' : ''}, ${roughDollars((outlook.cuts.firstShare - 1) * plan.spending)} more than the ${dollars(plan.spending)} you entered.`;
  const trimming = spendingRange(plan).least < 1 ? outlook.measures.chanceTrim.mean : 0;
  if (trimming > TRIMMING.may && outlook.measures.chanceShort.mean <= HOPELESS)
    return `The essentials are likely to last, but ${spending} ${trimming > TRIMMING.will ? 'will probably' : 'may'} need trimming.`;
  return outlook.measures.chanceShort.mean > HOPELESS
    ? `Spending ${spending} is within the ${rate(accepted)} risk you accept.`
    : `Spending ${spending} is likely to last.`;
}

export interface Purchase {
  readonly product: number;
  readonly name: string;
  /** Rounded, with the income that the rounded price buys. */
  readonly price: number;
  readonly pays: string;
}

/** The guaranteed income that is worth naming. */
export function namedPurchases(outlook: Outlook): Purchase[] {
  const { plan } = outlook;
  const { purchases } = roundedSplit(outlook);
  const start = workingYears(plan);
  const from = start > 0 ? ` from age ${plan.age + start}` : '';
  const one = (product: number, name: string, perDollar: number, terms: string) => {
    const price = purchases[product];
    return price > 0
      ? [{ product, name, price, pays: `${roughDollars(price * perDollar)} a year ${terms}` }]
      : [];
  };
  const rising = plan.annuityRise > 0 ? `, rising ${rate(plan.annuityRise)} a year` : '';
  const life = plan.couple && plan.annuityJoint ? 'while either of you lives' : 'for life';
  return [
    ...one(ANNUITY, 'an annuity', plan.annuityRate, `${life}${from}${start > 0 ? LATER_MONEY : ''}${rising}`),
    ...one(
      DEFERRED_ANNUITY,
      'a deferred annuity',
      plan.deferredRate,
      `from age ${plan.deferredAge}${LATER_MONEY}`,
    ),
    ...(purchases[LADDER] > 0
      ? [
          {
            product: LADDER,
            name: 'a TIPS ladder',
            price: purchases[LADDER],
            pays: ladderText(plan, purchases[LADDER]),
          },
        ]
      : []),
  ];
}

/** The holdings worth naming, largest first. */
export function namedHoldings({ assets, holdings, plan }: Outlook): { name: string; amount: number }[] {
  return assets
    .map(({ name }, i) => ({ name, amount: holdings[i] }))
    .filter(({ amount }) => isNamed(amount, plan))
    .sort((a, b) => b.amount - a.amount);
}

/** An upload's name is the user's own text, and keeps its capital. */
export const nameInSentence = ({ id, name }: Asset, { uploads }: Plan) =>
  uploads.some((upload) => upload.id === id)
    ? name
    : name.replace(/^[A-Z](?=[a-z])(?!reasury)/, (first) => first.toLowerCase());

/** The mix in whole percents that add up to 100, largest first. */
export function mixText(outlook: Outlook, most = NAMED_HOLDINGS, nameOf = nameInSentence): string {
  const percents = apportion(
    100,
    outlook.mix.map((share) => (share >= LEAST_NAMED_SHARE ? share : 0)),
    1,
  );
  const main = outlook.assets
    .map((asset, i) => ({ name: nameOf(asset, outlook.plan), part: percents[i] }))
    .filter(({ part }) => part > 0)
    .sort((a, b) => b.part - a.part)
    .slice(0, most);
  const parts = main.map(({ name, part }) => `${part}% in ${name}`);
  const rest = 100 - sum(main.map(({ part }) => part));
  return listText(rest > 0 ? [...parts, `${rest}% in others`] : parts);
}

function buyingText(outlook: Outlook): string {
  const { plan, rebalances, mix } = outlook;
  const purchases = namedPurchases(outlook);
  const invests = sum(roundedSplit(outlook).holdings) > 0;
  const mixed = rebalances && Math.max(...mix) < 1 - LEAST_NAMED_SHARE;
  const held = `${mixText(outlook)}${outlook.adapting ? ', adjusted yearly' : mixed ? ', rebalanced yearly' : ''}`;
  const today = outlook.cuts.buysLater > 0 ? ' today' : '';
  if (purchases.length === 0)
    return `Buy no annuity${today}, and invest all ${dollars(plan.savings)}: ${held}.`;
  if (!invests && purchases.length === 1)
    return `Put all ${dollars(plan.savings)} in ${purchases[0].name} paying ${purchases[0].pays}.`;
  const buy = listText(
    purchases.map(({ name, price, pays }) => `${dollars(price)} in ${name} paying ${pays}`),
  );
  const none = purchases.every(({ product }) => product === LADDER) ? `, and buy no annuity${today}` : '';
  return `Put about ${buy}${none}.${invests ? ` Invest the rest: ${held}.` : ''}`;
}

/** What to claim, buy and convert, and when to react. */
export const adviceLines = (outlook: Outlook, brief = false) =>
  [
    claimText(outlook.plan),
    buyingText(outlook),
    (brief ? briefConversionText : conversionText)(outlook),
    guardrailText(outlook),
  ].flatMap((line) => (line ? local(outlook.plan, line) : []));

/** What running short means: with no room to trim, it is any cut at all. */
export const shortText = (plan: Plan) => {
  const { least } = spendingRange(plan);
  return least < 1
    ? `falling below the essentials (${roughDollars(least * plan.spending)})`
    : 'running short while alive';
};

export function outcomeText({ plan, measures, medianEstate }: Outlook): string {
  return `The chance of ${shortText(plan)} is ${plainChance(measures.chanceShort.mean)}, and the likely estate is ${vagueDollars(medianEstate)} in today’s money.`;
}

export function legacyText({ plan, chanceOfLegacy }: Outlook): string | undefined {
  return chanceOfLegacy === undefined
    ? undefined
    : `The chance of leaving ${dollars(plan.legacy)} or more is ${plainChance(chanceOfLegacy)}.`;
}

export function homeText({ plan, home }: Outlook): string | undefined {
  if (!home) return undefined;
  const need = plan.homePlan === 'borrow' ? 'borrowing on it' : 'needing it';
  const which = plan.homePlan === 'move' ? `The home, after a move at ${plan.moveAge},` : 'The home';
  return `${which} adds about ${vagueDollars(home.equity)}. The chance of ${need} is ${plainChance(home.chance)}.`;
}

export function bindingText(outlook: Outlook): string | undefined {
  const names = bindingLimits(outlook).map(({ name }) => name);
  return names.length > 0
    ? `The plan is at ${names.length > 1 ? 'its limits' : 'its limit'} of ${listText(names)}.`
    : undefined;
}

/** What the answer rests on that the user has not told us. */
export function assumedText({ plan }: Outlook): string | undefined {
  return plan.following.includes('taxDeferred') && plan.tax !== 'none' && plan.taxDeferred > 0
    ? local(plan, `It assumes that ${dollars(plan.taxDeferred)} of your savings is in your IRAs or 401(k)s.`)
    : undefined;
}

/** The age by which the portfolio has run out, at one of the outlook's percentiles. */
export function dryAge({ plan, amounts }: Outlook, percentile: number): number | undefined {
  const values = amounts.today.percentiles[percentile];
  const date = values.findIndex((value, at) => at > 0 && value < 1 && values[at - 1] >= 1);
  return date < 0 ? undefined : plan.age + date;
}

/** What running short means for this household. */
export function riskText(outlook: Outlook): string {
  const { plan, amounts, medianEstate } = outlook;
  const [lowest, , , , highest] = amounts.today.percentiles;
  if (highest.every((value) => value < 1))
    return 'There is no portfolio: you live on guaranteed income. Inflation wears down any that does not rise with it.';
  const t = (dryAge(outlook, 0) ?? plan.age) - plan.age - 1;
  const { income, annuity, ladder } = amounts.today.sources;
  const when = (years: number) =>
    plan.couple && plan.partnerAge < plan.age
      ? `your partner’s age of ${plan.partnerAge + years}`
      : `age ${plan.age + years}`;
  const portfolio =
    t >= 0
      ? `In the worst one future in twenty, the portfolio is empty by ${when(t + 1)}. Guaranteed income of about ${vagueDollars(income[t] + annuity[t] + ladder[t])} a year then remains, in today’s money and before tax.`
      : `In 19 futures of 20, the portfolio holds ${vagueDollars(lowest[plan.horizon])} or more at ${when(plan.horizon)}, in today’s money.`;
  return `${portfolio} ${medianEstate < 1 ? 'More often than not, no estate is left.' : `Half of estates are below ${vagueDollars(medianEstate)}.`}`;
}

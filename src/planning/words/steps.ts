import { CREDIT_RANGE, povertyLine } from '../../law/health-insurance';
import { ACCOUNTS, DEFERRED, ROTH, TAXABLE } from '../../model/accounts';
import { firstSpendingYear, hasPay } from '../../model/jobs';
import type { Plan } from '../../model/plan';
import { isWidowed } from '../../model/benefits';
import { LADDER, sourcesOf } from '../../model/products';
import { sum } from '../../model/vectors';
import type { Outlook } from '../will-it-last/outlook';
import type { Results } from '../planner';
import { mixText, nameInSentence, namedPurchases } from './advice';
import { claimText } from './choices';
import { thisYearText } from './guardrails';
import { local } from './local';
import { dollars, isNamed, listText, percent, rate, vagueDollars } from './numbers';

const ACCOUNT_WORDS: Record<Plan['annuityAccount'], string> = {
  taxable: 'taxable savings',
  deferred: 'your IRA or 401(k)',
  'partner-deferred': 'your partner’s IRA or 401(k)',
  roth: 'Roth accounts',
  all: 'every account in proportion',
};

/** State guaranty associations usually cover this much for each person and insurer, by NOLHGA. */
const GUARANTEED = 250_000;

export function splittingText({ annuityPremium, deferredPremium }: Outlook): string | undefined {
  return annuityPremium + deferredPremium > GUARANTEED
    ? `Split the annuities among insurers: your state’s guaranty usually covers only ${dollars(GUARANTEED)} with each.`
    : undefined;
}

const accountWords = (plan: Plan, account: Plan['annuityAccount']) =>
  account === 'partner-deferred' && isWidowed(plan) ? 'the inherited IRA' : ACCOUNT_WORDS[account];

function buying(outlook: Outlook): string[] {
  const { plan } = outlook;
  return namedPurchases(outlook).map(({ product, name, price, pays }) => {
    const source = plan.tax === 'none' ? '' : `, from ${accountWords(plan, sourcesOf(plan)[product])}`;
    const buy = `${name} for about ${dollars(price)}${source}`;
    return product === LADDER
      ? `Build ${buy}. It pays ${pays}.`
      : `Get firm quotes for ${buy}. Buy it if it pays about ${pays}; if not, enter the best quote and plan again. A purchase cannot be undone.`;
  });
}

function paying({ plan, firstYear: year }: Outlook): (string | false)[] {
  const taxed = plan.tax !== 'none';
  const counts = (amount: number) => amount >= 50;
  const takings = year.accounts.flatMap(({ withdrawn, required }, account) => {
    if (!counts(withdrawn)) return [];
    const source = taxed ? accountWords(plan, ACCOUNTS[account]) : 'your investments';
    if (!counts(required)) return `${vagueDollars(withdrawn)} from ${source}`;
    // Rounding must not advise less than the law requires.
    const least = Math.ceil(required / 10) * 10;
    const amount = dollars(Math.max(least, Number(withdrawn.toPrecision(2))));
    return `${amount} from ${source} (the law requires ${dollars(least)})`;
  });
  const conversions = [DEFERRED, DEFERRED + 1].flatMap((account) => {
    const amount = -year.accounts[account].converted;
    return counts(amount) ? `${vagueDollars(amount)} of ${accountWords(plan, ACCOUNTS[account])}` : [];
  });
  const arriving = year.income + year.annuity + year.ladder;
  const working = firstSpendingYear(plan) > 0;
  const { premium = 0, credit = 0, medicaid = false } = year.taxes ?? {};
  const tax = year.tax - premium;
  const income = hasPay(plan) ? 'Pay and other income' : 'Guaranteed income';
  const left = year.accounts[TAXABLE].saved;
  return [
    counts(year.contribution) &&
      `Save ${dollars(plan.yearlySaving)} from pay${taxed ? `, in ${accountWords(plan, plan.savingAccount)}` : ''}.`,
    takings.length > 0 &&
      `In an ordinary year, take about ${listText(takings)}.${counts(arriving) ? ` ${income} will bring ${vagueDollars(arriving)} more.` : ''}`,
    takings.length === 0 &&
      !working &&
      !counts(year.shortfall) &&
      `${income} will cover this year’s spending, so take nothing from your investments.`,
    counts(year.accounts[ROTH].converted) && `Convert about ${listText(conversions)} to a Roth.`,
    taxed &&
      (counts(tax)
        ? `Expect about ${vagueDollars(tax)} of tax${working ? ' beside that on your pay' : ''}, with ${percent(year.taxes?.marginalRate ?? 0)} on each further dollar of ordinary income.`
        : !working && 'Expect no income tax.'),
    medicaid && 'At this income you would get Medicaid, and pay no premium.',
    counts(premium + credit) &&
      `Expect about ${vagueDollars(premium)} for health insurance${counts(credit) ? `, after a credit of ${vagueDollars(credit)}. An income over ${dollars(CREDIT_RANGE.cliff * povertyLine(plan.startYear, plan.state, plan.couple ? 2 : 1))} would lose all of that credit` : ', with no credit at this income'}.`,
    !working &&
      counts(left) &&
      `Invest the ${vagueDollars(left)} that is left over${taxed ? ' in taxable savings' : ''}.`,
    counts(Math.abs(year.trim)) &&
      `That is for spending about ${vagueDollars(Math.abs(year.trim))} ${year.trim > 0 ? 'less' : 'more'} than you entered.`,
    counts(year.shortfall) &&
      `Even so, this year’s spending falls short by about ${vagueDollars(year.shortfall)}.`,
  ];
}

function rebalancing({ outlook: { plan, assets, risky, rebalances }, firstTrades }: Results): string {
  if (rebalances) return 'At the end of the year, rebalance to that same mix.';
  if (!firstTrades)
    return 'At the end of the year, rebalance to the mix that the wealth-aware rule gives for your age and balance.';
  const trades = firstTrades.flatMap((amount, i) =>
    isNamed(Math.abs(amount), plan)
      ? `${amount > 0 ? 'buy' : 'sell'} ${vagueDollars(Math.abs(amount))} of ${nameInSentence(assets[i], plan)}`
      : [],
  );
  const trims = [
    risky.includes(true) && plan.mostInStocks < 1 && `stocks if they are over ${rate(plan.mostInStocks)}`,
    risky.includes(true) &&
      plan.mostInOneStock < 1 &&
      `any one kind of stock that is over ${percent(plan.mostInOneStock)}`,
  ].filter((trim) => trim !== false);
  const steps = [...trades, ...(trims.length > 0 ? [`trim ${listText(trims)}`] : [])];
  return `At the end of the year, ${steps.length > 0 ? listText(steps) : 'no rebalancing is needed'}.`;
}

/** What to do this year, in order. Amounts are in this year's money. */
export function stepsOf(results: Results): string[] {
  const { outlook } = results;
  const { plan } = outlook;
  const invests = isNamed(sum(outlook.holdings), plan);
  return [
    ...buying(outlook),
    splittingText(outlook),
    invests && `Hold ${mixText(outlook, Infinity)}${plan.tax === 'none' ? '' : ', in every account'}.`,
    claimText(plan),
    ...paying(outlook),
    thisYearText(outlook),
    invests && rebalancing(results),
    `In a year, enter your new age and savings, and plan again.${namedPurchases(outlook).length > 0 ? ' List what you bought as an income, and lower the limit on annuities to allow for any that you then own.' : ''}`,
  ].flatMap((step) => (typeof step === 'string' ? local(plan, step) : []));
}

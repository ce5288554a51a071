/** What each account holds, what to sell, and the order in which they pay. */
import { range, sharesOf, sum } from '../../model/basics/vectors';
import { ACCOUNTS, balancesOf, TAXABLE } from '../../model/lives/accounts';
import { isWidowed } from '../../model/lives/benefits';
import { hasInheritedIra } from '../../model/lives/inherited-ira';
import type { Plan } from '../../model/plan/plan';
import { fundingsOf, PRODUCT_COUNT } from '../../model/products/products';
import { ACCOUNT_NAMES } from '../what-to-live-on/ledger-columns';
import type { Outlook } from '../will-it-last/outlook';
import { fundOf } from './funds';
import { local } from './local';
import { dollars, isNamed, paragraph, rate, upperFirst, vagueDollars, type Table } from './numbers';
import { productName } from './purchases';
import { apportion, roundedSplit, stepFor } from './rounding';

const ACCOUNT_WORDS: Record<Plan['annuityAccount'], string> = {
  taxable: 'taxable savings',
  deferred: 'your IRA or 401(k)',
  'partner-deferred': 'your partner’s IRA or 401(k)',
  roth: 'Roth accounts',
  all: 'every account in proportion',
};

export const accountWords = (plan: Plan, account: Plan['annuityAccount']) =>
  plan.tax === 'none'
    ? 'your investments'
    : account === 'partner-deferred' && isWidowed(plan)
      ? 'the inherited IRA'
      : ACCOUNT_WORDS[account];

export const accountHeading = (plan: Plan, account: number) =>
  plan.tax === 'none'
    ? 'Investments'
    : ACCOUNTS[account] === 'partner-deferred' && isWidowed(plan)
      ? 'Inherited IRA'
      : local(plan, ACCOUNT_NAMES[account]);

/** By account: the dollars in each product and in each asset, as they are told. They add up to its balance. */
export function placedAmounts(outlook: Outlook): { purchases: number[]; holdings: number[] }[] {
  const { plan, mix, risky, firstYear } = outlook;
  const paid = fundingsOf(plan).map((funding, k) =>
    apportion(roundedSplit(outlook).purchases[k], funding, 1),
  );
  const group = (stocks: boolean) => sharesOf(mix.map((share, i) => (risky[i] === stocks ? share : 0)));
  const [stocks, others] = [group(true), group(false)];
  const inStocks = (amounts: readonly number[]) => sum(amounts.filter((_, i) => risky[i]));
  const accounts = balancesOf(plan).map((balance, account) => {
    const purchases = paid.map((byAccount) => byAccount[account]);
    const rest = Math.max(0, Math.round(balance) - sum(purchases));
    const held = firstYear.accounts[account];
    return { purchases, rest, share: held.start > 0 ? held.stocks / held.start : inStocks(mix) };
  });
  const fundsOf = ({ rest, share }: (typeof accounts)[number], wanted = share) => {
    const parts = range(mix.length).map((i) => wanted * stocks[i] + (1 - wanted) * others[i]);
    const named = parts.map((part) => (isNamed(part * rest, plan) || part === Math.max(...parts) ? part : 0));
    return apportion(rest, named, stepFor(plan.savings, 3));
  };
  // A small account holds no fund of a few hundred dollars. The largest that has both kinds makes up for that.
  const [mixed] = accounts.filter(({ share }) => share > 0 && share < 1).sort((a, b) => b.rest - a.rest);
  const placed = accounts.map((one) => ({ purchases: one.purchases, holdings: fundsOf(one) }));
  if (!mixed?.rest) return placed;
  const at = accounts.indexOf(mixed);
  const elsewhere = sum(placed.map(({ holdings }, k) => (k === at ? 0 : inStocks(holdings))));
  const share = (inStocks(roundedSplit(outlook).holdings) - elsewhere) / mixed.rest;
  return placed.with(at, { ...placed[at], holdings: fundsOf(mixed, Math.max(0, Math.min(1, share))) });
}

export const holdingName = (asset: Outlook['assets'][number], plan: Plan) =>
  upperFirst(fundOf(asset, plan).replace(/^an? /, ''));

/** The dollars for each account and kind of fund, once today's trades are made. */
export function holdingsTable(outlook: Outlook): Table {
  const { plan, assets, risky, firstYear } = outlook;
  const placed = placedAmounts(outlook);
  const accounts = range(ACCOUNTS.length).filter(
    (k) => sum([...placed[k].purchases, ...placed[k].holdings]) > 0,
  );
  const keeps =
    firstYear.trades !== undefined && plan.taxableStocks > 0 && firstYear.accounts[TAXABLE].stocks > 0;
  const row = (name: string, of: (account: number) => number) =>
    accounts.some((k) => of(k) > 0)
      ? [[name, ...accounts.map((k) => (of(k) > 0 ? dollars(of(k)) : '–'))]]
      : [];
  return {
    title: 'What to hold',
    how: paragraph(
      keeps &&
        risky.includes(true) &&
        'Stocks that you already hold in taxable savings can count toward the stock fund.',
      hasInheritedIra(plan) && '“Your IRA” counts the one from your parent, which holds only funds.',
      plan.tax === 'us' && plan.hsa > 0 && '“Roth” counts your HSA, which holds only funds.',
    ),
    columns: ['Holding', ...accounts.map((k) => accountHeading(plan, k))],
    rows: [
      ...range(PRODUCT_COUNT).flatMap((product) =>
        row(upperFirst(productName(plan, product)), (k) => placed[k].purchases[product]),
      ),
      ...assets.flatMap((asset, i) => row(holdingName(asset, plan), (k) => placed[k].holdings[i])),
    ],
  };
}

/** What becomes of the stocks that are in the taxable account today. */
export function sellingText(outlook: Outlook): string | undefined {
  const { plan, risky, firstYear } = outlook;
  const { trades, tradeGains } = firstYear;
  const before = plan.taxableStocks * balancesOf(plan)[TAXABLE];
  if (!trades || !isNamed(before, plan)) return undefined;
  const sold = before - sum(placedAmounts(outlook)[TAXABLE].holdings.filter((_, i) => risky[i]));
  const sells = sold >= stepFor(plan.savings, 3);
  const sale = `Sell ${dollars(sold)} of the stocks in taxable savings${isNamed(tradeGains, plan) ? `, which realizes gains of about ${vagueDollars(tradeGains)}` : ''}.`;
  if (!trades.kept) return sells ? sale : 'Keep the stocks in taxable savings.';
  const over = trades.over
    ? ` That leaves you over your limit of ${rate(plan.mostInStocks)} in stocks, so spend from them first and buy no more.`
    : '';
  return `${sells ? `${sale} Keep the rest` : 'Keep the stocks in taxable savings'}: selling is not worth the tax.${over}`;
}

/** The order of drawing, as the end of a sentence. */
export function orderText(plan: Plan, converts: boolean): string {
  const first = converts
    ? 'IRAs until your income reaches the level set for conversions, then the Roth'
    : 'the Roth, then IRAs';
  const cliff = plan.marketplace
    ? 'the limit for the health-insurance credit or Medicare’s first surcharge'
    : 'Medicare’s first surcharge';
  return {
    usual: 'taxable savings, then IRAs, then the Roth',
    'roth-first': `taxable savings, then ${first}`,
    'roth-above': `taxable savings, then IRAs until your income nears ${cliff}, then the Roth`,
    'stocks-last': 'taxable cash and bonds, then IRAs, then the Roth, and taxable stocks last',
    'roth-then-stocks': `taxable cash and bonds, then ${first}, and taxable stocks last`,
  }[plan.order];
}

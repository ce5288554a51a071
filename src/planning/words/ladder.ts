/** The ladder in words. */

import { monthName } from '../../model/basics/month-name';
import { mean, sum } from '../../model/basics/vectors';
import type { Plan } from '../../model/plan/plan';
import { ownedLadders, rungIn } from '../../model/products/owned';
import { LADDER } from '../../model/products/products';
import { rungPrice } from '../../model/products/yield-curve';
import { bondList, missingYears, rungsOf, type Lot, type Rung } from '../what-to-do/bond-list';
import { type Tips, tipsMaturingIn, FACE_VALUE } from '../what-to-do/tips';
import type { Outlook } from '../will-it-last/outlook';
import { placedAmounts, accountHeading } from './accounts';
import { dollars, listText, paragraph, roughDollars, type Table } from './numbers';

/** Rungs within this share of the first of a run are told as one amount. */
const ALIKE = 0.15;
const MOST_RUNS = 2;

function runsOf(rungs: readonly Rung[]): Rung[][] {
  const runs: Rung[][] = [];
  for (const rung of rungs) {
    const run = runs.at(-1);
    if (run && Math.abs(rung.pays - run[0].pays) <= ALIKE * run[0].pays) run.push(rung);
    else runs.push([rung]);
  }
  return runs;
}

const forYears = ({ length }: readonly Rung[]) => `for ${length} year${length > 1 ? 's' : ''}`;

/** What a ladder of this price pays. */
export function ladderText(plan: Plan, price: number): string {
  const rungs = rungsOf(plan, price);
  const from = rungs[0].age > plan.age ? ` from age ${rungs[0].age}` : '';
  const runs = runsOf(rungs);
  const amountOf = (run: readonly Rung[]) => roughDollars(mean(run.map(({ pays }) => pays)));
  // The year of a claim is part of the way from one amount to the other.
  if (runs.length === MOST_RUNS + 1 && runs[1].length === 1)
    return `${amountOf(runs[0])} a year plus inflation ${forYears(runs[0])}${from}, ${amountOf(runs[1])} for 1 year, and then ${amountOf(runs[2])} ${forYears(runs[2])}`;
  if (runs.length > MOST_RUNS) {
    const most = roughDollars(Math.max(...rungs.map(({ pays }) => pays)));
    return `up to ${most} a year plus inflation ${forYears(rungs)}${from}, varying with what you need each year`;
  }
  const [first, second] = runs;
  const then = second ? `, then ${amountOf(second)} ${forYears(second)}` : '';
  return `${amountOf(first)} a year plus inflation ${forYears(first)}${from}${then}`;
}

/** The bonds of the ladder that is advised, by account and then by maturity. */
export function lotsOf(outlook: Outlook): (Lot & { readonly account: number })[] {
  return placedAmounts(outlook).flatMap(({ purchases }, account) =>
    purchases[LADDER] > 0
      ? bondList(outlook.plan, purchases[LADDER]).map((lot) => ({ ...lot, account }))
      : [],
  );
}

/** What is to be done with a ladder of this price, beyond buying it and spending what it pays. */
export function upkeepText(plan: Plan, price: number): string[] {
  const rungs = rungsOf(plan, price);
  const missing = missingYears(plan, rungs);
  return [
    rungs[0].age > plan.age &&
      `Until ${rungs[0].year}, use its interest to buy more of the bond that matures first.`,
    missing.length > 0 &&
      `No TIPS yet matures in ${listText(missing.map(String))}, so the list has more of those just before and after. A later check-in will tell you when to swap them.`,
  ].filter((text) => text !== false);
}

const tipsName = (tips: Tips) => `the TIPS that matures on ${monthName(tips.month)} 15, ${tips.year}`;

/** A ten-year TIPS that was issued last January fills a year for which a ladder had to hold other bonds. */
export function swapText(plan: Plan): string | false {
  const t = 9;
  const tips = tipsMaturingIn(plan, plan.startYear + t);
  const wasMissing = !tipsMaturingIn({ ...plan, startYear: plan.startYear - 1 }, plan.startYear + t);
  const worth = sum(ownedLadders(plan).map((ladder) => rungIn(plan, ladder, t))) * rungPrice(plan, t);
  if (!tips || !wasMissing || worth < tips.price) return false;
  return `If your ladder has no bond for ${tips.year}, sell about ${roughDollars(worth)} of the extra bonds that mature just before and after that year, and buy ${tipsName(tips)}, in the same account.`;
}

export function ladderTable(outlook: Outlook): Table | undefined {
  const { plan } = outlook;
  const lots = lotsOf(outlook);
  if (lots.length === 0) return undefined;
  const cost = sum(lots.map((lot) => Math.round(lot.cost)));
  const isNew = lots.some(({ tips }) => !tips.cusip);
  return {
    title: 'The TIPS to buy',
    how: paragraph(
      `They cost about ${dollars(cost)} with accrued interest, and what is left stays in cash. A bond has a face value of ${dollars(FACE_VALUE)}. If your broker’s prices differ, still buy the number of bonds shown. If one has already matured, keep its cost in cash.`,
      isNew && 'A “new issue” is newer than this list: ask for it by its date.',
    ),
    columns: ['Matures', 'CUSIP', 'Bonds', 'Cost', 'Account'],
    rows: lots.map((lot) => [
      `${monthName(lot.tips.month).slice(0, 3)} 15, ${lot.tips.year}`,
      lot.tips.cusip ?? 'New issue',
      String(lot.bonds),
      dollars(lot.cost),
      accountHeading(plan, lot.account),
    ]),
  };
}

import { setupOf } from '../../data/setup';
import { power } from '../../model/basics/elementary';
import type { LedgerYear } from '../../model/ledger';
import { TAXABLE } from '../../model/lives/accounts';
import { yearsOfWork } from '../../model/lives/employment';
import { INPUTS } from '../../model/plan/inputs';
import { earlierEntries, entriesToDate, pricesAt, wealthOf } from '../../model/plan/journal';
import type { Plan } from '../../model/plan/plan';
import { parsePlan } from '../../model/plan/schema';
import { followed } from '../editing/following';
import type { PathYear } from '../what-to-live-on/replay';
import type { Outlook } from '../will-it-last/outlook';
import { carried } from './carrying';
import type { Events } from './steps';

const inDollars = (_: string, value: unknown) =>
  typeof value === 'number' && Math.abs(value) >= 100 ? Math.round(value) : value;

/** The taxable account as an ordinary first year would leave it. */
function taxableAfter({ firstYear: { trades, taxes, accounts } }: Outlook): Partial<Plan> {
  const { end } = accounts[TAXABLE];
  const shareOf = (amount: number, most: number) => Math.min(most, Math.round((100 * amount) / end) / 100);
  return trades && taxes && end >= 1
    ? { taxableStocks: shareOf(trades.endStocks, 1), costBasis: shareOf(taxes.basis, INPUTS.costBasis.max) }
    : {};
}

/** A year's income as Medicare counts it. */
const incomeIn = ({ taxes }: LedgerYear) => (taxes ? taxes.lines.agi + taxes.form.taxExemptInterest : 0);

/** The incomes of the two years before the new plan, as the old plan expected them. */
function lastTwoIncomes(
  asked: Plan,
  outlook: Outlook,
  { years, rise, taken }: Events,
  path: readonly PathYear[],
) {
  const [own, partners] = yearsOfWork(asked);
  // Someone who has not retired as planned still has the income of their last year of work.
  const lastAsPlanned = Math.min(
    path.length - 1,
    own > 0 && !taken.includes('retire') ? own - 1 : Infinity,
    partners > 0 && !taken.includes('partnerRetire') ? partners - 1 : Infinity,
  );
  const expected = (t: number) => {
    if (t < 0) return asked.lastYearIncome;
    const like = Math.min(t, lastAsPlanned);
    const real =
      like > 0 ? incomeIn(path[like]) / path[like].prices : incomeIn(outlook.firstYear) / outlook.firstPrices;
    const income = t === 0 ? incomeIn(outlook.firstYear) : real * power(rise, (t + 1) / years);
    // Pay that was never entered is not in the ledger, so the last income that is known stands in for it.
    const unseen = asked.working && asked.pay === 0 && Math.max(0, like) < own;
    return unseen ? Math.max(income, asked.lastYearIncome) : income;
  };
  return { recentIncome: expected(years - 2), lastYearIncome: expected(years - 1) };
}

/** What the events lead to, in whole dollars. After a gap of several years, `path` is the old plan's typical future. */
export function proposal(
  asked: Plan,
  outlook: Outlook,
  events: Events,
  path: readonly PathYear[] = [],
): Plan {
  const { uploads, ...next } = {
    ...carried({ ...asked, ...taxableAfter(outlook) }, outlook, events),
    ...lastTwoIncomes(asked, outlook, events, path),
    order: outlook.plan.order,
  };
  return { ...(JSON.parse(JSON.stringify(next, inDollars)) as typeof next), uploads };
}

export const isFirstPlan = (plan: Plan) => earlierEntries(plan).length === 0;

/**
 * The plan of the new year, with its entry in the journal. `bands` are the old plan's, and are kept if it was the first.
 * It throws, and so changes nothing, if the new plan cannot be solved.
 */
export function checkedIn(old: Plan, next: Plan, rise: number, bands: Plan['firstBands']): Plan {
  const entry = { year: next.startYear, prices: pricesAt(old, old.startYear) * rise, wealth: wealthOf(next) };
  const journal = [...entriesToDate(old), entry];
  const firstBands = isFirstPlan(old) ? bands : old.firstBands;
  const plan = parsePlan(followed(parsePlan({ ...next, journal, firstBands })));
  setupOf(plan);
  return plan;
}

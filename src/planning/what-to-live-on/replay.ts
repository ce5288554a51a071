import { givenDraws } from '../../model/draws';
import { ledgerPath, type Ledger, type LedgerYear } from '../../model/ledger';
import { isShort } from '../../model/measures';
import { range } from '../../model/vectors';
import type { Followed } from '../what-would-help/simple-strategies';
import { ledgerOn, testLedger } from '../solving/worlds';

export interface PathYear extends LedgerYear {
  /** The first person's age at the start of the year. */
  readonly age: number;
  readonly year: number;
  /** Who is alive at the year's end, if anyone is: a second death is weighed, and never drawn. */
  readonly alive: 'you' | 'partner' | 'both';
  /** The ages of those on the year's tax return. */
  readonly filers: readonly number[];
  /** The calendar year whose returns it had. */
  readonly drawn: number;
  /** The price level at its end. Today's is 1. */
  readonly prices: number;
  readonly short: boolean;
}

export interface HistoricalWindow {
  readonly startYear: number;
  readonly years: readonly PathYear[];
  /** The age in the first year with a shortfall, if there is one. */
  readonly shortAt?: number;
  /** What is left at the end less all shortfalls, in the money of the start. */
  readonly left: number;
}

export interface Replay {
  readonly windows: readonly HistoricalWindow[];
  /** The earliest to run short, or else the one that leaves least. */
  readonly worst?: HistoricalWindow;
  readonly actualInflation: boolean;
}

function pathOf(ledger: Ledger, scenario: number): PathYear[] {
  const { plan, history, draws, prices, courseOf } = ledger.world;
  const { first } = courseOf[scenario];
  const ages = plan.couple ? [plan.age, plan.partnerAge] : [plan.age];
  return ledgerPath(ledger, scenario).map((year, t) => {
    const cell = scenario * draws.horizon + t;
    return {
      ...year,
      age: plan.age + t,
      year: plan.startYear + t,
      alive: first && t >= first.t ? (first.who === 0 ? 'partner' : 'you') : plan.couple ? 'both' : 'you',
      filers: ages
        .filter((_, person) => !first || t <= first.t || person !== first.who)
        .map((age) => age + t),
      drawn: history.years[draws.rows[cell]],
      prices: prices[cell],
      short: isShort(ledger, cell),
    };
  });
}

export function testPath({ setup, policy }: Followed, scenario: number): PathYear[] {
  return pathOf(testLedger(setup, policy), Math.min(scenario, setup.plan.testScenarios - 1));
}

/** Follows the policy through every run of real years as long as the horizon, with no pessimism taken off. */
export function replayHistory({ setup, policy }: Followed): Replay {
  const { plan, history } = setup;
  const actualInflation = history.inflation !== undefined;
  const starts = range(Math.max(0, history.years.length - plan.horizon + 1));
  const draws = givenDraws(
    starts.map((start) => range(plan.horizon).map((t) => start + t)),
    plan.horizon,
  );
  const ledger = ledgerOn(
    { ...setup, plan: { ...plan, shift: 0, drawInflation: actualInflation } },
    policy,
    draws,
  );
  const windows = starts.map((start): HistoricalWindow => {
    const years = pathOf(ledger, start);
    const last = years[years.length - 1];
    return {
      startYear: history.years[start],
      years,
      shortAt: years.find((year) => year.short)?.age,
      left: years.reduce((total, year) => total - year.shortfall / year.prices, last.end / last.prices),
    };
  });
  const never = plan.age + plan.horizon;
  const [worst] = windows.toSorted((a, b) => (a.shortAt ?? never) - (b.shortAt ?? never) || a.left - b.left);
  return { windows, worst, actualInflation };
}

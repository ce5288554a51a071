import { amountAt } from '../../model/lives/household';
import { firstSpendingYear } from '../../model/lives/employment';
import type { Ledger } from '../../model/ledger';
import { type Outcomes } from '../../model/measures';
import { mean, range, sum } from '../../model/basics/vectors';
import type { Plan } from '../../model/plan/plan';
import { spendingRange } from '../../model/policy/guardrails';

/** Shares of spending are counted in bins this many to the whole, since sorting them would slow a preview. */
const BINS = 400;
const MOST_SHARE = 3;
/** The unlucky life is picked from those between these ranks, by all that is cut from their spending. */
const UNLUCKY = [0.9475, 0.9525];
/** That total is counted in bins this many to a year's spending. */
const TOTAL_BINS = 50;

/** From this share of what was entered, the plan tells the household to spend more. */
const RAISED = 1.02;
/** A smaller cut is lost in the rounding of what is advised. */
const NOTICED = 0.005;
/** A smaller cut is not counted as one, or a few dollars would make the chance jump. */
export const LEAST_CUT = 0.05;

/** How spending departs from what is wanted. Shares are of regular spending, and count a shortfall too. */
export interface Cuts {
  /** By year, for each of the ascending percentiles asked for: the share that is spent, if anyone lives that long. */
  readonly shares: readonly number[][];
  /** The median share in the first year of retirement. */
  readonly firstShare: number;
  /** Cuts are from this share: the whole, or the first year's if the plan says to spend more. */
  readonly told: number;
  /** The chance of one of `LEAST_CUT` or more, while alive. */
  readonly chance: number;
  /** Of one life, whose cuts add up to more than those of 19 lives in 20: the number of years with a cut, and the average cut in them. */
  readonly depth: number;
  readonly years: number;
  /** The chance of buying an annuity after today, while alive. */
  readonly buysLater: number;
}

/** For each of the ascending shares, the first bin at which the counts reach that share of them all. */
function binsAt(counts: Float64Array, shares: readonly number[]): number[] {
  const total = sum(counts);
  const bins: number[] = [];
  for (let bin = 0, reached = 0; bin < counts.length && bins.length < shares.length; bin++) {
    if (counts[bin] === 0) continue;
    reached += counts[bin];
    while (reached >= shares[bins.length] * total) bins.push(bin);
  }
  return shares.map((_, k) => bins[k] ?? 0);
}

const binAt = (counts: Float64Array, share: number) => binsAt(counts, [share])[0];

type Spent = Pick<Outcomes, 'world' | 'trim' | 'shortfall'>;

/** The share of regular spending that is spent in year t of scenario s. */
function shareSpent({ world, trim, shortfall }: Spent, s: number, t: number): number {
  const cell = s * world.draws.horizon + t;
  const lacking = (trim?.[cell] ?? 0) + shortfall[cell];
  const regular = lacking === 0 ? 0 : amountAt(world.courseOf[s].years[t].regular, world.prices[cell]);
  return regular > 0 ? Math.min(MOST_SHARE, Math.max(0, 1 - lacking / regular)) : 1;
}

/** The shares that are spent in year t, at each of the ascending ranks. */
function sharesIn(spent: Spent, t: number, ranks: readonly number[]): number[] {
  const counts = new Float64Array(MOST_SHARE * BINS + 1);
  spent.world.courseOf.forEach((_, s) => counts[Math.round(BINS * shareSpent(spent, s, t))]++);
  return binsAt(counts, ranks).map((bin) => bin / BINS);
}

/** Where the cuts fall, and their chance. `given` is the `told` of other futures, if those were the ones in which the plan said what to spend. */
export function cutYearsOf({ world, trim, shortfall }: Spent, given?: number) {
  const spent = { world, trim, shortfall };
  const { plan, courseOf, draws } = world;
  const { count, horizon } = draws;
  const [firstShare] = sharesIn(spent, Math.min(horizon - 1, firstSpendingYear(plan)), [0.5]);
  const told = given ?? (firstShare >= RAISED ? firstShare : 1);
  const first = told > 1 ? firstSpendingYear(plan) : 0;
  /** The size of the cut in year t of scenario s, or 0 if it does not count as one. */
  const cutIn = (s: number, t: number) => {
    const cut = 1 - shareSpent(spent, s, t) / told;
    return cut < LEAST_CUT || t < first ? 0 : cut;
  };
  const chances = courseOf.map(({ alive }, s) => {
    for (let t = first; t < horizon; t++) if (cutIn(s, t) > 0) return alive[t];
    return 0;
  });
  return { spent, firstShare, told, cutIn, chance: sum(chances) / count };
}

export const chanceOfCuts = (outcomes: Spent) => cutYearsOf(outcomes).chance;

/** The lives that have cuts, each with its chance, its cuts added up in years of spending, and how many years have one. */
class CutLives {
  private readonly chances: number[] = [];
  private readonly totals: number[] = [];
  private readonly lengths: number[] = [];
  private readonly bins: Float64Array;

  constructor(private readonly horizon: number) {
    this.bins = new Float64Array(horizon * TOTAL_BINS + 1);
  }

  add(chance: number, total: number, length: number): void {
    this.bins[Math.ceil(total * TOTAL_BINS)] += chance;
    if (length === 0 || chance === 0) return;
    this.chances.push(chance);
    this.totals.push(total);
    this.lengths.push(length);
  }

  /** Of the lives at the unlucky rank, one whose cuts last as long as is usual among them. */
  unlucky(): { depth: number; years: number } {
    const { chances, totals, lengths } = this;
    const [low, middle, high] = binsAt(this.bins, [UNLUCKY[0], mean(UNLUCKY), UNLUCKY[1]]);
    if (middle === 0) return { depth: 0, years: 0 };
    const binOf = (life: number) => Math.ceil(totals[life] * TOTAL_BINS);
    const near = range(totals.length).filter((life) => low <= binOf(life) && binOf(life) <= high);
    const byLength = new Float64Array(this.horizon + 1);
    for (const life of near) byLength[lengths[life]] += chances[life];
    const years = binAt(byLength, 0.5);
    const [life] = near
      .filter((one) => lengths[one] === years)
      .sort((a, b) => Math.abs(binOf(a) - middle) - Math.abs(binOf(b) - middle));
    return { depth: totals[life] / years, years };
  }
}

export function cutsOf(
  outcomes: Spent & Partial<Pick<Ledger, 'annuitised'>>,
  percentiles: readonly number[],
): Cuts {
  const { world, annuitised } = outcomes;
  const { horizon } = world.draws;
  const { spent, firstShare, told, cutIn, chance } = cutYearsOf(outcomes);
  const lives = new CutLives(horizon);
  const buying = world.courseOf.map(({ death, alive }, s) => {
    let [total, length] = [0, 0];
    for (let t = 0; t < horizon; t++) {
      lives.add(death[t], total, length);
      const cut = cutIn(s, t);
      total += cut;
      if (cut > 0) length++;
    }
    lives.add(alive[horizon - 1], total, length);
    return (annuitised && alive.find((_, t) => annuitised[s * horizon + t] > 0)) ?? 0;
  });
  const ranks = percentiles.map((percentile) => percentile / 100);
  const byYear = range(horizon).map((t) => sharesIn(spent, t, ranks));
  return {
    shares: ranks.map((_, k) => byYear.map((year) => year[k])),
    firstShare,
    told,
    chance,
    ...lives.unlucky(),
    buysLater: mean(buying),
  };
}

export const trimsAtOnce = ({ firstShare }: Pick<Cuts, 'firstShare'>) => firstShare < 1 - NOTICED;

/** Where spending never adapts, the only cut is a shortfall, so its chance is not shown a second time. */
export function canBeCut(plan: Plan): boolean {
  const { least, most } = spendingRange(plan);
  return least < most;
}

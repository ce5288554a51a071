import { power } from './basics/elementary';
import { cutDraw, type Draws } from './markets/draws';
import { filingsOf, type Filings } from './lives/filing';
import { fundingAhead, type Funding } from './policy/funding';
import { bestEarnersOf, type History } from './markets/history';
import { amountAt, coursesOf, fatesFor, firstDeathMatters, type Course } from './lives/household';
import { mixLimitsOf, type MixLimits } from './markets/limits';
import { mortalityOf, type Fate, type LifeTable, type Mortality } from './lives/mortality';
import type { Plan } from './plan/plan';
import { ANNUITY, productsOf, type Product } from './products/products';
import { annuityWorths, buysLater, laterQuotesOf, type LaterQuotes } from './products/quotes';
import { countUpTo, range, sharesOf } from './basics/vectors';
import { TRUSTEES } from '../law/social-security';
import { possibleCut } from './lives/benefits';
import { type Bill, careBillsOf } from './lives/care';
import { tipsPrice } from './products/yield-curve';

export const RETURN_FLOOR = -0.99;

/** A plan with its data looked up. */
export interface Setup {
  readonly plan: Plan;
  readonly history: History;
  readonly lifeTable: LifeTable;
  /** Where terms that cannot be bought have given way: the plan as it was given, and a caution for each change. */
  readonly asked?: Plan;
  readonly adjusted?: readonly string[];
  /** The table on which annuities are priced. Without it, that is the household's own. */
  readonly insurers?: LifeTable;
  /** For a stress or a replay: the setup for which the ladder was shaped and the guardrails were drawn, so that they foresee nothing of it. */
  readonly expected?: Setup;
  /** For a stress: the years in which you need care and go on living. They take the place of all other care. */
  readonly careSpell?: { readonly from: number; readonly years: number };
  /** Training scenarios to use in place of the seeded ones. */
  readonly trainingDraws?: Draws;
}

/** Work that the search may skip while it compares plans. Test futures and a final objective are always exact. */
export interface Shortcuts {
  /** A future's cost values the estate only this many years apart. Futures take turns at the years, so the mean is unbiased. */
  readonly estateYears: number;
  /** As a share of spending. A withdrawal that covers the year to within this is finished at the last known rate of tax. */
  readonly taxSlack: number;
}

export const EXACT: Shortcuts = { estateYears: 1, taxSlack: 0 };

/** The part of a world that is the same whichever scenarios are drawn. */
export interface Stage {
  readonly plan: Plan;
  readonly history: History;
  readonly lifeTable: LifeTable;
  readonly adjusted: readonly string[];
  /** Over all the household's fates. */
  readonly mortality: Mortality;
  readonly fates: readonly Fate[];
  /** By fate: its course, and the chance of it or of one before it. */
  readonly courses: readonly Course[];
  readonly cumulative: Float64Array;
  readonly shortcuts: Shortcuts;
  readonly filings: Filings;
  /** By place in the household: the bills for care that its last years may bring. */
  readonly careBills: readonly (readonly Bill[])[];
  readonly careSpell: Setup['careSpell'];
  readonly products: readonly Product[];
  readonly annuityWorths: readonly number[];
  /** They are empty unless an annuity may be bought later. */
  readonly laterQuotes: LaterQuotes;
  /** Those for which the guardrails were drawn, if they are others. */
  readonly expectedQuotes?: LaterQuotes;
  /** It is worked out when first asked for, as only a plan that reacts needs it. */
  funding(): Funding;
  readonly assetCount: number;
  /** What a dollar becomes in a year, after the shift and the fee: `growth[row * assetCount + asset]`. */
  readonly growth: Float64Array;
  /** What the price level is multiplied by, by row. */
  readonly rises: Float64Array;
  /** The paper's penalty, by year. */
  readonly kappas: Float64Array;
  /** The largest starting share of each asset. */
  readonly limits: readonly number[];
  readonly mixLimits: MixLimits;
  readonly bestEarners: ReturnType<typeof bestEarnersOf>;
  /** By year: the price today of a dollar of today's money at its end. */
  readonly tipsPrices: Float64Array;
  /** How the paper's program splits saved income among the assets. */
  readonly savingMix: readonly number[];
}

/**
 * Everything that happens to a household in a set of scenarios, whatever it decides. The optimisers and the ledger
 * all read this one record, which is how every input enters them alike.
 *
 * Years count from 0 in the code, so index t is the paper's year t + 1. Arrays "by cell" are indexed by
 * `scenario * horizon + t`. Money is in the dollars of its own year and changes hands at the year's end.
 */
export interface World extends Stage {
  readonly draws: Draws;
  /** By scenario. */
  readonly courseOf: readonly Course[];
  /** The price level, by cell (1 / d_t). */
  readonly prices: Float64Array;
  /** Spending with one-off expenses, by cell (L). */
  readonly spending: Float64Array;
  /** They are worked out when first asked for, as most tests of a policy need none of them. */
  cells(): Cells;
}

/** What else the paper's program and the dynamic program know of a world, by cell. */
export interface Cells {
  /** The cost of a dollar of shortfall (kappa_t). */
  readonly penalty: Float64Array;
  /** Income other than what is bought today. */
  readonly income: Float64Array;
  /** What a dollar of premium pays (A). */
  readonly payout: Float64Array;
}

/** All that comes off the funds in a year, as a share of them. */
export const feeOf = ({ fee, adviserFee }: Plan) => fee + adviserFee;

export function shiftedReturn(historical: number, shift: number): number {
  return Math.max(RETURN_FLOOR, historical - shift);
}

/** The part of a stage that no claiming age, product or conversion changes. */
export type Backdrop = Omit<Stage, 'plan' | 'courses' | 'products' | 'funding'>;

export function backdropOf(
  { plan, history, lifeTable, insurers = lifeTable, adjusted = [], careSpell }: Setup,
  horizon = plan.horizon,
): Backdrop {
  const limits = history.assets.map(({ id }) => plan.assetLimits[id] ?? 1);
  const mortality = mortalityOf(plan, lifeTable, horizon);
  const fates = fatesFor(plan, lifeTable, mortality);
  let total = 0;
  return {
    history,
    lifeTable,
    adjusted,
    mortality,
    fates,
    cumulative: Float64Array.from(fates, ({ chance }) => (total += chance)),
    careBills: careSpell ? [] : careBillsOf(plan, lifeTable),
    careSpell,
    shortcuts: EXACT,
    filings: filingsOf(plan, horizon),
    annuityWorths: annuityWorths(plan, insurers, horizon),
    laterQuotes: buysLater(plan) ? laterQuotesOf(plan, insurers, horizon) : [],
    expectedQuotes: undefined,
    assetCount: history.assets.length,
    growth: history.returns.map((value) => (1 + shiftedReturn(value, plan.shift)) * (1 - feeOf(plan))),
    rises: Float64Array.from(
      history.years,
      (_, row) => 1 + (plan.drawInflation && history.inflation ? history.inflation[row] : plan.inflation),
    ),
    kappas: Float64Array.from(
      { length: horizon },
      (_, t) => plan.kappa * power(1 + plan.kappaGrowth, horizon - 1 - t),
    ),
    limits,
    mixLimits: mixLimitsOf(plan, history),
    bestEarners: bestEarnersOf(history, limits),
    tipsPrices: Float64Array.from({ length: horizon }, (_, t) => tipsPrice(plan, t + 1)),
    savingMix: sharesOf(limits),
  };
}

export function stageOn(backdrop: Backdrop, plan: Plan, courses: readonly Course[]): Stage {
  const products = productsOf(plan, backdrop.kappas.length);
  let funding: Funding | undefined;
  return {
    plan,
    courses,
    products,
    funding: () => (funding ??= fundingAhead(plan, courses, products)),
    ...backdrop,
  };
}

export function stageOf(setup: Setup, horizon = setup.plan.horizon): Stage {
  const backdrop = backdropOf(setup, horizon);
  const stage = stageOn(backdrop, setup.plan, coursesOf(setup.plan, backdrop.fates));
  if (!setup.expected) return stage;
  const expected = stageOf(setup.expected);
  const sameFate = ({ first }: Fate) =>
    expected.fates.findIndex((fate) => fate.first?.t === first?.t && fate.first?.who === first?.who);
  const { together, surviving } = expected.funding();
  const same = stage.fates.map(sameFate);
  const funding = {
    together,
    surviving: (fate: number) => (same[fate] < 0 ? together : surviving(same[fate])),
  };
  const products = productsOf(expected.plan, horizon);
  return { ...stage, products, funding: () => funding, expectedQuotes: expected.laterQuotes };
}

/** Which of the fates a scenario's luck gives it. */
export function fateFor(cumulative: Float64Array, luck: number): number {
  return Math.min(cumulative.length - 1, countUpTo(cumulative, luck));
}

/** How long annuities pay: for as long as anyone lives, until your death, or, where fates are not drawn, with these chances by year. */
export type AnnuityPays = 'always' | 'you' | Float64Array;

export const annuityPaysOf = ({ plan, mortality }: Stage): AnnuityPays =>
  !plan.couple || plan.annuityJoint ? 'always' : firstDeathMatters(plan) ? 'you' : mortality.annuityPays;

/** The years before the annuities stop, in a scenario with this course and luck. */
export function annuityYearsFor(pays: AnnuityPays, { first, alive }: Course, luck: number): number {
  if (typeof pays !== 'string') return pays.filter((chance) => luck < chance).length;
  return pays === 'you' && first?.who === 0 ? first.t : alive.length;
}

/** The paper's penalties by year, unless a shortfall is weighed by the safety. */
export const penaltiesOf = ({ plan, kappas }: Stage) => ({
  safety: plan.safety,
  kappas: plan.penalty === 'lifetime' ? undefined : kappas,
});

/** The cost of a dollar of shortfall in a year, given the chance of being alive and the price level. */
export function penaltyIn(
  { safety, kappas }: ReturnType<typeof penaltiesOf>,
  t: number,
  alive: number,
  prices: number,
): number {
  return kappas === undefined ? (safety * alive) / prices : kappas[t];
}

function cellsOf(world: World): Cells {
  const { draws, courseOf, prices } = world;
  const { horizon, luck } = draws;
  const penalties = penaltiesOf(world);
  const cut = possibleCut(world.plan);
  const pays = annuityPaysOf(world);
  const quoted = world.products[ANNUITY].pays;
  const [penalty, income, payout] = range(3).map(() => new Float64Array(prices.length));
  courseOf.forEach((course, s) => {
    const cutYear = cutDraw(luck[s]) < cut.chance ? cut.from : horizon;
    const annuityYears = annuityYearsFor(pays, course, luck[s]);
    for (let t = 0, cell = s * horizon; t < horizon; t++, cell++) {
      penalty[cell] = penaltyIn(penalties, t, course.alive[t], prices[cell]);
      income[cell] = amountAt(course.years[t].income, prices[cell]);
      if (t >= cutYear) income[cell] -= TRUSTEES.cut * course.years[t].benefits * prices[cell];
      payout[cell] = t < annuityYears ? quoted[t] : 0;
    }
  });
  return { penalty, income, payout };
}

export function worldOn(stage: Stage, draws: Draws): World {
  const { count, horizon, rows, luck } = draws;
  const { rises } = stage;
  const courseOf = Array.from(luck, (one) => stage.courses[fateFor(stage.cumulative, one)]);
  const [prices, spending] = range(2).map(() => new Float64Array(count * horizon));
  courseOf.forEach(({ years }, s) => {
    for (let t = 0, cell = s * horizon, level = 1; t < horizon; t++, cell++) {
      prices[cell] = level *= rises[rows[cell]];
      spending[cell] = amountAt(years[t].spending, level);
    }
  });
  let cells: Cells | undefined;
  // A record that starts with a spread gets a new shape each time, and V8 would then recompile all that reads it.
  const world: World = {
    draws,
    courseOf,
    prices,
    spending,
    cells: () => (cells ??= cellsOf(world)),
    ...stage,
  };
  return world;
}

export function buildWorld(setup: Setup, draws: Draws): World {
  return worldOn(stageOf(setup, draws.horizon), draws);
}

import { DATA_SETS } from '../../data/built-in';
import { setupOf } from '../../data/setup';
import { InputError, messageOf, NumericalError } from '../../model/basics/errors';
import { DEFAULT_PLAN, PAPER_OPTIMISTIC } from '../../model/plan/plan';
import { parsePlan } from '../../model/plan/schema';
import { finish } from '../../model/basics/pausable';
import { withSettings } from '../../planning/editing/edits';
import { Planner } from '../../planning/planner';
import { trades } from '../../planning/solving/worlds';
import { publishedBeside, rivalsOf } from '../../planning/will-it-last/rivals';
import type { Highs } from '../../solver/highs';
import { timed } from './cases';
import { EXTREMES, type Pick } from './extremes';
import { picker } from './households';
import { print, scaleOf } from './measuring';
import { poolObjective } from './pool-objective';

/** Extremes drawn together may not fit together. The draw is then repeated, up to this often. */
const MOST_DRAWS = 50;
const ROUNDING = 1e-9;

/** Tests use fewer scenarios, and an older household, which has fewer years to plan for. */
const FULL_SIZE = { trainingScenarios: [1, 20, 100, 100], age: 65 };
type Size = typeof FULL_SIZE;

function drawnPlan(index: number, pick: Pick, size: Size) {
  const names = Object.keys(EXTREMES);
  const extremes = [
    ...Array.from({ length: pick(0, 1, 2, 4) }, () => pick(...names)),
    names[index % names.length],
  ];
  const dataSet = pick('ten-classes', 'ten-classes', 'us-since-1928');
  const base = withSettings(pick(DEFAULT_PLAN, PAPER_OPTIMISTIC), {
    dataSet,
    assets: DATA_SETS[dataSet].assets.map(({ id }) => id),
    firstYear: 1928,
    seed: index,
    spending: pick(15_000, 30_000, 45_000, 60_000, 90_000),
    shift: pick(0, 0.03, 0.06, 0.12),
    strategy: pick('paper', 'paper', 'paper', 'paper', 'wealth-aware'),
    trainingScenarios: pick(...size.trainingScenarios),
    age: size.age,
    testScenarios: 200,
    startYear: 2026,
  });
  return {
    plan: parsePlan(extremes.reduce((plan, name) => withSettings(plan, EXTREMES[name](plan, pick)), base)),
    extremes,
  };
}

function extremePlan(index: number, size: Size) {
  const pick = picker(index);
  for (let draw = 1; ; draw++) {
    try {
      const { plan, extremes } = drawnPlan(index, pick, size);
      return { setup: setupOf(plan), extremes };
    } catch (error) {
      if (!(error instanceof InputError) || draw === MOST_DRAWS) throw error;
    }
  }
}

function allFinite(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  return typeof value !== 'object' || value === null || Object.values(value).every(allFinite);
}

/**
 * Solves, checks and tests one extreme plan. `proved` says whether the paper's program closed its gap, beside a searched
 * plan too. The dynamic program alone has no gap to close.
 */
export function tryExtremePlan(highs: Highs, index: number, size: Size = FULL_SIZE) {
  const { setup, extremes } = extremePlan(index, size);
  const { steady, strategy } = setup.plan;
  const { value, seconds } = timed(() => {
    try {
      const planner = new Planner(highs);
      const results = finish(planner.results(setup));
      const rivals = finish(rivalsOf(planner, setup, results));
      const published = steady ? finish(publishedBeside(planner, setup, results)) : undefined;
      if (!allFinite([results.objective, results.outlook, rivals, published?.rival]))
        throw new NumericalError('A result is not a finite number.');
      const claimed = steady && !trades(results.policy) ? poolObjective(setup, results) : results.objective;
      if (Math.abs(claimed - results.objective) > ROUNDING * scaleOf(setup.plan, claimed))
        throw new NumericalError('The objective is not that of the search’s pool.');
      const { objective, proof, tolerance = 0 } = published?.solution ?? results;
      return { proved: objective - (proof?.bound ?? -Infinity) <= 2 * tolerance };
    } catch (error) {
      return { error: messageOf(error) };
    }
  });
  return { index, extremes, seconds, provable: steady || strategy === 'paper', ...value };
}

export function measureExtremes(highs: Highs, indices: readonly number[]): void {
  const tries = indices.map((index) => {
    const tried = tryExtremePlan(highs, index);
    print(tried);
    return tried;
  });
  const failed = tries.filter((tried) => 'error' in tried).length;
  const unproved = tries.filter((tried) => tried.provable && 'proved' in tried && !tried.proved).length;
  const slowestSeconds = Math.max(...tries.map(({ seconds }) => seconds));
  print({ plans: tries.length, failed, unproved, slowestSeconds });
  process.exitCode = Number(failed > 0);
}

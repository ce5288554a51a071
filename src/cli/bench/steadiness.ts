import { estimateOf, samplesOf } from '../../model/measures';
import type { Plan } from '../../model/plan/plan';
import { purchasesOf, type Policy } from '../../model/policy/policy';
import { riskyAssets } from '../../model/markets/history';
import { ANNUITY, DEFERRED_ANNUITY, LADDER } from '../../model/products/products';
import { mean, range, sum } from '../../model/basics/vectors';
import { finish } from '../../model/basics/pausable';
import { newPlan } from '../../planning/checking-in/calendar';
import { withSettings } from '../../planning/editing/edits';
import { SAFETY_LEVELS } from '../../planning/editing/grids';
import { Planner } from '../../planning/planner';
import { testOutcomes } from '../../planning/solving/worlds';
import type { Highs } from '../../solver/highs';
import { answered } from './best';
import { hasShared, readings, sharedJson, sharedPlan } from './shared';

const SEEDS = range(6).map((k) => k + 1);
const HORIZONS = [35, 40, 45];

type Best = Record<string, { best: { annuity: number; holdings: number[] } }>;

const spread = (amounts: number[], { savings }: Plan) =>
  (Math.max(...amounts) - Math.min(...amounts)) / savings;

export function householdNames(): string[] {
  return hasShared('households') ? Object.keys(bestPlans()) : [];
}

const bestPlans = () => sharedJson<Best>('households/households.json');

/** How far a searched household is from its independent optimum: in annuity, and with no rule in objective. */
export function gapsFromBest(highs: Highs, name: string, seed: number) {
  const { annuity, holdings } = bestPlans()[name].best;
  const stored = sharedPlan(`households/${name}`);
  const plan = withSettings(stored, { steady: true, seed });
  const ruleless = withSettings(plan, { rule: 'none' });
  const best: Policy = {
    kind: 'rule',
    annuityPremium: annuity,
    holdings: holdings.map((held) => (held * (plan.savings - annuity)) / sum(holdings)),
    directions: [],
    weights: new Float64Array(),
  };
  const { setup, policy: found } = answered(highs, ruleless);
  const [ours, theirs] = [found, best].map(
    (policy) => samplesOf(finish(testOutcomes(setup, policy))).objective,
  );
  const scale = plan.savings + Math.abs(mean(theirs));
  const gap = estimateOf(ours.map((objective, s) => (objective - theirs[s]) / scale));
  return {
    annuityGap: Math.abs(answered(highs, plan).policy.annuityPremium - annuity) / plan.savings,
    objectiveGap: gap.mean,
    error: gap.error,
  };
}

/** What an answer puts in stocks, as a share of savings. */
const stocksOf = ({ policy, setup }: ReturnType<typeof answered>) =>
  sum(policy.holdings.filter((_, i) => riskyAssets(setup.history)[i])) / setup.plan.savings;

/** How far the stocks and the ladder move over the seeds, as shares of savings, and with how many an annuity is bought today. */
function overSeeds(highs: Highs, plan: Plan) {
  const answers = SEEDS.map((seed) => answered(highs, { ...plan, seed }));
  const stocks = answers.map(stocksOf);
  const purchases = answers.map(({ policy }) => purchasesOf(policy));
  const bought = (product: number) => purchases.filter((prices) => prices[product] > 0).length;
  return {
    stocksRange: Math.max(...stocks) - Math.min(...stocks),
    ladderRange: spread(
      purchases.map((prices) => prices[LADDER]),
      plan,
    ),
    withAnnuity: bought(ANNUITY),
    withDeferredAnnuity: bought(DEFERRED_ANNUITY),
  };
}

/** docs/performance.md defines each figure. */
export function measureSteadiness(highs: Highs, print: (line: object) => void): void {
  const plan = newPlan(new Date());
  const across = (key: 'seed' | 'horizon', values: readonly number[]) => {
    const answers = values.map((value) => answered(highs, { ...plan, [key]: value }));
    const [annuities, ladders] = [ANNUITY, LADDER].map((k) =>
      answers.map(({ policy }) => Math.round(purchasesOf(policy)[k])),
    );
    const claims = answers.map(({ choices }) => choices.claimAge);
    const published = answers.map(({ setup }) =>
      Math.round(finish(new Planner(highs).published(setup)).policy.annuityPremium),
    );
    print({
      [`${key}s`]: values,
      claims,
      annuities,
      range: spread(annuities, plan),
      ladders,
      ladderRange: spread(ladders, plan),
      published,
    });
  };
  across('seed', SEEDS);
  across('horizon', HORIZONS);
  for (const safety of SAFETY_LEVELS) {
    const answer = answered(highs, { ...plan, safety });
    const { policy, measures } = answer;
    const { yearsShort, chanceShort, estate } = measures();
    const [annuity, deferredAnnuity, ladder] = purchasesOf(policy).map(Math.round);
    print({
      safety,
      annuity,
      deferredAnnuity,
      ladder,
      stocks: stocksOf(answer),
      yearsShort,
      chanceShort: chanceShort.mean,
      estate: Math.round(estate.mean),
    });
  }
  print({ reading: 'the example', ...overSeeds(highs, plan) });
  for (const reading of hasShared('readings') ? ['widow-60', 'mortgage'] : [])
    print({ reading, ...overSeeds(highs, readings()[reading]) });
  if (!hasShared('households')) console.error('There is no ../shared/households, so those are left out.');
  for (const household of householdNames()) {
    const gaps = SEEDS.map((seed) => gapsFromBest(highs, household, seed));
    const [worst] = gaps.toSorted((a, b) => b.objectiveGap - a.objectiveGap);
    print({
      household,
      worstAnnuityGap: Math.max(...gaps.map(({ annuityGap }) => annuityGap)),
      worstObjectiveGap: worst.objectiveGap,
      itsError: worst.error,
    });
  }
}

import { CHOSEN_BY, type Plan } from '../../model/plan/plan';
import { purchasesOf } from '../../model/policy/policy';
import { riskyAssets } from '../../model/markets/history';
import { ANNUITY, DEFERRED_ANNUITY, LADDER } from '../../model/products/products';
import { sum } from '../../model/basics/vectors';
import { finish } from '../../model/basics/pausable';
import { newPlan } from '../../planning/checking-in/calendar';
import { SAFETY_LEVELS } from '../../planning/editing/grids';
import { Planner } from '../../planning/planner';
import type { Highs } from '../../solver/highs';
import { answered, print, SEEDS } from './measuring';
import { crowd, hasShared, readings } from './shared';
import { setupOf } from '../../data/setup';
import type { Solution } from '../../planning/solving/solution';

/** A household is near its limit when its chance of running short is between these. */
const NEAR_LIMIT = { least: 0.015, most: 0.25 };

const spread = (values: number[]) => Math.max(...values) - Math.min(...values);

/** What an answer puts in stocks, as a share of savings. */
const stocksOf = ({ policy, setup }: ReturnType<typeof answered>) =>
  sum(policy.holdings.filter((_, i) => riskyAssets(setup.history)[i])) / setup.plan.savings;

/** How far the stocks and the ladder move over the seeds, as shares of savings, and with how many an annuity is bought today. */
function overSeeds(highs: Highs, plan: Plan) {
  const answers = SEEDS.map((seed) => answered(highs, { ...plan, seed }));
  const purchases = answers.map(({ policy }) => purchasesOf(policy));
  const bought = (product: number) => purchases.filter((prices) => prices[product] > 0).length;
  return {
    stocksRange: spread(answers.map(stocksOf)),
    ladderRange: spread(purchases.map((prices) => prices[LADDER])) / plan.savings,
    withAnnuity: bought(ANNUITY),
    withDeferredAnnuity: bought(DEFERRED_ANNUITY),
  };
}

/** Whether a purchase has moved by a tenth of savings, or a claim by two years. */
export function hasMoved(one: Solution, other: Solution, savings: number): boolean {
  const [before, after] = [one, other].map(({ policy }) => purchasesOf(policy));
  return (
    before.some((price, k) => Math.abs(price - after[k]) >= 0.1 * savings) ||
    CHOSEN_BY.chooseClaims.some((key) => Math.abs((one.choices[key] ?? 0) - (other.choices[key] ?? 0)) >= 2)
  );
}

/** Solves each outside household that is near its limit again, with spending $100 lower and $100 higher. */
function measureNudges(highs: Highs): void {
  const moves = Object.entries(crowd()).flatMap(([household, plan]) => {
    const answer = finish(new Planner(highs).results(setupOf(plan)));
    const chanceShort = answer.outlook.measures.chanceShort.mean;
    if (chanceShort < NEAR_LIMIT.least || chanceShort > NEAR_LIMIT.most) return [];
    const nudged = (more: number) => answered(highs, { ...plan, spending: plan.spending + more });
    const moved = [-100, 100].map((more) => hasMoved(answer, nudged(more), plan.savings));
    print({ household, chanceShort, moved });
    return moved;
  });
  print({ nudges: moves.length, moved: moves.filter(Boolean).length });
}

/** docs/performance.md defines each figure. */
export function measureSteadiness(highs: Highs): void {
  const plan = newPlan(new Date());
  if (hasShared('crowd')) measureNudges(highs);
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
}

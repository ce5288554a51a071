import { NumericalError } from '../basics/errors';
import { featuresOf, signalsAlong } from '../markets/features';
import { lastMade } from '../basics/last-made';
import { measure, type Measures } from '../measures';
import { coefficientsOf, purchasesOf, type RulePolicy, type Start, type WealthPolicy } from './policy';
import { offeredProducts, purchaseLimits } from '../products/products';
import { dot, sum } from '../basics/vectors';
import { allowedRise, moneyUnit, needOf } from '../needs';
import type { Stage, World } from '../world';
import { estateTermsOf, estateWorth } from './estate';

/**
 * A constraint may be broken by this share of the money in play: 50 cents of $500,000. The allowance grows with the
 * asset, since a rounding error made early compounds like any other holding.
 */
const CHECK_TOLERANCE = 1e-6;

export interface Checked {
  /** The program's objective in dollars, with the regulariser. */
  readonly objective: number;
  readonly inSample: Measures;
}

/** Projecting the features is half of the check, and a change of spending leaves them as they are. */
const keptSignals = lastMade<Float64Array[]>();

function fail(what: string): never {
  throw new NumericalError(`The optimizer’s plan failed its check: ${what}.`);
}

/** Tests today's purchases against the budget and the user's limits. */
export function checkStart({ plan, limits }: Stage, start: Start): void {
  const slack = CHECK_TOLERANCE * plan.savings;
  const { holdings } = start;
  const purchases = purchasesOf(start);
  const offered = offeredProducts(plan);
  if (!(Math.abs(sum(purchases) + sum(holdings) - plan.savings) <= slack))
    fail('it does not add up to the savings');
  if (!purchases.every((price, product) => price >= 0 && (offered[product] || price === 0)))
    fail('it buys what is not on offer');
  if (!purchaseLimits(plan).every(({ weights, most }) => dot(weights, purchases) <= most + slack))
    fail('the annuity or the ladder is outside its limits');
  if (!holdings.every((held, i) => held >= 0 && held <= limits[i] * plan.savings + slack))
    fail('a starting holding is outside its limits');
}

/** Tests that a wealth-aware policy starts within its limits, and that each of its mixes is a set of shares. */
export function checkWealthPolicy(world: Stage, policy: WealthPolicy): void {
  checkStart(world, policy);
  for (const table of [policy.mixes, policy.survivorMixes ?? new Float64Array()]) {
    for (let at = 0; at < table.length; at += world.assetCount) {
      const mix = table.subarray(at, at + world.assetCount);
      if (!(Math.abs(sum(mix) - 1) <= CHECK_TOLERANCE) || mix.some((share) => share < 0))
        fail('a mix is not a set of shares');
    }
  }
}

/**
 * Replays a solution through the equations of the model, sharing no code with the solver. It throws if any constraint
 * is broken, and otherwise recomputes the objective. `sales[cell * assetCount + asset]` is R, in dollars.
 */
export function checkSolution(world: World, policy: RulePolicy, sales: Float64Array): Checked {
  checkStart(world, policy);
  const { plan, draws, assetCount } = world;
  const { count, horizon } = draws;
  const features = featuresOf(world);
  const coefficients = coefficientsOf(policy, features.count);
  const signals = keptSignals(`${features.key} ${horizon} ${draws.rows} ${policy.directions.join(';')}`, () =>
    signalsAlong(features, draws, policy.directions),
  );
  const value = new Float64Array(count * horizon);
  const shortfall = new Float64Array(count * horizon);
  const costs = new Float64Array(count);
  const { penalty } = world.cells();
  const estateTerms = estateTermsOf(plan);

  for (let s = 0; s < count; s++) {
    const holdings = Float64Array.from(policy.holdings);
    const allowance = holdings.map(() => 0);
    let lastValue = sum(holdings);
    let lastSold = 0;
    let t = 0;
    const broken = (what: string) => fail(`${what} in year ${t + 1} of training future ${s + 1}`);
    for (; t < horizon; t++) {
      const cell = s * horizon + t;
      const need = needOf(world, cell, policy.annuityPremium);
      const saved = plan.saveSurplus ? Math.max(0, -need) : 0;
      const fresh = CHECK_TOLERANCE * Math.max(plan.savings, saved);
      let sold = 0;
      let net = 0;
      let traded = 0;
      let slack = 0;
      for (let i = 0; i < assetCount; i++) {
        const growth = world.growth[draws.rows[cell] * assetCount + i];
        let trade = 0;
        for (let k = 0; k < signals.length; k++)
          trade += policy.weights[k * assetCount + i] * signals[k][cell];
        const sale = sales[cell * assetCount + i];
        allowance[i] = Math.max(allowance[i] * growth, fresh);
        value[cell] += holdings[i] *= growth;
        holdings[i] += trade - sale + saved * world.savingMix[i];
        if (!(sale >= 0)) broken('a sale is negative');
        if (!(holdings[i] >= -allowance[i])) broken('a holding is negative');
        sold += sale;
        net += trade;
        traded += Math.abs(trade);
        slack = Math.max(slack, allowance[i]);
      }
      if (Math.abs(net) > slack) broken('trades do not cancel');
      if (traded > plan.turnover * lastValue + slack) broken('the turnover cap is exceeded');
      if (t > 0) {
        const rise = allowedRise(world, cell);
        if (sold > lastSold + rise.fixed + rise.perPremium * policy.annuityPremium + slack)
          broken('sales rise');
      }
      shortfall[cell] = Math.max(0, need - sold);
      const left = estateWorth(estateTerms, value[cell] / world.prices[cell]);
      costs[s] += penalty[cell] * shortfall[cell] - world.courseOf[s].death[t] * left;
      lastValue = value[cell];
      lastSold = sold;
    }
  }

  const inSample = measure({ world, estate: value, shortfall, costs });
  const norm =
    plan.regulariser === 'l1'
      ? sum(coefficients.map((y) => sum(y.map(Math.abs))))
      : sum(coefficients.map((y) => dot(y, y))) / moneyUnit(plan);
  const objective = inSample.objective.mean + plan.lambda * norm;
  if (!Number.isFinite(objective)) fail('its objective is not a number');
  return { objective, inSample };
}

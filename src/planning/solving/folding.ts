import { followPolicy } from '../../model/ledger';
import { hasPay, workingYears } from '../../model/lives/employment';
import { buyAndHold, fixedMix, type Start } from '../../model/policy/policy';
import { ANNUITY, mostOf, reserveOf } from '../../model/products/products';
import { range, sum } from '../../model/basics/vectors';
import type { World } from '../../model/world';

/** Keeps shares of what is left well defined when other products take all the savings. */
const LEAST_LEFT = 1e-9;

/**
 * The world as the paper's program and the dynamic program know it: one pot, one annuity and no tax. A worker's saving
 * and what the other products pay become income. Each year's mean tax, under the given start, becomes spending.
 */
export function foldedWorld(world: World, start?: Start): World {
  const { plan, draws, prices } = world;
  const others = (start?.deferredPremium ?? 0) + (start?.ladderCost ?? 0);
  const working = workingYears(plan);
  if (
    plan.tax === 'none' &&
    others === 0 &&
    working === 0 &&
    !hasPay(plan) &&
    plan.annuity &&
    plan.owned.length === 0 &&
    reserveOf(plan) === 0
  )
    return world;

  const most = mostOf(plan, ANNUITY);
  const guess = start ?? fixedMix(plan.savings, most / 2, world.savingMix);
  const ledger = followPolicy(world, buyAndHold({ ...guess, reaction: undefined }));
  // A future that has run out pays little tax, but the need that it fails to meet would have been taxed.
  const taxes = range(draws.horizon).map((t) => {
    const cells = range(draws.count).map((s) => s * draws.horizon + t);
    const met = cells.filter((cell) => ledger.shortfall[cell] === 0);
    const counted = met.length > 0 ? met : cells;
    return sum(counted.map((cell) => ledger.tax[cell] / prices[cell])) / counted.length;
  });
  const left = Math.max(LEAST_LEFT * plan.savings, plan.savings - others);
  const { penalty, income, payout } = world.cells();
  const withProducts = income.map((amount, cell) => {
    const saving =
      world.courseOf[Math.floor(cell / draws.horizon)].years[cell % draws.horizon].saving * prices[cell];
    const deferred = Math.max(0, ledger.annuity[cell] - payout[cell] * guess.annuityPremium);
    return amount + saving + deferred + ledger.ladder[cell];
  });
  const cells = { penalty, income: withProducts, payout };
  return {
    ...world,
    // What is owned is already in the world's income, and in `most`.
    plan: { ...plan, savings: left, annuityLimit: Math.min(1, most / left), owned: [] },
    limits: world.limits.map((limit) => Math.min(1, (limit * plan.savings) / left)),
    spending: world.spending.map((spent, cell) => spent + taxes[cell % draws.horizon] * prices[cell]),
    cells: () => cells,
  };
}

/** The last touches to a plan whose shape is settled. */
import { someDraws } from '../../model/markets/draws';
import { ANNUITY, PRODUCT_COUNT } from '../../model/products/products';
import { range } from '../../model/basics/vectors';
import type { Work } from '../../model/basics/pausable';
import { needOf, worldOn } from '../../model/world';
import { adapts } from '../../model/policy/adapting';
import { centre } from './centring';
import { ask, MANNER, PATIENCE } from './choosing';
import { varied } from './decision';
import { scaleOf, type Judge, type Standing } from './judge';
import { accountQuestions } from './questions/accounts';
import { claimQuestions } from './questions/claims';
import { conversionQuestions } from './questions/conversions';
import { belowLimitQuestion } from './questions/limits';
import { someBondsQuestion } from './questions/mix';

/** A pass that gains, and moves a purchase by more than this share of savings, is followed by another. */
const MOVED = 0.02;
const MOST_PASSES = 3;
/** As a share of savings + |objective|. */
const MISLED = 0.003;
/** The search only approaches a corner of the cost, so one this near is tried exactly. */
const CORNER_REACH = 0.02;

/** Neighbouring ages and levels can be too close for the smaller pool to tell apart, so the large one has the last word. */
export function* recheck(judge: Judge, standing: Standing): Work<never, Standing> {
  const questions = [claimQuestions, accountQuestions, conversionQuestions].flatMap((asking) =>
    asking(judge.plan),
  );
  let best = standing;
  for (const corner of [someBondsQuestion(judge), belowLimitQuestion(judge)])
    best = yield* ask(judge, best, corner, MANNER.wide);
  return yield* ask(judge, best, { steps: questions.flatMap(({ steps }) => steps) }, MANNER.near);
}

export function* polish(judge: Judge, from: Standing): Work<never, Standing> {
  if (adapts(judge.plan)) return yield* centre(judge, yield* judge.resize(from, PATIENCE.fine));
  let standing = from;
  for (let pass = 0, again = true; pass < MOST_PASSES && again; pass++) {
    const { point, cost } = standing;
    standing = yield* judge.resize(standing, PATIENCE.fine);
    const moved = range(PRODUCT_COUNT).some((k) => Math.abs(standing.point[k] - point[k]) > MOVED);
    again = moved && cost - standing.cost > PATIENCE.brief.tolerance * scaleOf(standing);
  }
  return standing;
}

export function* finished(judge: Judge, standing: Standing): Work<never, Standing> {
  return yield* polish(judge, yield* recheck(judge, standing));
}

/** Where the large pool has found much to gain, the smaller one was misled, and one choice may open the way to another. */
export function* repolish(judge: Judge, before: Standing, after: Standing): Work<never, Standing> {
  let [last, best] = [before, after];
  for (let pass = 1; pass < MOST_PASSES && last.cost - best.cost > MISLED * scaleOf(best); pass++) {
    last = best;
    const rechecked = yield* recheck(judge, best);
    if (rechecked !== best) best = yield* polish(judge, rechecked);
  }
  return best;
}

/** Moves onto the annuity that exactly covers every year's need, if that is near and no worse. */
export function* tryCorner(judge: Judge, standing: Standing): Work<never, Standing> {
  const { walker, plan } = judge;
  const futures = [...standing.sample.futures];
  const world = worldOn(
    walker.stage(standing.choices),
    someDraws(walker.pool(Math.max(...futures) + 1), futures),
  );
  const premium = world.payout.reduce(
    (most, paid, cell) => Math.max(most, needOf(world, cell, 0) / paid || 0),
    0,
  );
  const covering = premium / plan.savings;
  const distance = Math.abs(covering - standing.point[ANNUITY]);
  if (!(distance > 0 && distance < CORNER_REACH) || standing.barred.includes(ANNUITY)) return standing;
  const corner = yield* judge.assess(varied(standing, {}, { [ANNUITY]: covering }), standing.effort);
  return corner.cost <= standing.cost + PATIENCE.rough.tolerance * scaleOf(standing) ? corner : standing;
}

import { mostInvested } from '../../model/markets/limits';
import type { WealthPolicy } from '../../model/policy/policy';
import { range } from '../../model/basics/vectors';
import type { Work } from '../../model/basics/pausable';
import type { World } from '../../model/world';
import { realYears, solveBackwards, type Tables } from './dynamic-program';

const FIRST_TRIES = 4;
/** The search ends when the best premium is bracketed this closely on both sides, as a share of savings. */
const PREMIUM_TOLERANCE = 0.002;
const GOLDEN_SHARE = 0.382;

/**
 * The wealth-aware strategy. It is a golden-section search for the premium, with a dynamic program at each try,
 * unless the premium is given. The world's scenarios serve only to average drawn inflation and a first death: returns
 * come from the whole history.
 */
export function* solveWealthAware(
  world: World,
  given?: number,
): Work<never, { policy: WealthPolicy; objective: number }> {
  const { savings, annuityLimit } = world.plan;
  const years = realYears(world);
  const most = given === undefined ? annuityLimit * savings : Math.min(given, savings);
  const least =
    given === undefined ? Math.min(most, (1 - mostInvested(world.mixLimits, world.limits)) * savings) : most;
  const tried: (Tables & { premium: number })[] = [];
  function* attempt(premium: number) {
    if (!(least <= premium && premium <= most) || tried.some((one) => one.premium === premium)) return;
    tried.push({ premium, ...(yield* solveBackwards(years, premium)) });
    tried.sort((a, b) => a.premium - b.premium);
  }
  const bestIndex = () => tried.reduce((best, one, k) => (one.cost < tried[best].cost ? k : best), 0);

  for (const k of range(FIRST_TRIES))
    yield* attempt(Math.min(most, least + ((most - least) * k) / (FIRST_TRIES - 1)));
  // The cost has a sharp corner where the annuity covers every year's need, which a search would only approach.
  yield* attempt(Math.max(...years.gross.map((gross, t) => gross / years.payout[t])));
  const close = PREMIUM_TOLERANCE * savings;
  for (;;) {
    const k = bestIndex();
    const { premium } = tried[k];
    const [below, above] = [k - 1, k + 1].map((side) => (tried[side]?.premium ?? premium) - premium);
    const wider = -below > above ? below : above;
    if (Math.abs(wider) <= close) break;
    // A best premium at a limit is most likely the answer, and one try beside it settles that.
    const atLimit = below === 0 || above === 0;
    yield* attempt(premium + (atLimit ? (Math.sign(wider) * close) / 2 : GOLDEN_SHARE * wider));
  }

  const { premium, cost, ...tables } = tried[bestIndex()];
  return { policy: { kind: 'wealth', annuityPremium: premium, ...tables }, objective: cost };
}

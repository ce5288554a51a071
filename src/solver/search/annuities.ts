/** An annuity cannot be undone, so each must gain enough over the best plan without it. A ladder can be sold. */

import { ANNUITY, DEFERRED_ANNUITY } from '../../model/products/products';
import type { Work } from '../../model/basics/pausable';
import type { Plan } from '../../model/plan/plan';
import { varied } from './decision';
import type { Effort } from './effort';
import { scaleOf, type Judge, type Proposal, type Standing } from './judge';

const IRREVOCABLE = [ANNUITY, DEFERRED_ANNUITY];
/** As shares of the least gain: under this the rough pool alone may drop an annuity, and under this the sample may. */
const CLEARLY_SHORT = 0.5;
const HARDLY_MISSED = 0.25;
/** A gain that is this close to it is no greater than what finishing a plan adds, so both are finished first. */
const CLOSE_CALL = 0.6;
/** Over this the rough pool alone may keep it. */
export const BEYOND_DOUBT = 4;

/** Whether the one is better than the other, by enough to be worth keeping any annuity in play that only it holds. */
export function pays({ leastGain }: Plan, one: Proposal, other: Proposal, scale: number): boolean {
  const isNew = IRREVOCABLE.some((product) => one.point[product] > 0 && other.point[product] === 0);
  return !isNew || other.guess - one.guess > HARDLY_MISSED * leastGain * scale;
}

/** An annuity that is hardly missed would be dropped in the end, and until then every question about it would be asked. */
export function* withoutCrumbs(judge: Judge, from: Standing): Work<never, Standing> {
  let best: Proposal = from;
  for (const product of IRREVOCABLE.filter((one) => from.point[one] > 0)) {
    const [without] = yield* judge.propose([varied(best, {}, { [product]: 0 })], from.sample);
    if (!pays(judge.plan, best, without, scaleOf(from))) best = without;
  }
  return best === from ? from : yield* judge.assess(best, from.effort);
}

export interface Vetted {
  readonly advised: Standing;
  /** For each annuity that it holds: the best plan without it. */
  readonly rivals: readonly (Standing & { readonly product: number })[];
}

interface Vetting {
  /** The plan with its amounts moved to suit, and no more. */
  resized(proposal: Proposal): Work<never, Standing>;
  /** The best plan that can be found without the product. */
  without(standing: Standing, product: number): Work<never, Standing>;
  /** The plan with its last touches, where the search gives any. */
  finished?(standing: Standing): Work<never, Standing>;
}

function* settleCloseCalls(
  { leastGain }: Plan,
  { advised, rivals }: Vetted,
  { finished }: Vetting,
): Work<never, Vetted> {
  const isClose = ({ effort, cost }: Standing) =>
    effort === advised.effort &&
    Math.abs((cost - advised.cost) / scaleOf(advised) - leastGain) < CLOSE_CALL * leastGain;
  if (!finished || !rivals.some(isClose)) return { advised, rivals };
  const others = [];
  for (const rival of rivals) others.push(isClose(rival) ? { ...rival, ...(yield* finished(rival)) } : rival);
  return { advised: yield* finished(advised), rivals: others };
}

/**
 * Drops annuities, the least useful first, until each that is left gains enough on this effort's pool. One that is not
 * held cannot stand in for one that is, since it would have to pass the same test.
 */
export function* dropNeedless(
  judge: Judge,
  from: Standing,
  effort: Effort,
  vetting: Vetting,
): Work<never, Vetted> {
  const { leastGain } = judge.plan;
  const atEffort = function* (standing: Standing) {
    return standing.effort === effort ? standing : yield* judge.assess(standing, effort);
  };
  /** The place of the rival that it beats by least, if that is under this share of what it must. */
  const shortOf = (one: Standing, rivals: readonly Pick<Standing, 'cost'>[], share: number) => {
    const costs = rivals.map(({ cost }) => cost);
    return Math.min(...costs) - one.cost < share * leastGain * scaleOf(one)
      ? costs.indexOf(Math.min(...costs))
      : -1;
  };
  if (leastGain === 0) return { advised: yield* atEffort(from), rivals: [] };
  for (let rough = from; ;) {
    const held = IRREVOCABLE.filter((product) => rough.point[product] > 0 && !rough.barred.includes(product));
    const best = (rough = { ...rough, barred: IRREVOCABLE.filter((product) => !held.includes(product)) });
    const removed = yield* judge.propose(
      held.map((product) => ({ ...best, barred: [...best.barred, product] })),
      best.sample,
    );
    // One that is hardly missed with all else as it is needs no search without it.
    const needless = removed.find(
      ({ guess }) => guess - best.guess < HARDLY_MISSED * leastGain * scaleOf(best),
    );
    if (needless) {
      rough = yield* vetting.resized(needless);
      continue;
    }
    const others: Standing[] = [];
    for (const product of held) others.push(yield* vetting.without(best, product));
    let dropped = shortOf(best, others, CLEARLY_SHORT);
    if (dropped < 0) {
      const advised = yield* atEffort(best);
      const rivals = [];
      for (const [k, other] of others.entries()) {
        const inDoubt = shortOf(best, [other], BEYOND_DOUBT) === 0;
        rivals.push({ ...(inDoubt ? yield* atEffort(other) : other), product: held[k] });
      }
      const vetted = yield* settleCloseCalls(judge.plan, { advised, rivals }, vetting);
      const close = vetted.rivals.map((rival) => (rival.effort === effort ? rival : { cost: Infinity }));
      dropped = shortOf(vetted.advised, close, 1);
      if (dropped < 0) return vetted;
    }
    rough = others[dropped];
  }
}

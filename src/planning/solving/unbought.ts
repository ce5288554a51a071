import { range } from '../../model/basics/vectors';
import { usualGroups } from '../../model/markets/history';
import { mixLimitsOf, mostInvested } from '../../model/markets/limits';
import { startingMix, type Start } from '../../model/policy/policy';
import type { Setup } from '../../model/world';

/** A smaller share of the funds than this is no purchase. */
const LEAST_SHARE = 0.01;

/**
 * The setup with its uploads ruled out, if the answer buys none of them and the other assets can take all the savings.
 * Merely trying an asset sends the search down another path, to a plan that can look different though it is about as
 * good. Searched again in this setup, the plan is the one that the user had before the upload.
 */
export function withoutUnbought(setup: Setup, answer: Start): Setup | undefined {
  const { plan, history } = setup;
  const usual = usualGroups(setup).flat();
  const limits = history.assets.map(({ id }) => plan.assetLimits[id] ?? 1);
  const uploads = range(limits.length).filter((i) => !usual.includes(i) && limits[i] > 0);
  if (uploads.length === 0 || uploads.some((i) => startingMix(answer)[i] >= LEAST_SHARE)) return undefined;
  const without = limits.map((limit, i) => (uploads.includes(i) ? 0 : limit));
  if (mostInvested(mixLimitsOf(plan, history), without) < 1) return undefined;
  const ruledOut = Object.fromEntries(uploads.map((i) => [history.assets[i].id, 0]));
  return { ...setup, plan: { ...plan, assetLimits: { ...plan.assetLimits, ...ruledOut } } };
}

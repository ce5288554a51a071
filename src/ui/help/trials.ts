import type { Lever } from '../../planning/what-would-help/levers';
import { useJobs } from '../../state/sweeps';
import type { Settled } from '../answer/parts';

/** Tries each change against the answer. An urgent one goes before the curves. */
export function useTrials(
  slot: string,
  { results, jobKey }: Settled,
  levers: readonly Lever[],
  urgent = false,
) {
  const { asked: plan, choices, policy, objective, unsearched } = results;
  const key = levers.length > 0 && !unsearched ? jobKey : undefined;
  const answer = { choices, policy, objective };
  return useJobs(slot, 'lever', key, () => levers.map((lever) => ({ plan, answer, lever })), { urgent });
}

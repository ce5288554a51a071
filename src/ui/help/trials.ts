import type { Lever } from '../../planning/what-would-help/levers';
import { solutionOf } from '../../planning/solving/solution';
import { useJobs } from '../../state/jobs';
import type { Settled } from '../answer/parts';

/** Tries each change against the answer. An urgent one goes before the curves. */
export function useTrials(
  slot: string,
  { results, jobKey }: Settled,
  levers: readonly Lever[],
  urgent = false,
) {
  const key = levers.length > 0 ? jobKey : undefined;
  const [plan, answer] = [results.asked, solutionOf(results)];
  return useJobs(slot, 'lever', key, () => levers.map((lever) => ({ plan, answer, lever })), { urgent });
}

/** The background jobs that follow an answer, and that several parts of the page share. */

import { usesSearch } from '../../model/plan/engine';
import type { Jobs } from '../../planning/jobs';
import { solutionOf } from '../../planning/solving/solution';
import type { Lever } from '../../planning/what-would-help/levers';
import { useJobs } from '../../state/jobs';
import { usePlan } from '../../state/plans';
import { jobKeyOf, useSolved } from '../../state/solving';
import type { Settled } from './parts';

/** Runs a job for each of the questions, starting from the answer. An urgent one goes before the curves. */
export function useQuestions<
  Name extends 'lever' | 'retiring' | 'lumpSum' | 'careInsurance' | 'rivals' | 'published',
>(
  slot: string,
  name: Name,
  { results, jobKey }: Settled,
  questions: readonly Omit<Jobs[Name]['input'], 'plan' | 'answer'>[],
  urgent = false,
) {
  const answered = { plan: results.asked, answer: solutionOf(results) };
  const inputs = () => questions.map((question) => ({ ...answered, ...question }) as Jobs[Name]['input']);
  return useJobs(slot, name, questions.length > 0 ? jobKey : undefined, inputs, { urgent });
}

/** Tries one change against the answer, if there is one to try. */
export function useTrial(slot: string, settled: Settled, lever: Lever | undefined) {
  const { outputs, stale, error } = useQuestions(slot, 'lever', settled, lever ? [{ lever }] : [], true);
  return { trial: stale ? undefined : outputs[0], error };
}

/** The paper's program beside a searched answer. The last answer's stands until it is solved. */
export function usePublished(settled: Settled) {
  const searched = usesSearch(settled.results.asked);
  const sweep = useQuestions('published', 'published', settled, searched ? [{}] : [], true);
  const [published] = searched ? sweep.outputs : [];
  return { sweep, rival: published?.rival, solution: sweep.stale ? undefined : published?.solution };
}

export function useTaxes({ results: { outlook, policy }, jobKey }: Settled) {
  return useJobs('taxes', 'taxes', jobKey, () => [{ plan: outlook.plan, policy }]);
}

/** The stress test of the results on show. The answer and the table share it. */
export function useStress(asking: boolean) {
  const jobKey = useSolved(jobKeyOf);
  const inputs = () => {
    const { results } = useSolved.getState();
    return results ? [{ outlook: results.outlook, policy: results.policy }] : [];
  };
  return useJobs('stress', 'stress', jobKey, asking ? inputs : undefined);
}

/** The search for the most that can be spent, which starts from the answer. */
export function useMostSpending() {
  const jobKey = useSolved(jobKeyOf);
  const shortChance = usePlan((plan) => plan.shortChance);
  const inputs = () => {
    const { results } = useSolved.getState();
    const plan = results && ({ ...results.asked, shortChance, precision: 'standard' } as const);
    return plan ? [{ plan, answer: solutionOf(results) }] : [];
  };
  const sweep = useJobs('most-spending', 'mostSpending', jobKey && `${jobKey} ${shortChance}`, inputs, {
    urgent: true,
  });
  return { sweep, found: sweep.outputs[0]?.found };
}

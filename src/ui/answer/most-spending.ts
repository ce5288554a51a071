import { planKey } from '../../planning/solving/plan-key';
import { usePlan } from '../../state/plans';
import { useSolved } from '../../state/solving';
import { useJobs } from '../../state/sweeps';

/** The search for the most that can be spent. The spending slider does not restart it. */
export function useMostSpending() {
  const solved = useSolved(({ plan }) => plan);
  const shortChance = usePlan((plan) => plan.shortChance);
  const key = solved && `${planKey(solved, 'spending', 'precision')} ${shortChance}`;
  const sweep = useJobs(
    'most-spending',
    'mostSpending',
    key,
    () => (solved ? [{ plan: { ...solved, shortChance, precision: 'standard' } }] : []),
    { urgent: true },
  );
  return { sweep, found: sweep.outputs[0]?.found };
}

export const NOTHING_CAN_BE_MET = 'No spending is safe enough: your one-off expenses alone are too large.';

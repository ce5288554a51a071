import { lazy, Suspense } from 'react';
import { usesUploads } from '../../data/setup';
import { hasRecord } from '../../planning/checking-in/standing';
import { usePlan } from '../../state/plans';
import { useSolved } from '../../state/solving';
import type { Tab } from '../../state/view';
import { Fold } from '../form/controls';
import { BenefitIncome } from './BenefitIncome';
import { Cautions } from './Cautions';
import { Offer } from './Offer';
import { WithResults } from './parts';
import { Said } from './Said';
import { Status } from './Status';
import { useStress } from './jobs';
import { includedText } from '../../planning/words/care';

const Course = lazy(() => import('../checking-in/Course'));
const Uploads = lazy(() => import('./Uploads'));
const Notes = lazy(() => import('./Notes'));

/** It is whole in the first view and brief in the others. The report says it for itself, and needs only the status. */
export function Answer({ tab }: { tab: Tab }) {
  const outlook = useSolved((solved) => solved.outlook);
  const stage = useSolved((solved) => solved.stage);
  const failed = useSolved((solved) => solved.error !== undefined);
  const kept = usePlan(hasRecord);
  const uploaded = usePlan(usesUploads);
  const stress = useStress(true);
  const stressing = !stress.finished && !stress.error;
  return (
    <div className="card answer" data-stage={stage} hidden={tab === 'report' && !failed}>
      {outlook && tab !== 'report' && (
        <div className={stage === 'stale' ? 'stale' : undefined}>
          <section aria-label="The answer" aria-live="polite" aria-busy={stage !== 'final' || stressing}>
            <Said outlook={outlook} stress={stress.stale ? undefined : stress.outputs[0]} />
          </section>
          <p className="quiet included">{includedText(outlook)}</p>
          <Offer outlook={outlook} />
          {tab === 'plan' && (
            <>
              <Suspense>{kept && <WithResults component={Course} />}</Suspense>
              <Suspense>{uploaded && <WithResults component={Uploads} />}</Suspense>
              <Cautions outlook={outlook} />
              <BenefitIncome />
              <Fold title="What this rests on">
                <Suspense>
                  <Notes outlook={outlook} />
                </Suspense>
              </Fold>
            </>
          )}
        </div>
      )}
      <Status stressing={stressing} />
    </div>
  );
}

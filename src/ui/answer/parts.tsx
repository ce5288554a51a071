import type { ComponentType } from 'react';
import type { JobName } from '../../planning/jobs';
import type { Outlook } from '../../planning/will-it-last/outlook';
import type { Results } from '../../planning/planner';
import { assumptionsText } from '../../planning/words/method';
import type { Underway } from '../../state/jobs';
import { usePlan } from '../../state/plans';
import { jobKeyOf, useSolved } from '../../state/solving';
import { useView } from '../../state/view';
import { MONEY_NAMES } from '../charts/axes';
import { warningOf } from '../charts/warning';
import { Toggle } from '../form/controls';

const CAUTIONS = {
  stale: '; not yet updated',
  preview: '; a preview, not yet optimized',
  progress: '; the best plan so far',
  quick: '; being confirmed',
  final: '',
};

export interface Shown {
  readonly outlook: Outlook;
  readonly stale: boolean;
  readonly warning?: string;
  assumptions(): string;
}

const Waiting = () => <p className="card quiet waiting">This appears once the first plan is found.</p>;

/** Gives the component the outlook on show, previews included. */
export function WithOutlook({ component: Component }: { component: ComponentType<Shown> }) {
  const outlook = useSolved((solved) => solved.outlook);
  const stale = useSolved((solved) => solved.stage === 'stale');
  const accepted = usePlan((plan) => plan.shortChance);
  if (!outlook) return <Waiting />;
  return (
    <Component
      outlook={outlook}
      stale={stale}
      warning={warningOf(outlook, accepted)}
      assumptions={() => assumptionsText(outlook.plan) + CAUTIONS[useSolved.getState().stage]}
    />
  );
}

export interface Settled {
  readonly results: Results;
  /** Names these results, for keying jobs. It is absent while newer ones are on the way. */
  readonly jobKey?: string;
}

/** Gives the component the optimiser's latest results. */
export function WithResults({ component: Component }: { component: ComponentType<Settled> }) {
  const results = useSolved((solved) => solved.results);
  const jobKey = useSolved(jobKeyOf);
  return results ? <Component results={results} jobKey={jobKey} /> : <Waiting />;
}

export function MoneyToggle() {
  const money = useView((view) => view.money);
  return (
    <Toggle
      label="Kind of money"
      options={MONEY_NAMES}
      value={money}
      onChange={(next) => useView.setState({ money: next })}
    />
  );
}

/** For the foot of a picture. */
export const unfinishedText = ({ finished }: { finished: boolean }) => (finished ? '' : '; not yet complete');

/** How far background work has come. It keeps its line when there is nothing to say, so that nothing jumps. */
export function Progress({
  sweep: { error, finished, done, asked },
  total = 1,
}: {
  sweep: Pick<Underway<JobName>, 'error' | 'finished' | 'done' | 'asked'>;
  total?: number;
}) {
  if (!asked) return <p className="progress">Waiting for the plan.</p>;
  if (error) {
    return (
      <p className="progress problem" role="alert">
        {error}
      </p>
    );
  }
  return (
    <p className={finished ? 'progress' : 'progress working'}>
      {!finished && (total > 1 ? `Calculated ${done} of ${total} plans…` : 'Working…')}
    </p>
  );
}

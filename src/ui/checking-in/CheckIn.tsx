import { useMemo, useState } from 'react';
import { messageOf } from '../../model/basics/errors';
import type { Plan } from '../../model/plan/plan';
import { planningYear } from '../../planning/checking-in/calendar';
import { checkedIn, isFirstPlan, proposal } from '../../planning/checking-in/check-in';
import { withTyped } from '../../planning/checking-in/draft';
import type { Events } from '../../planning/checking-in/steps';
import { draftKeyOf, editDraft, finishCheckIn, useDrafts } from '../../state/check-in';
import { usePlan, usePlans } from '../../state/plans';
import { useSolved } from '../../state/solving';
import { useJobs } from '../../state/jobs';
import { showAnswer } from '../../state/view';
import { WithResults, type Settled } from '../answer/parts';
import { StepButtons } from '../form/StepButtons';
import { Dialog } from '../shell/Dialog';
import { Figures } from './Figures';
import { Happened } from './Happened';

/** The years from the open plan's first to the one that is now to be planned for. */
const useYearsPassed = () => usePlan((plan) => planningYear(new Date()) - plan.startYear);

/** What the check-in needs of the old plan beyond its answer: its bands if it was the first, and its typical future after a gap. */
function useOldPlan({ results: { outlook, policy }, jobKey }: Settled, asked: Plan, years: number) {
  const [first, gap] = [isFirstPlan(asked), years > 1];
  const followed = { plan: outlook.plan, policy };
  const { scenario } = outlook.futures.typical;
  const bandsJob = useJobs('bands', 'bands', first ? jobKey : undefined, () => [followed], { urgent: true });
  const pathJob = useJobs(
    'years passed',
    'path',
    gap ? jobKey : undefined,
    () => [{ ...followed, scenario }],
    { urgent: true },
  );
  const bands = first ? (bandsJob.stale ? undefined : bandsJob.outputs[0]) : asked.firstBands;
  const path = gap && !pathJob.stale ? pathJob.outputs[0] : undefined;
  return { bands, path, awaitsPath: gap && !path, error: bandsJob.error ?? pathJob.error };
}

function Questions(settled: Settled) {
  const { outlook } = settled.results;
  const asked = usePlan((plan) => plan);
  const years = useYearsPassed();
  const key = usePlans(draftKeyOf);
  const { events: said, typed } = useDrafts((drafts) => drafts[key]) ?? {};
  const { bands, path, awaitsPath, error } = useOldPlan(settled, asked, years);
  const events = useMemo(
    (): Events => ({ rise: (1 + outlook.inflation) ** years, taken: [], ...said, years }),
    [outlook, said, years],
  );
  const proposed = useMemo(() => proposal(asked, outlook, events, path), [asked, outlook, events, path]);
  const next = withTyped(proposed, events.dead, typed);
  const [atFigures, setAtFigures] = useState(false);
  const [problem, setProblem] = useState<string>();

  const tell = (changes: Partial<Events>) =>
    editDraft((draft) => ({ events: { ...draft.events, ...changes } }));
  const type = (changes: Partial<Plan>) => {
    setProblem(undefined);
    editDraft((draft) => {
      const figures = { ...withTyped(proposed, events.dead, draft.typed), ...changes };
      return { typed: { proposed, figures, dead: events.dead } };
    });
  };
  const goOn = () => {
    if (!atFigures) return setAtFigures(true);
    try {
      finishCheckIn(checkedIn(asked, next, events.rise, bands ?? []));
      showAnswer();
    } catch (thrown) {
      setProblem(messageOf(thrown));
    }
  };
  const fault = error ?? (atFigures && problem);
  return (
    <>
      <div className="guide" key={atFigures ? 'figures' : 'events'}>
        {atFigures ? (
          <Figures plan={next} proposed={proposed} onChange={type} />
        ) : (
          <Happened advised={outlook} events={events} onChange={tell} />
        )}
        <p className="quiet">Nothing changes until the last button, and that can be undone.</p>
        {fault && (
          <p className="problem" role="alert">
            {fault}
          </p>
        )}
      </div>
      <StepButtons
        next={atFigures ? `Make my ${next.startYear} plan` : 'Next'}
        onBack={atFigures ? () => setAtFigures(false) : undefined}
        onNext={awaitsPath || (atFigures && !bands) ? undefined : goOn}
      />
    </>
  );
}

/** It asks about the old plan's advice, so it waits for that plan to be solved. */
export default function CheckIn() {
  const ready = useSolved(({ stage }) => stage === 'final');
  const error = useSolved((solved) => solved.error);
  // Another tab may finish the check-in while this one has it open.
  const due = useYearsPassed() > 0;
  return (
    <Dialog title="Yearly check-in">
      {!due ? (
        <p>This plan is already up to date.</p>
      ) : error ? (
        <p className="problem">Correct your plan first. {error}</p>
      ) : ready ? (
        <WithResults component={Questions} />
      ) : (
        <p className="quiet">Calculating what your last plan advised…</p>
      )}
    </Dialog>
  );
}

import { useState } from 'react';
import { messageOf } from '../../model/errors';
import type { Plan } from '../../model/plan';
import { planningYear } from '../../planning/checking-in/calendar';
import { carried, type Events } from '../../planning/checking-in/carrying';
import { checkedIn } from '../../planning/checking-in/check-in';
import { keepAndReplace, openDocument, undo, usePlan } from '../../state/plans';
import { notify } from '../../state/notices';
import { useSolved } from '../../state/solving';
import { useJobs } from '../../state/sweeps';
import { useView } from '../../state/view';
import { WithResults, type Settled } from '../answer/parts';
import { Dialog } from '../shell/Dialog';
import { Figures } from './Figures';
import { Happened } from './Happened';

const inDollars = (_: string, value: unknown) =>
  typeof value === 'number' && Math.abs(value) >= 100 ? Math.round(value) : value;

/** What the events lead to, in whole dollars, with last year's income as the old plan expected it. */
function proposal(asked: Plan, { outlook }: Settled['results'], events: Events): Plan {
  const { taxes } = outlook.firstYear;
  const income = taxes ? taxes.lines.agi + taxes.form.taxExemptInterest : 0;
  const unseen = asked.working && asked.pay === 0 ? asked.lastYearIncome : 0;
  const next = { ...carried(asked, outlook, events), lastYearIncome: Math.max(income, unseen) };
  return {
    ...(JSON.parse(JSON.stringify({ ...next, uploads: [] }, inDollars)) as Plan),
    uploads: next.uploads,
  };
}

function Questions({ results, jobKey }: Settled) {
  const asked = usePlan((plan) => plan);
  const { outlook, policy } = results;
  const [events, setEvents] = useState<Events>(() => {
    const years = planningYear(new Date()) - asked.startYear;
    return { years, rise: (1 + asked.inflation) ** years, taken: [] };
  });
  const [next, setNext] = useState<Plan>();
  const [problem, setProblem] = useState<string>();
  const job = useJobs('bands', 'bands', jobKey, () => [{ plan: outlook.plan, policy }], true);
  const bands = job.stale ? undefined : job.outputs[0];

  const confirm = (button: HTMLElement) => {
    const invalid = button.closest('dialog')?.querySelector<HTMLElement>('[aria-invalid=true]');
    if (invalid) return invalid.focus();
    if (!next) return setNext(proposal(asked, results, events));
    try {
      const kept = keepAndReplace(checkedIn(asked, next, events.rise, bands ?? []));
      const updated = openDocument().plan;
      notify({
        topic: 'check-in',
        kind: 'info',
        text: `Your plan now starts in ${next.startYear}. The last one is under Plans, as “${kept}”.`,
        action: { label: 'Undo the check-in', run: () => openDocument().plan === updated && undo() },
      });
      useView.setState({ tab: 'plan', dialog: undefined });
    } catch (error) {
      setProblem(messageOf(error));
    }
  };
  return (
    <>
      <div className="guide">
        {next ? (
          <Figures plan={next} onChange={(changes) => setNext((last) => last && { ...last, ...changes })} />
        ) : (
          <Happened
            advised={outlook}
            events={events}
            onChange={(changes) => setEvents((last) => ({ ...last, ...changes }))}
          />
        )}
        {next && (problem ?? job.error) && (
          <p className="problem" role="alert">
            {problem ?? job.error}
          </p>
        )}
      </div>
      <div className="actions steps">
        <button disabled={!next} onClick={() => setNext(undefined)}>
          Back
        </button>
        <button
          className="primary"
          disabled={next && !bands}
          onClick={(event) => confirm(event.currentTarget)}
        >
          {next ? `Make my ${next.startYear} plan` : 'Next'}
        </button>
      </div>
      <p className="quiet">Nothing changes until the last button, and that can be undone.</p>
    </>
  );
}

/** It asks about the old plan's advice, so it waits for that plan to be solved. */
export default function CheckIn({ onClose }: { onClose(): void }) {
  const ready = useSolved(({ stage }) => stage === 'final');
  const error = useSolved((solved) => solved.error);
  return (
    <Dialog title="Yearly check-in" onClose={onClose}>
      {error ? (
        <p className="problem">Mend your plan first. {error}</p>
      ) : ready ? (
        <WithResults component={Questions} />
      ) : (
        <p className="quiet">Working out what your last plan advised…</p>
      )}
    </Dialog>
  );
}

import { useMemo } from 'react';
import { EVERYTHING_CHOSEN } from '../../model/plan/plan';
import { sacrificesOf, type Lever } from '../../planning/what-would-help/levers';
import { reasonsOf } from '../../planning/what-would-help/reasons';
import { helps, reversed, type Difference, type Trial } from '../../planning/what-would-help/trial';
import { dollars, listText, points, vagueDollars } from '../../planning/words/numbers';
import type { Underway } from '../../state/jobs';
import { Progress, type Settled } from '../answer/parts';
import { useQuestions } from '../answer/jobs';
import { TableHead } from '../charts/NumbersTable';
import { adopt, AdoptButton } from './adopt';
import { usesSearch } from '../../model/plan/engine';
import { canBeCut } from '../../planning/will-it-last/cuts';

const PRODUCTS = ['annuity', 'deferred annuity', 'ladder'];

/** `good` is the sign of a change for the better. */
function Change({
  of,
  by,
  good,
  format,
}: {
  of: string;
  by: Difference;
  good: 1 | -1;
  format(amount: number): string;
}) {
  if (by.tie) return <td data-of={of}>A tie</td>;
  return (
    <td data-of={of} className={by.mean * good > 0 ? 'better' : 'problem'}>
      {format(Math.abs(by.mean))} {by.mean > 0 ? 'higher' : 'lower'}
    </td>
  );
}

function movedText({ purchases, tax = 0, debtCleared = 0 }: Trial): string {
  const moved = purchases.flatMap((price, k) =>
    price === undefined ? [] : `${price < 1 ? 'nothing' : dollars(price)} in the ${PRODUCTS[k]}`,
  );
  return [
    tax >= 1 && `Raising the money adds about ${vagueDollars(tax)} of tax and premiums, which is counted.`,
    debtCleared >= 1 &&
      `A death leaves about ${vagueDollars(debtCleared)} less owed on the home, which “On balance” counts and the estate does not.`,
    moved.length > 0 && `The plan then puts ${listText(moved)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** With `adopting`, each row is a change to make. Otherwise it is what the answer gains over that change. */
function Trials({ label, sweep, adopting }: { label: string; sweep: Underway<'lever'>; adopting: boolean }) {
  const rows = sweep.outputs
    .flatMap((trial, k) => {
      const lever: Lever & { usual?: string } = sweep.inputs[k].lever;
      return trial ? { lever, trial: adopting ? trial : reversed(trial) } : [];
    })
    .sort((a, b) => b.trial.gain.mean - a.trial.gain.mean);
  if (rows.length === 0) return null;
  const cuts = canBeCut(sweep.inputs[0].plan);
  const measures = ['Chance of running short', cuts && 'Chance of cuts', 'Average estate', 'On balance'];
  return (
    <table className={sweep.stale ? 'levers stale' : 'levers'} aria-label={label}>
      <TableHead labels={[adopting ? 'Change' : 'Choice', ...measures]} overButtons={adopting} />
      <tbody>
        {rows.map(({ lever, trial }) => (
          <tr key={lever.label}>
            <th scope="row">
              {lever.label}
              <small>{lever.usual ? `Against ${lever.usual}.` : movedText(trial)}</small>
            </th>
            <Change of="Chance short" by={trial.chanceShort} good={-1} format={points} />
            {cuts && <Change of="Chance of cuts" by={trial.chanceCut} good={-1} format={points} />}
            <Change of="Average estate" by={trial.estate} good={1} format={vagueDollars} />
            <td data-of="On balance">
              {trial.gain.tie
                ? 'A tie'
                : `${helps(trial) ? 'Gains' : 'Loses'} ${vagueDollars(Math.abs(trial.gain.mean))}`}
            </td>
            {adopting && (
              <td>
                <AdoptButton lever={lever} disabled={sweep.stale} />
              </td>
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Reasons(settled: Settled) {
  const { results } = settled;
  const reasons = useMemo(() => reasonsOf(results).map((lever) => ({ lever })), [results]);
  const sweep = useQuestions('reasons', 'lever', settled, reasons);
  return (
    <section className="card" aria-label="Why this plan" aria-busy={reasons.length > 0 && !sweep.finished}>
      <h2>Why this plan</h2>
      {reasons.length > 0 ? (
        <>
          <p className="quiet subtitle">
            What each choice gains over the usual thing, with all else chosen again to suit, so the gains do
            not add up. “On balance” counts each dollar of shortfall as your safety slider says. Estates are
            after tax and in today’s money, and lucky futures lift their average.
          </p>
          <Trials label="What each choice gains" sweep={sweep} adopting={false} />
          <Progress sweep={sweep} total={reasons.length} />
        </>
      ) : (
        <p>
          {usesSearch(results.asked)
            ? 'This plan buys no income and converts nothing, and it claims as you entered or as most people do.'
            : 'This is the optimizer’s own answer, and nothing has been chosen for you.'}
        </p>
      )}
      {!usesSearch(results.asked) && (
        <button
          onClick={() =>
            adopt({
              label: 'the search for the best plan',
              changes: { ...EVERYTHING_CHOSEN, buyLater: true },
            })
          }
        >
          Search for the best plan
        </button>
      )}
    </section>
  );
}

export function Sacrifices(settled: Settled) {
  const { results } = settled;
  const levers = useMemo(() => sacrificesOf(results).map((lever) => ({ lever })), [results]);
  const sweep = useQuestions('sacrifices', 'lever', settled, levers);
  if (levers.length === 0) return null;
  return (
    <section className="card" aria-label="Changes that cost something" aria-busy={!sweep.finished}>
      <h2>Changes that cost something</h2>
      <p className="quiet subtitle">
        Each is solved in full, so Adopt gives the plan that its row describes. What you give up for it is not
        counted.
      </p>
      <Trials label="What each change gains" sweep={sweep} adopting />
      <Progress sweep={sweep} total={levers.length} />
    </section>
  );
}

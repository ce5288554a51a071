import { useMemo } from 'react';
import { fundsAlone, ownChoicesOf } from '../../planning/what-would-help/own-choices';
import { helps } from '../../planning/what-would-help/trial';
import type { Outlook } from '../../planning/will-it-last/outlook';
import { fundsAloneText, ownChoicesText, pricesText } from '../../planning/words/choices';
import { notesOf } from '../../planning/words/notes';
import { showDialog } from '../../state/view';
import { adopt } from '../help/adopt';
import { useTrial } from './jobs';
import { WithResults, type Settled } from './parts';

/** What the ladder is worth, for someone who would sooner hold only funds. */
function FundsAlone(settled: Settled) {
  const { outlook } = settled.results;
  const lever = useMemo(() => fundsAlone(outlook), [outlook]);
  const { trial, error } = useTrial('funds-alone', settled, lever);
  if (!lever || error) return null;
  if (!trial) return <p className="quiet notes">Calculating the best plan with no ladder…</p>;
  return (
    <p className="quiet notes">
      {fundsAloneText(outlook, trial, true)}{' '}
      <button className="link" onClick={() => adopt(lever)}>
        Plan with no ladder
      </button>
    </p>
  );
}

/** What the choices that the user has kept for themselves cost, against the best plan. */
function OwnChoices(settled: Settled) {
  const { asked } = settled.results;
  const lever = useMemo(() => ownChoicesOf(asked), [asked]);
  const { trial, error } = useTrial('own-choices', settled, lever);
  if (!lever || error) return null;
  if (!trial) return <p className="quiet notes">Calculating what your own choices cost…</p>;
  return (
    <p className="quiet notes">
      {ownChoicesText(lever.label, trial)}{' '}
      {helps(trial) && (
        <button className="link" onClick={() => adopt({ ...lever, label: 'the best plan' })}>
          Use the best plan
        </button>
      )}
    </p>
  );
}

/** The limits that bind, what is assumed, and what doing otherwise would cost. */
export default function Notes({ outlook }: { outlook: Outlook }) {
  return (
    <>
      <p className="quiet notes">
        {notesOf(outlook).join(' ')}{' '}
        {pricesText(outlook) && (
          <button className="link" onClick={() => showDialog('prices')}>
            Enter today’s prices
          </button>
        )}
      </p>
      <WithResults component={FundsAlone} />
      <WithResults component={OwnChoices} />
    </>
  );
}

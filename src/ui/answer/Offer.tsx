import type { Outlook } from '../../planning/will-it-last/outlook';
import { verdictOf } from '../../planning/words/answer';
import { nothingMetText, offerRisksText, needsOffer } from '../../planning/words/most-spending';
import { dollars } from '../../planning/words/numbers';
import { setInputs, usePlan } from '../../state/plans';
import { useView } from '../../state/view';
import { useMostSpending } from './jobs';

function MostThatCanBeMet({ plan }: Pick<Outlook, 'plan'>) {
  const { sweep, found } = useMostSpending();
  if (sweep.error) return <p className="offer problem">{sweep.error}</p>;
  if (!sweep.finished) return <p className="offer working">Finding the most that can be met…</p>;
  if (!found) return <p className="offer">{nothingMetText(plan)}</p>;
  const amount = dollars(found.spending);
  return (
    <p className="offer">
      The most that can be met is about <strong>{amount}</strong> a year. {offerRisksText(plan, found)}{' '}
      <button className="primary" onClick={() => setInputs({ spending: found.spending })}>
        Plan for {amount}
      </button>
    </p>
  );
}

/** For spending that does not hold. A gamble is not offered as advice. */
export function Offer({ outlook }: { outlook: Outlook }) {
  const accepted = usePlan((plan) => plan.shortChance);
  return (
    <>
      {needsOffer(outlook, accepted) && <MostThatCanBeMet plan={outlook.plan} />}
      {verdictOf(outlook, accepted) === 'unmet' && (
        <p className="quiet notes">
          The charts show the least bad gamble, which is not advice.{' '}
          <button className="link" onClick={() => useView.setState({ tab: 'help' })}>
            What else would help?
          </button>
        </p>
      )}
    </>
  );
}

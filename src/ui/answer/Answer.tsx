import { spendingRange } from '../../model/policy/guardrails';
import { trimsAtOnce } from '../../planning/will-it-last/cuts';
import type { Outlook } from '../../planning/will-it-last/outlook';
import {
  adviceLines,
  assumedText,
  bindingText,
  homeText,
  legacyText,
  shortText,
  verdictOf,
  verdictText,
} from '../../planning/words/advice';
import { cautionsOf } from '../../planning/words/cautions';
import { pricesText } from '../../planning/words/choices';
import { worstCutText } from '../../planning/words/guardrails';
import { dollars, plainChance, vagueDollars } from '../../planning/words/numbers';
import { setInputs, usePlan } from '../../state/plans';
import { useSolved } from '../../state/solving';
import { showDialog, useView, type Tab } from '../../state/view';
import { NOTHING_CAN_BE_MET, useMostSpending } from './most-spending';
import { BenefitIncome } from './BenefitIncome';
import { FundsAlone } from './FundsAlone';
import { OwnChoices } from './OwnChoices';
import { WithResults } from './parts';
import { Status } from './Status';

export function KeyFigures({ outlook }: { outlook: Outlook }) {
  const { plan, measures, medianEstate, cuts, home } = outlook;
  const trims = spendingRange(plan).least < 1;
  const notes = [legacyText(outlook), trims && worstCutText(cuts), homeText(outlook)]
    .filter(Boolean)
    .join(' ');
  return (
    <div>
      <dl className="figures">
        <div>
          <dt>Chance of {shortText(plan)}</dt>
          <dd>{plainChance(measures.chanceShort.mean)}</dd>
        </div>
        {trims && (
          <div>
            <dt>Chance of ever trimming</dt>
            <dd>{plainChance(measures.chanceTrim.mean)}</dd>
          </div>
        )}
        <div>
          <dt>Likely estate{home && ' beside the home'}, in today’s money</dt>
          <dd>{vagueDollars(medianEstate)}</dd>
        </div>
      </dl>
      {notes && <p className="quiet notes">{notes}</p>}
    </div>
  );
}

/** The limits that bind, what is assumed, and the cautions. */
export function Notes({ outlook }: { outlook: Outlook }) {
  const prices = pricesText(outlook);
  return (
    <>
      <p className="quiet notes">
        {[bindingText(outlook), assumedText(outlook), prices].join(' ')}{' '}
        {prices && (
          <button className="link" onClick={() => showDialog('prices')}>
            Enter today’s prices
          </button>
        )}
      </p>
      <WithResults component={FundsAlone} />
      <WithResults component={OwnChoices} />
      {cautionsOf(outlook).map((caution) => (
        <p key={caution} className="caution">
          {caution}
        </p>
      ))}
      <BenefitIncome />
    </>
  );
}

function Offer() {
  const { sweep, found } = useMostSpending(true);
  if (sweep.error) return <p className="offer problem">{sweep.error}</p>;
  if (!sweep.finished) return <p className="offer working">Finding the most that can be met…</p>;
  if (!found) return <p className="offer">{NOTHING_CAN_BE_MET}</p>;
  const amount = dollars(found.spending);
  return (
    <p className="offer">
      The most that can be met as things stand is about <strong>{amount}</strong> a year.{' '}
      <button className="primary" onClick={() => setInputs({ spending: found.spending })}>
        Plan for {amount}
      </button>
    </p>
  );
}

/** Whether the spending holds, and then what to buy. A gamble is not offered as advice. */
export function Verdict({ outlook }: { outlook: Outlook }) {
  const accepted = usePlan((plan) => plan.shortChance);
  const verdict = verdictOf(outlook, accepted);
  return (
    <>
      <h2 className="headline" data-verdict={verdict}>
        {verdictText(outlook, accepted)}
      </h2>
      {(verdict !== 'holds' || trimsAtOnce(outlook.cuts)) && <Offer />}
      {verdict === 'unmet' ? (
        <p className="quiet">
          No annuity or mix makes this safe. The charts show the least bad gamble, which is not advice.{' '}
          <button className="link" onClick={() => useView.setState({ tab: 'help' })}>
            What else would help?
          </button>
        </p>
      ) : (
        <p className="advice">{adviceLines(outlook, true).join(' ')}</p>
      )}
    </>
  );
}

/** It is whole in the first view and brief in the others. The report says it for itself, and needs only the status. */
export function Answer({ tab }: { tab: Tab }) {
  const outlook = useSolved((solved) => solved.outlook);
  const stage = useSolved((solved) => solved.stage);
  const failed = useSolved((solved) => solved.error !== undefined);
  return (
    <section
      className="card answer"
      aria-label="The answer"
      data-stage={stage}
      hidden={tab === 'report' && !failed}
    >
      {outlook && tab !== 'report' && (
        <div className={stage === 'stale' ? 'stale' : undefined}>
          <div className="said" aria-live="polite" aria-busy={stage !== 'final'}>
            <div className="sentence">
              <Verdict outlook={outlook} />
            </div>
            <KeyFigures outlook={outlook} />
          </div>
          {tab === 'plan' && <Notes outlook={outlook} />}
        </div>
      )}
      <Status />
    </section>
  );
}

import { holdingsTable } from '../../planning/words/accounts';
import { verdictOf } from '../../planning/words/answer';
import { ladderTable } from '../../planning/words/ladder';
import { moneyTable } from '../../planning/words/money';
import { laterTable, rulesTable } from '../../planning/words/rules';
import { stepsTitle } from '../../planning/words/steps';
import { usePlan } from '../../state/plans';
import type { Settled } from '../answer/parts';
import { downloadCsv, NumbersTable } from '../charts/NumbersTable';
import { TextTable } from '../charts/TextTable';
import { Fold } from '../form/controls';
import { Timeline } from '../report/Timeline';
import { Steps } from './Steps';

/** This year's steps, with its money and its rules under them. Later years are behind a fold. */
export function FirstYear({ results, jobKey }: Settled) {
  const { outlook } = results;
  const accepted = usePlan((plan) => plan.shortChance);
  const title = stepsTitle(outlook.plan);
  if (verdictOf(outlook, accepted) === 'unmet')
    return (
      <section className="card" aria-label={title}>
        <h2>{title}</h2>
        <p>Buy nothing yet. First bring the spending within reach, or see what else would help.</p>
      </section>
    );
  const [ladder, money, rules] = [ladderTable(outlook), moneyTable(outlook), rulesTable(outlook)];
  return (
    <section className={jobKey ? 'card first-year' : 'card first-year stale'} aria-label={title}>
      <h2>{title}</h2>
      <Steps results={results} />
      <div className="abreast">
        <TextTable table={holdingsTable(outlook)} />
        <TextTable table={money} />
        <TextTable table={rules} />
      </div>
      {ladder && (
        <Fold title={ladder.title}>
          <p className="quiet">{ladder.how}</p>
          <NumbersTable label={ladder.title} numbers={ladder} />
          <button className="link" onClick={() => void downloadCsv(ladder.title, ladder)}>
            Save this list as CSV
          </button>
        </Fold>
      )}
      <Fold title="Later years">
        <Timeline outlook={outlook} />
        <TextTable table={laterTable(outlook)} />
      </Fold>
    </section>
  );
}

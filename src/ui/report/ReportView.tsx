import { useState } from 'react';
import { range } from '../../model/basics/vectors';
import type { Outlook } from '../../planning/will-it-last/outlook';
import { holdingsTable } from '../../planning/words/accounts';
import { verdictOf } from '../../planning/words/answer';
import { ladderTable } from '../../planning/words/ladder';
import { DISCLAIMER, householdText } from '../../planning/words/method';
import { moneyTable } from '../../planning/words/money';
import { notesOf } from '../../planning/words/notes';
import { dollars } from '../../planning/words/numbers';
import { riskText } from '../../planning/words/risk';
import { rulesTable } from '../../planning/words/rules';
import { stepsTitle } from '../../planning/words/steps';
import { survivorLines } from '../../planning/words/survivor';
import { openDocument, usePlan, usePlans } from '../../state/plans';
import { useSolved } from '../../state/solving';
import { Cautions } from '../answer/Cautions';
import { Offer } from '../answer/Offer';
import { WithResults, type Settled } from '../answer/parts';
import { Said } from '../answer/Said';
import { useStress } from '../answer/jobs';
import { StressTable } from '../answer/StressTable';
import { planChart } from '../charts/plan-chart';
import { spendingChart } from '../charts/spending-chart';
import { NumbersTable } from '../charts/NumbersTable';
import { TextTable } from '../charts/TextTable';
import { valueChart } from '../charts/value-chart';
import { Checkbox } from '../form/controls';
import { Steps } from '../plan/Steps';
import { Appendix } from './Appendix';
import { assumptionsOf, limitsOf } from './assumptions';
import { Picture } from './Picture';
import { Lines, Terms } from '../shell/lists';
import { Timeline } from './Timeline';
import { includedText } from '../../planning/words/care';

const LADDER_COLUMNS = 2;

function Heading({ results: { outlook }, jobKey, ready }: Settled & { ready: boolean }) {
  const name = usePlans((plans) => openDocument(plans).name);
  const provisional = useSolved(({ stage }) => stage === 'progress');
  const [today] = useState(() => new Date().toLocaleDateString('en-US', { dateStyle: 'long' }));
  return (
    <>
      <div className="heading">
        <div>
          <h2>Retirement plan{jobKey && `: ${name}`}</h2>
          <p className="quiet">
            {householdText(outlook.plan)} with {dollars(outlook.plan.savings)}. Made on {today}. {DISCLAIMER}
          </p>
        </div>
        <button className="primary" disabled={!ready} onClick={() => print()}>
          Print or save as PDF
        </button>
      </div>
      <p className="progress problem">
        {provisional
          ? 'This is the best plan so far, not the final one.'
          : !jobKey && 'This is the report for your earlier inputs.'}
      </p>
    </>
  );
}

/** Its years run down two columns, to take half of the page. */
function Bonds({ outlook }: { outlook: Outlook }) {
  const table = ladderTable(outlook);
  if (!table) return null;
  const length = Math.ceil(table.rows.length / LADDER_COLUMNS);
  const parts = range(LADDER_COLUMNS).map((k) => table.rows.slice(k * length, (k + 1) * length));
  return (
    <div className="told">
      <h3>{table.title}</h3>
      <div className="halves">
        {parts.map(
          (rows) =>
            rows.length > 0 && (
              <NumbersTable key={rows[0][0]} label={`TIPS from ${rows[0][0]}`} numbers={{ ...table, rows }} />
            ),
        )}
      </div>
      <p className="quiet">{table.how}</p>
    </div>
  );
}

/** All that someone else would need in order to carry the plan out. */
function ToDo({ results }: Settled) {
  const { outlook } = results;
  return (
    <>
      <h3>{stepsTitle(outlook.plan)}</h3>
      <Steps results={results} />
      <TextTable table={holdingsTable(outlook)} />
      <div className="halves">
        <TextTable table={moneyTable(outlook)} />
        <TextTable table={rulesTable(outlook)} />
      </div>
      <Bonds outlook={outlook} />
      <Timeline outlook={outlook} />
    </>
  );
}

function Report(settled: Settled) {
  const { results, jobKey } = settled;
  const { outlook } = results;
  const { plan } = outlook;
  const accepted = usePlan(({ shortChance }) => shortChance);
  const [appendix, setAppendix] = useState(false);
  const stress = useStress(false);
  return (
    <article className={jobKey ? 'card report' : 'card report stale'} aria-label="Report" aria-busy={!jobKey}>
      <Heading {...settled} ready={stress.finished || stress.error !== undefined} />
      <Said outlook={outlook} stress={stress.stale ? undefined : stress.outputs[0]} />
      <p className="quiet">{includedText(outlook)}</p>
      <Offer outlook={outlook} />
      <Cautions outlook={outlook} />
      <Picture chart={planChart(outlook)} />
      {verdictOf(outlook, accepted) !== 'unmet' && <ToDo {...settled} />}
      <div className="told">
        <h3>If things go worse</h3>
        <p>{riskText(outlook)}</p>
        <StressTable />
      </div>
      {plan.couple && (
        <div className="told">
          <h3>If one of you dies</h3>
          <Lines lines={survivorLines(outlook)} />
        </div>
      )}
      <Picture chart={valueChart(outlook, 'today', false)} />
      <Picture chart={spendingChart(outlook)} />
      <h3>What this rests on</h3>
      <Terms className="terms" terms={assumptionsOf(outlook)} />
      <Lines className="quiet limits" lines={[...notesOf(outlook), ...limitsOf(plan)]} />
      <div className="screen-only">
        <Checkbox label="Add the method as an appendix" value={appendix} onChange={setAppendix} />
      </div>
      {appendix && <Appendix {...settled} />}
    </article>
  );
}

export default function ReportView() {
  return <WithResults component={Report} />;
}

import { useState } from 'react';
import { DATA_SETS } from '../../data/built-in';
import { LIFE_TABLE_SOURCE } from '../../data/life-tables';
import { chosenSeries } from '../../data/setup';
import type { Plan } from '../../model/plan/plan';
import { riskText, verdictOf } from '../../planning/words/advice';
import { guardrailTables } from '../../planning/words/guardrails';
import { DISCLAIMER, householdText, proofText } from '../../planning/words/method';
import { dollars } from '../../planning/words/numbers';
import { stepsTitle } from '../../planning/words/steps';
import { survivorLines } from '../../planning/words/survivor';
import { openDocument, usePlan, usePlans } from '../../state/plans';
import { useSolved } from '../../state/solving';
import { useJobs } from '../../state/jobs';
import { KeyFigures, Notes, Verdict } from '../answer/Answer';
import { WithResults, type Settled } from '../answer/parts';
import { useRivals } from '../answer/rivals';
import { StressTable } from '../answer/StressTable';
import type { Chart } from '../charts/chart';
import { Legend } from '../charts/Figure';
import { Plot } from '../charts/Plot';
import { allocationChart } from '../charts/holding-charts';
import { fateChart, incomeCharts, taxCharts } from '../charts/income-charts';
import { NumbersTable } from '../charts/NumbersTable';
import { spendingChart } from '../charts/spending-chart';
import { valueChart } from '../charts/value-chart';
import { Fold } from '../form/controls';
import { GuardrailTables } from '../plan/Guardrails';
import { hasLadder, LadderTable, Steps } from '../plan/Steps';
import { assumptionsOf, limitsOf } from './assumptions';
import { Timeline } from './Timeline';

/** Fits both A4 and US Letter. */
const PRINT_WIDTH = 672;

/** Printing leaves no time to lay a chart out again, so a copy at the paper's width waits unseen. */
function Picture({ chart }: { chart: Chart }) {
  return (
    <figure aria-label={chart.title}>
      <h4>{chart.title}</h4>
      <p className="quiet subtitle">{chart.subtitle}</p>
      <Plot chart={chart} />
      <div className="for-print" inert>
        {chart.draw(PRINT_WIDTH)}
      </div>
      <Legend chart={chart} />
      <Fold title="Table">
        <NumbersTable label={chart.title} numbers={chart.numbers()} />
      </Fold>
    </figure>
  );
}

function Lines({ lines }: { lines: readonly string[] }) {
  return (
    <ul>
      {lines.map((line) => (
        <li key={line}>{line}</li>
      ))}
    </ul>
  );
}

function sourcesOf(plan: Plan): string[] {
  const uploaded = chosenSeries(plan).filter((series) => plan.uploads.includes(series));
  const builtIn = [DATA_SETS[plan.dataSet].source, LIFE_TABLE_SOURCE].slice(
    uploaded.length === plan.assets.length ? 1 : 0,
  );
  return [
    ...(uploaded.length > 0 ? [`Uploaded by you: ${uploaded.map(({ name }) => name).join(', ')}.`] : []),
    ...builtIn.map(({ name, years, publisher, notes }) => `${name}, ${years}. ${publisher} ${notes[0]}`),
  ];
}

/** All that someone else would need in order to carry the plan out. */
function FirstPage({ results, jobKey }: Settled) {
  const name = usePlans((plans) => openDocument(plans).name);
  const provisional = useSolved(({ stage }) => stage === 'progress');
  const [today] = useState(() => new Date().toLocaleDateString('en-US', { dateStyle: 'long' }));
  const { outlook } = results;
  const { plan } = outlook;
  return (
    <div className="first-page">
      <div className="heading">
        <div>
          <h2>Retirement plan{jobKey && `: ${name}`}</h2>
          <p className="quiet">
            {householdText(plan)} with {dollars(plan.savings)}. Made on {today}. {DISCLAIMER}
          </p>
        </div>
        <button className="primary" disabled={!jobKey} onClick={() => print()}>
          Print or save as PDF
        </button>
      </div>
      <p className="progress problem">
        {provisional
          ? 'This is the best plan so far, not the final one.'
          : !jobKey && 'This is the report for your earlier inputs.'}
      </p>
      <Verdict outlook={outlook} />
      <KeyFigures outlook={outlook} />
      <Notes outlook={outlook} />
      <h3>{stepsTitle(plan)}</h3>
      <Steps results={results} />
      {plan.couple && (
        <>
          <h3>If one of you dies</h3>
          <Lines lines={survivorLines(outlook)} />
        </>
      )}
      <h3>If markets are bad</h3>
      <p>{riskText(outlook)}</p>
    </div>
  );
}

function TaxPictures({ results: { outlook, policy }, jobKey }: Settled) {
  const { inputs, outputs } = useJobs('taxes', 'taxes', jobKey, () => [{ plan: outlook.plan, policy }]);
  if (!outputs[0]) return <p className="progress working">Working…</p>;
  const { tax, balances } = taxCharts(inputs[0].plan, outputs[0]);
  return [tax, balances].map((chart) => <Picture key={chart.title} chart={chart} />);
}

function Report(settled: Settled) {
  const { results, jobKey } = settled;
  const { outlook } = results;
  const { plan } = outlook;
  const accepted = usePlan(({ shortChance }) => shortChance);
  const advised = verdictOf(outlook, accepted) !== 'unmet';
  const { published } = useRivals(settled);
  const guardrails = guardrailTables(outlook);
  return (
    <article className={jobKey ? 'card report' : 'card report stale'} aria-label="Report" aria-busy={!jobKey}>
      <FirstPage {...settled} />
      {advised && <Timeline outlook={outlook} />}
      <h3>The risks</h3>
      <p>This same plan, kept unchanged, if things go worse. Estates are in today’s money.</p>
      <StressTable {...settled} />
      <Picture chart={valueChart(outlook, 'today', false)} />
      <Picture chart={fateChart(outlook)} />
      {guardrails.length > 0 && (
        <>
          <h3>Your guardrails</h3>
          {plan.couple && <p>They hold while you both live.</p>}
          <GuardrailTables tables={guardrails} />
        </>
      )}
      <h3>Income and holdings</h3>
      <Picture chart={spendingChart(outlook)} />
      {incomeCharts(outlook, 'today').map((chart) => (
        <Picture key={chart.title} chart={chart} />
      ))}
      <Picture chart={allocationChart(outlook, 'today', true)} />
      {plan.tax !== 'none' && <TaxPictures {...settled} />}
      {hasLadder(outlook) && (
        <>
          <h3>The TIPS ladder</h3>
          <LadderTable outlook={outlook} />
        </>
      )}
      <h3>Assumptions</h3>
      <dl className="terms">
        {assumptionsOf(outlook).map(([term, text]) => (
          <div key={term}>
            <dt>{term}</dt>
            <dd>{text}.</dd>
          </div>
        ))}
      </dl>
      <p className="quiet">{proofText(results, published)}</p>
      <h3>Data sources</h3>
      <Lines lines={sourcesOf(plan)} />
      <h3>Limits</h3>
      <Lines lines={limitsOf(plan)} />
    </article>
  );
}

export default function ReportView() {
  return <WithResults component={Report} />;
}

import { useMemo, useState } from 'react';
import { number } from '../../model/plan/inputs/kinds';
import type { FutureKind } from '../../planning/will-it-last/futures';
import { assumptionsText } from '../../planning/words/method';
import { useJobs } from '../../state/jobs';
import { usePlan } from '../../state/plans';
import { useView } from '../../state/view';
import { useTaxes } from '../answer/jobs';
import { MoneyToggle, Progress, WithOutlook, WithResults, type Settled, type Shown } from '../answer/parts';
import { Figure } from '../charts/Figure';
import { fateChart, incomeCharts, outgoingsChart, taxCharts } from '../charts/income-charts';
import { spendingChart } from '../charts/spending-chart';
import { warningOf } from '../charts/warning';
import { Fold, Toggle } from '../form/controls';
import { NumberField } from '../form/NumberField';
import { History } from './History';
import { LedgerTable } from './LedgerTable';

function Taxes(settled: Settled) {
  const sweep = useTaxes(settled);
  const [[input], [taxes]] = [sweep.inputs, sweep.outputs];
  const charts = useMemo(() => taxes && taxCharts(input.plan, taxes), [input, taxes]);
  const warning = usePlan((plan) => warningOf(settled.results.outlook, plan.shortChance));
  if (!charts) return <Progress sweep={sweep} />;
  return Object.entries(charts).map(([key, chart]) => (
    <Figure
      key={key}
      chart={chart}
      warning={warning}
      stale={sweep.stale}
      assumptions={() => assumptionsText(input.plan)}
    />
  ));
}

function Charts({ outlook, ...shown }: Shown) {
  const money = useView((view) => view.money);
  const income = useMemo(() => incomeCharts(outlook, money), [outlook, money]);
  const outgoings = useMemo(() => outgoingsChart(outlook, money), [outlook, money]);
  const fates = useMemo(() => fateChart(outlook), [outlook]);
  const spending = useMemo(() => spendingChart(outlook), [outlook]);
  const taxed = outlook.plan.tax !== 'none';
  return (
    <>
      <Figure chart={spending} {...shown} />
      <div className="duo">
        {income.map((chart, k) => (
          <Figure key={chart.title} chart={chart} {...shown} controls={k === 0 && <MoneyToggle />} />
        ))}
      </div>
      <Figure chart={outgoings} {...shown} />
      <div className={taxed ? 'duo' : undefined}>
        {taxed && <WithResults component={Taxes} />}
        <Figure chart={fates} {...shown} />
      </div>
    </>
  );
}

function OneFuture({ results: { outlook, policy }, jobKey }: Settled) {
  const { plan } = outlook;
  const [wanted, setWanted] = useState<FutureKind | number>('typical');
  const future =
    typeof wanted === 'number' ? Math.min(wanted, plan.testScenarios) : outlook.futures[wanted].scenario + 1;
  const sweep = useJobs('path', 'path', jobKey && `${jobKey} ${future}`, () => [
    { plan, policy, scenario: future - 1 },
  ]);
  if (!sweep.outputs[0]) return <Progress sweep={sweep} />;
  return (
    <LedgerTable
      label="Year by year"
      title={`Ledger of future ${sweep.inputs[0].scenario + 1}`}
      years={sweep.outputs[0]}
      stale={sweep.stale}
    >
      <Toggle<string>
        label="Which future"
        options={{ typical: 'Typical', bad: 'Bad' }}
        value={String(wanted)}
        onChange={(kind) => setWanted(kind === 'bad' ? kind : 'typical')}
      />
      <NumberField
        className="inline"
        input={number('whole', [1, plan.testScenarios], 1, 'Future', '')}
        value={future}
        onChange={setWanted}
      />
    </LedgerTable>
  );
}

export default function IncomeView() {
  return (
    <>
      <WithOutlook component={Charts} />
      <Fold title="The ledger of one future" section>
        <WithResults component={OneFuture} />
      </Fold>
      <Fold title="How would it have done in the past?" section>
        <WithResults component={History} />
      </Fold>
    </>
  );
}

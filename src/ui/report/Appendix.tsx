import { DATA_SETS } from '../../data/built-in';
import { LIFE_TABLE_SOURCE } from '../../data/life-tables';
import { filledText } from '../../planning/words/uploads';
import { seriesInUse, chosenSeries } from '../../data/setup';
import type { Plan } from '../../model/plan/plan';
import { proofText } from '../../planning/words/method';
import { laterTable } from '../../planning/words/rules';
import type { Settled } from '../answer/parts';
import { usePublished, useTaxes } from '../answer/jobs';
import { allocationChart } from '../charts/holding-charts';
import { fateChart, incomeCharts, taxCharts } from '../charts/income-charts';
import { TextTable } from '../charts/TextTable';
import { methodOf } from './assumptions';
import { Picture } from './Picture';
import { Lines, Terms } from '../shell/lists';

function sourcesOf(plan: Plan): string[] {
  const uploaded = chosenSeries(plan).filter((series) => plan.uploads.includes(series));
  const builtIn = [DATA_SETS[plan.dataSet].source, LIFE_TABLE_SOURCE].slice(
    uploaded.length === plan.assets.length ? 1 : 0,
  );
  return [
    ...(uploaded.length > 0 ? [`Uploaded by you: ${uploaded.map(({ name }) => name).join(', ')}.`] : []),
    ...uploaded.flatMap((series) => filledText(seriesInUse(plan, series)) ?? []),
    ...builtIn.map(({ name, years, publisher, notes }) => `${name}, ${years}. ${publisher} ${notes[0]}`),
  ];
}

function TaxPictures(settled: Settled) {
  const { inputs, outputs } = useTaxes(settled);
  if (!outputs[0]) return <p className="progress working">Working…</p>;
  const { tax, balances } = taxCharts(inputs[0].plan, outputs[0]);
  return [tax, balances].map((chart) => <Picture key={chart.title} chart={chart} />);
}

/** For whoever wants to check the work. */
export function Appendix(settled: Settled) {
  const { results } = settled;
  const { outlook } = results;
  const { solution: published } = usePublished(settled);
  return (
    <div className="appendix">
      <h3>Appendix: the method</h3>
      <Terms className="terms" terms={methodOf(outlook)} />
      <p className="quiet">{proofText(results, published)}</p>
      <h3>Data sources</h3>
      <Lines lines={sourcesOf(outlook.plan)} />
      <TextTable table={laterTable(outlook)} />
      {[fateChart(outlook), ...incomeCharts(outlook, 'today'), allocationChart(outlook, 'today', true)].map(
        (chart) => (
          <Picture key={chart.title} chart={chart} />
        ),
      )}
      {outlook.plan.tax !== 'none' && <TaxPictures {...settled} />}
    </div>
  );
}

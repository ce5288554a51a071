import { useMemo, useState } from 'react';
import type { Plan } from '../../model/plan/plan';
import { range } from '../../model/basics/vectors';
import type { Replay } from '../../planning/what-to-live-on/replay';
import {
  SIMPLE_NAMES,
  strategyName,
  type SimpleStrategy,
} from '../../planning/what-would-help/simple-strategies';
import { assumptionsText } from '../../planning/words/method';
import { roughDollars } from '../../planning/words/numbers';
import { usePlan } from '../../state/plans';
import { useJobs } from '../../state/jobs';
import { Figure } from '../charts/Figure';
import { ageAxis, DOLLAR_AXIS } from '../charts/axes';
import { COLOURS, seriesColour } from '../charts/palette';
import { xyChart } from '../charts/xy-chart';
import { Select } from '../form/controls';
import { LedgerTable } from './LedgerTable';
import { Progress, type Settled } from '../answer/parts';

const FEW_WINDOWS = 20;
const REPLAYED = { plan: 'The plan in use', ...SIMPLE_NAMES };

function windowsChart({ windows }: Replay) {
  const where = (short: boolean) =>
    windows.map(({ shortAt, left }) => ((shortAt !== undefined) === short ? left : undefined));
  return xyChart({
    title: 'What was left, by start year',
    subtitle: 'The final portfolio less all shortfalls, in the money of the start.',
    x: { label: 'Start year', format: String, values: windows.map(({ startYear }) => startYear) },
    y: { ...DOLLAR_AXIS, label: 'Left at the end' },
    series: [
      { name: 'Never short', shape: 'bar', colour: COLOURS.main, values: where(false) },
      { name: 'Ran short', shape: 'bar', colour: COLOURS.danger, values: where(true) },
    ],
  });
}

function hardStartsChart({ hardStarts }: Replay, { age, horizon, couple }: Plan) {
  return xyChart({
    title: 'What you would have lived on',
    subtitle: `Spending with listed expenses, in the money of the start, for the hardest starts in US history.${couple ? ' A first death lowers it.' : ''}`,
    x: ageAxis(age, horizon, 'Age during the year'),
    y: { ...DOLLAR_AXIS, label: 'A year' },
    series: hardStarts.map(({ startYear, spent }, k) => ({
      name: `From ${startYear}`,
      values: range(horizon).map((t) => spent[t]),
      colour: seriesColour(2 * k + 1),
      line: 'solid',
    })),
  });
}

function summaryOf({ windows, worst }: Replay, horizon: number): string {
  if (!worst)
    return `The years in use hold no ${horizon}-year stretch. Under “Investments and inflation”, widen them or choose the data set from 1928. Years that were filled in for an upload that you hold are never replayed.`;
  const met = windows.filter(({ shortAt }) => shortAt === undefined);
  const funded = met.filter(({ trimmed }) => !trimmed).length;
  const essentials = met.length > funded ? `, and the essentials in ${met.length}` : '';
  const how =
    worst.shortAt === undefined
      ? `left ${roughDollars(worst.left)}`
      : `first ran short at age ${worst.shortAt}`;
  return `Spending was met in full in ${funded} of ${windows.length} real ${horizon}-year stretches${essentials}. The worst start was ${worst.startYear}, which ${how}.`;
}

function Windows({ replay, stale, assumptions }: { replay: Replay; stale: boolean; assumptions(): string }) {
  const chart = useMemo(() => windowsChart(replay), [replay]);
  const [wanted, setWanted] = useState('');
  const shown = replay.windows.find(({ startYear }) => String(startYear) === wanted) ?? replay.worst;
  if (!shown) return null;
  const options = Object.fromEntries(
    replay.windows.map(({ startYear }) => [
      startYear,
      `${startYear}${startYear === replay.worst?.startYear ? ' (worst)' : ''}`,
    ]),
  );
  return (
    <>
      <Figure chart={chart} stale={stale} assumptions={assumptions} />
      <LedgerTable
        label="Year by year in history"
        title={`Ledger from ${shown.startYear}`}
        years={shown.years}
        stale={stale}
      >
        <Select label="Start year" options={options} value={String(shown.startYear)} onChange={setWanted} />
      </LedgerTable>
    </>
  );
}

export function History({ results: { outlook, policy }, jobKey }: Settled) {
  const ownMix = usePlan((plan) => plan.ownMix);
  const [which, setWhich] = useState<'plan' | SimpleStrategy>('plan');
  const sweep = useJobs('replay', 'replay', jobKey && `${jobKey} ${which} ${JSON.stringify(ownMix)}`, () => [
    { plan: { ...outlook.plan, ownMix }, policy, instead: which === 'plan' ? undefined : which },
  ]);
  const [output] = sweep.outputs;
  const replay = output && 'windows' in output ? output : undefined;
  const replayed = sweep.inputs[0]?.plan;
  const hardStarts = useMemo(
    () => (replay?.hardStarts.length ? hardStartsChart(replay, replayed) : undefined),
    [replay, replayed],
  );
  const assumptions = () => {
    const [{ plan, instead }] = sweep.inputs;
    return `${assumptionsText({ ...plan, drawInflation: replay?.actualInflation ?? false }, 'shift', 'strategy')}; ${strategyName(plan, instead ?? plan.strategy).toLowerCase()} through real history`;
  };
  return (
    <>
      <section className="card" aria-label="Through real history" aria-busy={!sweep.finished}>
        <div className="heading">
          <h2>Through real history</h2>
          <Select label="Replay" options={REPLAYED} value={which} onChange={setWhich} />
        </div>
        <div className={sweep.stale ? 'stale' : undefined}>
          {output && (
            <p className="verdict">
              {'missing' in output ? output.missing : summaryOf(output, sweep.inputs[0].plan.horizon)}
            </p>
          )}
          {replay?.worst && replay.windows.length < FEW_WINDOWS && (
            <p className="caution">
              So few stretches, nearly all of the same years, say little. The data set from 1928, under
              “Investments and inflation”, has many more.
            </p>
          )}
          {replay?.worst && (
            <p className="quiet">
              Returns are as they were, with no pessimism taken off, and inflation is{' '}
              {replay.actualInflation ? 'as it was' : 'your fixed rate, since no series covers these years'}.
              The plan was fitted on these same years and the stretches overlap, so this is an illustration,
              not an independent test.
            </p>
          )}
        </div>
        <Progress sweep={sweep} />
      </section>
      {hardStarts && <Figure chart={hardStarts} stale={sweep.stale} assumptions={assumptions} />}
      {replay && <Windows replay={replay} stale={sweep.stale} assumptions={assumptions} />}
    </>
  );
}

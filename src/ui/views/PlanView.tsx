import { useMemo, useState } from 'react';
import { spendingLevels } from '../../planning/grids';
import { assumptionsText, proofText, years } from '../../planning/wording';
import { useSolved } from '../../state/solving';
import { useVariations } from '../../state/sweeps';
import { useView } from '../../state/view';
import { etsChart } from '../charts/ets-chart';
import { Figure } from '../charts/Figure';
import { allocationChart, splitChart, valueChart } from '../charts/outlook-charts';
import { Toggle } from '../form/controls';
import { MoneyToggle, Progress, WithOutlook, type Shown } from './parts';
import { PinButton, PinnedPlan, usePinned } from './Pinned';
import { Sureness } from './Sureness';

function EtsFigure({ outlook }: Pick<Shown, 'outlook'>) {
  const current = useSolved((solved) => solved.plan);
  const plan = current ?? outlook.plan;
  const levels = spendingLevels(plan);
  const sweep = useVariations(
    'curve',
    current,
    levels.map((spending) => ({ spending })),
  );
  const { inputs, outputs } = sweep;
  const spendings = inputs.length > 0 ? inputs.map((input) => input.plan.spending) : levels;
  const chart = etsChart('Shortage as spending rises', spendings, outputs, plan.spending);
  return (
    <Figure
      chart={chart}
      stale={sweep.stale}
      assumptions={() => assumptionsText(inputs[0]?.plan ?? plan, 'spending')}
    >
      <Progress sweep={sweep} total={levels.length} />
      <p className="quiet">
        In sample, the plan is scored on the futures that it was fitted to and sells with hindsight, which
        flatters it. Out of sample, it meets new futures: trust that line. ETS is the paper’s own index;
        “years short while alive” above is the plain measure.
      </p>
    </Figure>
  );
}

function WhatWasSolved() {
  const results = useSolved((solved) => solved.results);
  const stale = useSolved(({ stage }) => stage === 'stale' || stage === 'preview');
  if (!results) return null;
  const { outlook, inSample } = results;
  return (
    <section className="card" aria-label="What was solved">
      <h2>What was solved</h2>
      <div className={stale ? 'stale' : undefined}>
        <p>{proofText(results)}</p>
        {inSample && (
          <p>
            ETS is {years(inSample.ets.mean)} years in sample and {years(outlook.measures.ets.mean)} out of
            sample.
          </p>
        )}
      </div>
    </section>
  );
}

function Charts({ outlook, ...shown }: Shown) {
  const money = useView((view) => view.money);
  const [scale, setScale] = useState<'linear' | 'log'>('linear');
  const [unit, setUnit] = useState<'dollars' | 'shares'>('shares');
  const pinned = usePinned();
  const split = useMemo(() => splitChart(outlook), [outlook]);
  const value = useMemo(
    () => valueChart(outlook, money, scale === 'log', pinned.outlook),
    [outlook, money, scale, pinned.outlook],
  );
  const allocation = useMemo(
    () => allocationChart(outlook, money, unit === 'shares'),
    [outlook, money, unit],
  );
  return (
    <>
      <PinnedPlan outlook={outlook} pinned={pinned} />
      <div className="duo">
        <Figure chart={split} {...shown} controls={<PinButton />} />
        <Figure
          chart={value}
          {...shown}
          controls={
            <>
              <MoneyToggle />
              <Toggle
                label="Scale"
                options={{ linear: 'Linear', log: 'Log' }}
                value={scale}
                onChange={setScale}
              />
            </>
          }
        />
      </div>
      <Figure
        chart={allocation}
        {...shown}
        controls={
          <Toggle
            label="Unit"
            options={{ shares: 'Shares', dollars: 'Dollars' }}
            value={unit}
            onChange={setUnit}
          />
        }
      />
      <EtsFigure outlook={outlook} />
      <Sureness />
      <WhatWasSolved />
    </>
  );
}

export default function PlanView() {
  return <WithOutlook component={Charts} />;
}

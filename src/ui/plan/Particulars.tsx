import { useMemo, useState } from 'react';
import { useView } from '../../state/view';
import { WithResults, type Shown } from '../answer/parts';
import { StressTable } from '../answer/StressTable';
import { Figure } from '../charts/Figure';
import { allocationChart, splitChart } from '../charts/holding-charts';
import { Toggle } from '../form/controls';
import { FirstYear } from './FirstYear';
import { PinButton } from './Pinned';
import { WayToPublished } from '../paper/Published';
import { Rivals } from './Rivals';
import { EtsFigure, TradeOff } from './Sweeps';

const UNITS = { shares: 'Shares', dollars: 'Dollars' };

/** All of the first view that lies below the first screen. */
export default function Particulars({ outlook, ...shown }: Shown) {
  const money = useView((view) => view.money);
  const [unit, setUnit] = useState<keyof typeof UNITS>('shares');
  const split = useMemo(() => splitChart(outlook), [outlook]);
  const allocation = useMemo(
    () => allocationChart(outlook, money, unit === 'shares'),
    [outlook, money, unit],
  );
  return (
    <>
      <WithResults component={FirstYear} />
      <div className="duo">
        <Figure chart={split} {...shown} controls={<PinButton />} />
        <Figure
          chart={allocation}
          {...shown}
          controls={<Toggle label="Unit" options={UNITS} value={unit} onChange={setUnit} />}
        />
      </div>
      <div className="duo">
        <section className="card beside" aria-label="The stress test">
          <h2>If things go worse</h2>
          <p className="quiet subtitle">With this same plan. The sliders find a new one.</p>
          <StressTable />
        </section>
        <WithResults component={Rivals} />
      </div>
      <div className="duo">
        {outlook.plan.penalty === 'lifetime' && <TradeOff outlook={outlook} />}
        <EtsFigure outlook={outlook} />
      </div>
      <WithResults component={WayToPublished} />
    </>
  );
}

import { lazy, Suspense, useMemo, useState } from 'react';
import { hasRecord } from '../../planning/checking-in/standing';
import { useView } from '../../state/view';
import { MoneyToggle, WithOutlook, type Shown } from '../answer/parts';
import { SCALES } from '../charts/axes';
import { Figure } from '../charts/Figure';
import { planChart } from '../charts/plan-chart';
import { useSettledIn } from '../charts/settled-in';
import { valueChart } from '../charts/value-chart';
import { Toggle } from '../form/controls';
import { PinnedPlan, usePinned } from './Pinned';

const Record = lazy(() => import('../checking-in/Record'));
const Particulars = lazy(() => import('./Particulars'));

function Charts({ outlook, ...shown }: Shown) {
  const money = useView((view) => view.money);
  const [scale, setScale] = useState<keyof typeof SCALES>('linear');
  const pinned = usePinned();
  const settledIn = useSettledIn();
  const sources = useMemo(() => planChart(outlook), [outlook]);
  const value = useMemo(
    () => valueChart(outlook, money, scale === 'log', pinned.outlook),
    [outlook, money, scale, pinned.outlook],
  );
  const loading = <p className="quiet">Loading…</p>;
  return (
    <>
      <Suspense>{hasRecord(outlook.plan) && <Record outlook={outlook} {...shown} />}</Suspense>
      <div className="duo">
        <Figure chart={sources} {...shown} />
        <Figure
          chart={value}
          {...shown}
          controls={
            <>
              <MoneyToggle />
              <Toggle label="Scale" options={SCALES} value={scale} onChange={setScale} />
            </>
          }
        />
      </div>
      <PinnedPlan outlook={outlook} pinned={pinned} />
      <Suspense fallback={loading}>
        {settledIn ? <Particulars outlook={outlook} {...shown} /> : loading}
      </Suspense>
    </>
  );
}

export default function PlanView() {
  return <WithOutlook component={Charts} />;
}

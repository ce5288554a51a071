import { lazy, Suspense, useEffect, type ComponentType } from 'react';
import { DISCLAIMER } from '../planning/wording';
import { TABS, useView, type Tab } from '../state/view';
import { Inputs } from './form/Inputs';
import { Sliders } from './form/Sliders';
import { Answer } from './shell/Answer';
import { Boundary } from './shell/Boundary';
import { Header } from './shell/Header';
import { Notices } from './shell/Notices';
import { useFileDrop, useUndoKeys } from './shell/window-events';

const VIEWS: Record<Tab, ComponentType> = {
  plan: lazy(() => import('./views/PlanView')),
  income: lazy(() => import('./views/IncomeView')),
  compare: lazy(() => import('./views/CompareView')),
  history: lazy(() => import('./views/HistoryView')),
  map: lazy(() => import('./views/MapView')),
  data: lazy(() => import('./data/DataView')),
  paper: lazy(() => import('./paper/PaperView')),
  report: lazy(() => import('./views/ReportView')),
};

function Views() {
  const tab = useView((view) => view.tab);
  const View = VIEWS[tab];
  return (
    <div className="views" id="views" tabIndex={-1}>
      <nav className="tabs" aria-label="Views">
        {(Object.keys(TABS) as Tab[]).map((one) => (
          <button
            key={one}
            aria-current={one === tab ? 'page' : undefined}
            onClick={() => useView.setState({ tab: one })}
          >
            {TABS[one]}
          </button>
        ))}
      </nav>
      <Boundary key={tab}>
        <Suspense fallback={<p className="quiet">Loading…</p>}>
          <View />
        </Suspense>
      </Boundary>
    </div>
  );
}

export function App() {
  const theme = useView((view) => view.theme);
  useEffect(() => document.documentElement.setAttribute('data-theme', theme), [theme]);
  useUndoKeys();
  const dragging = useFileDrop();
  return (
    <Boundary>
      <button className="skip" onClick={() => document.getElementById('views')?.focus()}>
        Skip to the charts
      </button>
      <Header />
      <Notices />
      <main className={dragging ? 'page dropping' : 'page'}>
        <Answer />
        <div className="sidebar">
          <Sliders />
          <Inputs />
        </div>
        <Views />
      </main>
      <footer>
        <p>{DISCLAIMER} Nothing that you enter leaves this browser.</p>
        <p>
          The method is from “Optimal Allocation of Retirement Portfolios” by Pertaia, Lane, Murphy and
          Uryasev.
        </p>
      </footer>
    </Boundary>
  );
}

import { lazy, Suspense } from 'react';
import { receiveFiles } from '../../state/imports';
import { openDocument, redo, undo, usePlans } from '../../state/plans';
import { showDialog, TABS, useView, type Tab } from '../../state/view';
import { FileButton } from '../form/controls';
import { Boundary } from './Boundary';

const DIALOGS = {
  guide: lazy(() => import('../form/Guide')),
  checkIn: lazy(() => import('../checking-in/CheckIn')),
  prices: lazy(() => import('../form/Prices')),
  data: lazy(() => import('../data/DataDialog')),
  plans: lazy(() => import('./PlansDialog')),
  share: lazy(() => import('./ShareDialog')),
};

function Tabs() {
  const tab = useView((view) => view.tab);
  return (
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
  );
}

function OpenDialog() {
  const name = useView((view) => view.dialog);
  if (!name) return null;
  const Open = DIALOGS[name];
  return (
    <Boundary key={name}>
      <Suspense>
        <Open />
      </Suspense>
    </Boundary>
  );
}

export function Header() {
  const name = usePlans((plans) => openDocument(plans).name);
  const canUndo = usePlans(({ past }) => past.length > 0);
  const canRedo = usePlans(({ future }) => future.length > 0);
  return (
    <header>
      <div className="brand">
        <img src="./icon.svg" alt="" width={32} height={32} />
        <h1>Longview</h1>
        <p className="plan-name" title={name}>
          {name}
        </p>
      </div>
      <Tabs />
      <div className="actions tools">
        <button disabled={!canUndo} onClick={undo}>
          Undo
        </button>
        <button disabled={!canRedo} onClick={redo}>
          Redo
        </button>
        <FileButton label="Upload CSV" onFiles={receiveFiles} />
        <button onClick={() => showDialog('plans')}>Plans</button>
        <button onClick={() => showDialog('share')}>Share</button>
      </div>
      <OpenDialog />
    </header>
  );
}

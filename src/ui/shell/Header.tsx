import { lazy, Suspense, useState } from 'react';
import { openDocument, redo, undo, usePlans } from '../../state/plans';

const DIALOGS = { plans: lazy(() => import('./PlansDialog')), share: lazy(() => import('./ShareDialog')) };

export function Header() {
  const name = usePlans((plans) => openDocument(plans).name);
  const canUndo = usePlans(({ past }) => past.length > 0);
  const canRedo = usePlans(({ future }) => future.length > 0);
  const [open, setOpen] = useState<keyof typeof DIALOGS>();
  const Open = open && DIALOGS[open];
  return (
    <header>
      <h1>
        <img src="./icon.svg" alt="" width={32} height={32} /> Longview
      </h1>
      <p className="plan-name">{name}</p>
      <div className="actions">
        <button disabled={!canUndo} onClick={undo}>
          Undo
        </button>
        <button disabled={!canRedo} onClick={redo}>
          Redo
        </button>
        <button onClick={() => setOpen('plans')}>Plans</button>
        <button onClick={() => setOpen('share')}>Share</button>
      </div>
      <Suspense>{Open && <Open onClose={() => setOpen(undefined)} />}</Suspense>
    </header>
  );
}

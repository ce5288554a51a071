import { useState } from 'react';
import { ownedLaddersWorth } from '../../model/products/owned';
import { householdText } from '../../planning/words/method';
import { dollars } from '../../planning/words/numbers';
import { downloadPlan } from '../../state/download';
import {
  addDocument,
  FIRST_DOCUMENT,
  openDocument,
  removeDocument,
  rename,
  reset,
  switchTo,
  usePlans,
} from '../../state/plans';
import { openPlanFile } from '../../state/sharing';
import { closeDialog, setTheme, THEMES, useView } from '../../state/view';
import { FileButton, Select, TextField } from '../form/controls';
import { Examples } from '../form/Examples';
import { Dialog } from './Dialog';

function PlanRow({ id }: { id: string }) {
  const { documents, openId } = usePlans();
  const [deleting, setDeleting] = useState(false);
  const { name, plan } = documents[id];
  return (
    <li>
      <label className="check">
        <input type="radio" name="open-plan" checked={id === openId} onChange={() => switchTo(id)} />
        <span>
          {name || 'Unnamed'}
          <small>
            {householdText(plan)} with {dollars(plan.savings + ownedLaddersWorth(plan))}, spending{' '}
            {dollars(plan.spending)}
          </small>
        </span>
      </label>
      <button
        className={deleting ? 'danger' : undefined}
        aria-label={`${deleting ? 'Delete for good' : 'Delete'}: ${name}`}
        onClick={() => (deleting ? removeDocument(id) : setDeleting(true))}
        onBlur={() => setDeleting(false)}
      >
        {deleting ? 'Delete for good' : 'Delete'}
      </button>
    </li>
  );
}

export default function PlansDialog() {
  const plans = usePlans();
  const theme = useView((view) => view.theme);
  const open = openDocument(plans);
  const byName = Object.entries(plans.documents).sort(([, a], [, b]) =>
    a.name.localeCompare(b.name, 'en', { numeric: true }),
  );
  return (
    <Dialog title="Your plans">
      <p className="quiet">
        They are kept in this browser as you work. Save a file to keep one anywhere else.
      </p>
      <ul className="rows" aria-label="Plans">
        {byName.map(([id]) => (
          <PlanRow key={id} id={id} />
        ))}
      </ul>
      <TextField label="Name of the open plan" value={open.name} onChange={rename} />
      <div className="actions">
        <button onClick={() => addDocument({ name: 'New plan', plan: FIRST_DOCUMENT.plan })}>New plan</button>
        <button onClick={() => addDocument(open)}>Make a copy</button>
        <button onClick={() => downloadPlan(open)}>Save as a file</button>
        <FileButton
          label="Open a plan file"
          accept=".json"
          onFiles={(files) => void Promise.all(files.map(openPlanFile)).then(closeDialog)}
        />
        <button
          onClick={() => {
            reset();
            closeDialog();
          }}
        >
          Reset to the example
        </button>
      </div>
      <p className="quiet">Undo takes back a reset.</p>
      <Examples />
      <Select label="Appearance" options={THEMES} value={theme} onChange={setTheme} />
    </Dialog>
  );
}

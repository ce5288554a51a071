import type { Lever } from '../../planning/what-would-help/levers';
import { dismiss, notify } from '../../state/notices';
import { setInputs, undo, usePlans } from '../../state/plans';

const TOPIC = 'adopted';

export function adopt({ label, changes }: Lever): void {
  setInputs(changes, false);
  notify({
    topic: TOPIC,
    kind: 'info',
    text: `Adopted: ${label}.`,
    action: { label: 'Undo this', run: undo },
  });
  // Once the plan has changed again, the offer would take back the wrong thing.
  const stop = usePlans.subscribe(() => {
    dismiss(TOPIC);
    stop();
  });
}

export const AdoptButton = ({ lever, disabled }: { lever: Lever; disabled: boolean }) => (
  <button disabled={disabled} aria-label={`Adopt: ${lever.label}`} onClick={() => adopt(lever)}>
    Adopt
  </button>
);

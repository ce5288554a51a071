import { useEffect, useId, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { closeDialog } from '../../state/view';

/** In a text field, Escape takes back what is being typed. It must not close the dialog as well. */
function keepOpenWhileTyping(event: KeyboardEvent): void {
  const { key, target } = event;
  if (key === 'Escape' && target instanceof HTMLInputElement && target.type === 'text' && !target.readOnly)
    event.preventDefault();
}

export function Dialog({ title, wide, children }: { title: string; wide?: boolean; children: ReactNode }) {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      ref={dialog}
      className={wide ? 'wide' : undefined}
      aria-labelledby={id}
      onClose={closeDialog}
      onKeyDownCapture={keepOpenWhileTyping}
    >
      <div className="heading">
        <h2 id={id}>{title}</h2>
        <button onClick={() => dialog.current?.close()}>Close</button>
      </div>
      {children}
    </dialog>
  );
}

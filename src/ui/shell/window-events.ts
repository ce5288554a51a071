import { useEffect, useState } from 'react';
import { receiveFiles } from '../../state/imports';
import { redo, undo } from '../../state/plans';

export function useUndoKeys(): void {
  useEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      // A text field has an undo of its own.
      const typing = event.target instanceof Element && event.target.matches('input[type=text], textarea');
      const key = event.key.toLowerCase();
      if (typing || !(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
      event.preventDefault();
      (key === 'y' || event.shiftKey ? redo : undo)();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);
}

/** Takes files dropped or pasted anywhere on the page. It tells whether one is being dragged over it. */
export function useFileDrop(): boolean {
  const [dragging, setDragging] = useState(false);
  useEffect(() => {
    const listeners = new AbortController();
    const { signal } = listeners;
    const onDrag = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDragging(event.type === 'dragover');
      if (event.type === 'drop') receiveFiles(event.dataTransfer.files);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, onDrag, { signal });
    // Cells copied from a spreadsheet come with a picture of themselves, which is no file of the user's.
    const onPaste = ({ clipboardData }: ClipboardEvent) =>
      receiveFiles([...(clipboardData?.files ?? [])].filter(({ type }) => !type.startsWith('image/')));
    addEventListener('paste', onPaste, { signal });
    return () => listeners.abort();
  }, []);
  return dragging;
}

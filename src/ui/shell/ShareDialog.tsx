import { useEffect, useState } from 'react';
import { downloadPlan } from '../../state/download';
import { fragmentOf } from '../../state/link';
import { openDocument, usePlans } from '../../state/plans';
import { Dialog } from './Dialog';

export default function ShareDialog() {
  const open = usePlans(openDocument);
  const [link, setLink] = useState<string | null>();
  const [copied, setCopied] = useState('');
  useEffect(() => {
    void fragmentOf(open).then((fragment) =>
      setLink(fragment ? location.origin + location.pathname + fragment : null),
    );
  }, [open]);
  const copy = async (text: string) => {
    try {
      await navigator.clipboard.writeText(text);
      setCopied('Copied.');
    } catch {
      setCopied('The browser would not copy it. Select the link and copy it yourself.');
    }
  };
  return (
    <Dialog title="Share this plan">
      {link === null && (
        <p role="alert">
          This plan’s uploaded data will not fit in a link. Send it as a file instead: the file holds
          everything.
        </p>
      )}
      {link && (
        <>
          <p>
            The link holds the whole plan, with your savings and ages, so anyone who has it can read them. No
            server is sent any of it.
          </p>
          <label className="field">
            Link
            <textarea readOnly rows={4} value={link} onFocus={(event) => event.target.select()} />
          </label>
        </>
      )}
      <div className="actions">
        {link && (
          <button className="primary" onClick={() => void copy(link)}>
            Copy the link
          </button>
        )}
        <button onClick={() => downloadPlan(open)}>Save as a file</button>
        <output>{copied}</output>
      </div>
    </Dialog>
  );
}

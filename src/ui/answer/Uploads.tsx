import { useMemo } from 'react';
import { withoutUploads } from '../../planning/what-would-help/uploads';
import { uploadsText } from '../../planning/words/uploads';
import { useTrial } from './jobs';
import type { Settled } from './parts';

/** Whether the plan buys the user's own series, and what that gains. */
export default function Uploads(settled: Settled) {
  const { outlook } = settled.results;
  const lever = useMemo(() => withoutUploads(outlook), [outlook]);
  const { trial, error } = useTrial('without-uploads', settled, lever);
  const text = uploadsText(outlook, trial);
  if (!text) return null;
  return (
    <p className="notes">
      {text} {lever && !trial && !error && 'Calculating what that gains…'}
    </p>
  );
}

import { useMemo } from 'react';
import { courseText, keptCourse } from '../../planning/checking-in/course';
import type { Settled } from '../answer/parts';
import { adopt } from '../help/adopt';
import { useTrial } from '../answer/jobs';

/** After a check-in: what has changed in the advice, and what that gains. A rough plan would cry wolf, so it waits for the search. */
export default function Course(settled: Settled) {
  const { results, jobKey } = settled;
  const kept = useMemo(() => keptCourse(results), [results]);
  const { trial } = useTrial('course', settled, kept);
  const text = jobKey && courseText(results, trial);
  return (
    text && (
      <p className="course">
        {text}{' '}
        {kept && (
          <button className="link" onClick={() => adopt(kept)}>
            Keep my course
          </button>
        )}
      </p>
    )
  );
}

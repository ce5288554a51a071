/** Long work pauses often, so that its caller can show progress or give up. `undefined` is a pause with no news. */
export type Work<Report, Result> = Generator<Report | undefined, Result, void>;

/** The same work with its reports translated. */
export function* reporting<From, To, Result>(
  work: Work<From, Result>,
  translate: (report: From) => To | undefined,
): Work<To, Result> {
  try {
    for (;;) {
      const step = work.next();
      if (step.done) return step.value;
      yield step.value === undefined ? undefined : translate(step.value);
    }
  } finally {
    // When the caller gives up, the inner work must still release what it holds.
    work.return(undefined as Result);
  }
}

/** The same work with no reports. */
export function quietly<Result>(work: Work<unknown, Result>): Work<never, Result> {
  return reporting<unknown, never, Result>(work, () => undefined);
}

/** Runs the work to its end without a break. */
export function finish<Report, Result>(
  work: Work<Report, Result>,
  onReport?: (report: Report) => void,
): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    if (step.value !== undefined) onReport?.(step.value);
  }
}

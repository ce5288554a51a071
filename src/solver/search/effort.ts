/**
 * The number of futures behind a point on a curve, a slider's step, a plan that is compared with the answer, and the answer itself.
 * Each pool is the start of the next.
 */
export const POOL = { sketch: 1000, slider: 1000, rough: 2000, final: 12_000 };

export type Effort = keyof typeof POOL;

/** The number that stand in for each pool while a step is looked for. */
export const SAMPLE: Record<Effort, number> = { sketch: 100, slider: 240, rough: 160, final: 600 };

/** The number on which the mix of the first, provisional plan is found. Nothing later depends on it. */
export const FIRST_LOOK = 30;

/** How often each question may be asked. */
export const ROUNDS: Record<Effort, number> = { sketch: 2, slider: 0, rough: 4, final: 1 };

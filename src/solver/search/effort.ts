import type { Plan } from '../../model/plan/plan';
import { reacts } from './dials';

/**
 * The number of futures behind a curve's first outline, a point on it, a slider's step, a plan that is compared with the
 * answer, and the answer itself. Each pool is the start of the next.
 */
export const POOL = { outline: 100, sketch: 800, slider: 500, rough: 2000, final: 12_000 };

export type Effort = keyof typeof POOL;

/** Where the estate's worth falls as it grows, lucky futures make less than half the noise, and half of the final pool does. */
export const poolSize = ({ estateHalves }: Pick<Plan, 'estateHalves'>, effort: Effort) =>
  effort === 'final' && estateHalves > 0 ? POOL.final / 2 : POOL[effort];

/** The number that stand in for each pool while a step is looked for. */
export const SAMPLE: Record<Effort, number> = {
  outline: 30,
  sketch: 72,
  slider: 120,
  rough: 120,
  final: 400,
};

/** Where costs vary over the futures by more than this share of savings + |objective|, samples grow with them, up to so many times. */
const NOISY = { spread: 0.6, most: 2 };
/** Without the guardrails' dials there are half as many slopes, and each can have more futures. */
const WITHOUT_DIALS = 1.5;

/** Only an answer and the plans that it is compared with get larger samples. */
export function sampleSize(plan: Plan, effort: Effort, spread: number): number {
  if (effort !== 'rough' && effort !== 'final') return SAMPLE[effort];
  const noise = Math.min(NOISY.most, Math.max(1, spread / NOISY.spread));
  return SAMPLE[effort] * noise * (reacts(plan) ? 1 : WITHOUT_DIALS);
}

/** How often each question may be asked. */
export const ROUNDS: Record<Effort, number> = { outline: 0, sketch: 4, slider: 0, rough: 4, final: 1 };

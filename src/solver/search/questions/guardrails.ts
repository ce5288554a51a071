import { sum } from '../../../model/basics/vectors';
import { FIRST_DIAL, varied, type Decision } from '../decision';
import { DIALS, settingOf } from '../dials';
import type { Asking, Options } from './question';

/** A line that no future crosses has no slope, so each is tried across its range. */
const LINES = [0.6, 0.8, 0.95, 1.1, 1.3];
// prettier-ignore
const HURDLES = [[0, 0], [0, 1.2], [0.7, 0.9], [0.7, 1.6], [1.1, 1.4], [1.5, 1.8], [2.2, 2.6]];
const CUTOFFS = [0, 0.5, 0.65, 0.8, 0.95];
const SHARES = [0.2, 0.4, 1];
const RAISES = [0.15, 0.3, 0.6, 1.2];
const TRIMS = [0.5, 0.8, 1.2, 2, 4];
// prettier-ignore
const ADAPTING = [[0, 1.5], [0.5, 1], [1, 1.5], [1, 2.5], [2, 1.1], [2, 1.5], [2, 2]];
/** How many of each are tried once all have been. */
const NEAREST = 2;
/** A long step can leave a dial this far from them all, where no future crosses its line. All are then tried again. */
const ADRIFT = 0.25;

export function withDials(
  from: Decision,
  values: Partial<Record<(typeof DIALS)[number]['name'], number>>,
): Decision {
  const settings = DIALS.flatMap((dial, k) => {
    const value = values[dial.name];
    return value === undefined ? [] : [[FIRST_DIAL + k, settingOf(dial, value)]];
  });
  return varied(from, {}, Object.fromEntries(settings));
}

/** With no line for a later annuity, its other numbers mean nothing. */
const mayBuy = ({ point }: Decision) =>
  DIALS.some(({ name }, k) => (name === 'hurdle' || name === 'lastHurdle') && point[FIRST_DIAL + k] > 0);

export const guardrailQuestions: Asking = (plan) => {
  const scans = [
    LINES.map((line) => ({ line })),
    TRIMS.map((trim) => ({ trim })),
    RAISES.map((raise) => ({ raise })),
    HURDLES.map(([hurdle, lastHurdle]) => ({ hurdle, lastHurdle })),
    CUTOFFS.map((cutoff) => ({ cutoff })),
    SHARES.map((share) => ({ share })),
    ADAPTING.map(([slope, start]) => ({ slope, start })),
  ].filter(([first]) => DIALS.some(({ name, matters }) => name in first && matters(plan)));
  const steps = scans.map((scan): Options => (current, near) => {
    if (('cutoff' in scan[0] || 'share' in scan[0]) && !mayBuy(current)) return [];
    const options = scan.map((values) => withDials(current, values));
    const distance = ({ point }: Decision) =>
      sum(point.map((value, k) => Math.abs(value - current.point[k])));
    const nearest = options.toSorted((a, b) => distance(a) - distance(b)).slice(0, NEAREST);
    return [near && distance(nearest[0]) < ADRIFT ? nearest : options];
  });
  return steps.length > 0 ? [{ steps }] : [];
};

import { COLOURS } from './palette';
import type { Series } from './xy-spec';

/** The two bands of an outlook's five percentiles. */
export function bands([lowest, low, , high, highest]: readonly Series['values'][]): Series[] {
  const band = (
    name: string,
    from: number,
    values: Series['values'],
    upper: Series['values'],
    opacity: number,
  ): Series => ({
    name,
    values,
    upper: { names: [`${from}th percentile`, `${100 - from}th percentile`], values: upper },
    colour: COLOURS.main,
    opacity,
  });
  return [band('9 in 10 futures', 5, lowest, highest, 0.12), band('Half of futures', 25, low, high, 0.22)];
}

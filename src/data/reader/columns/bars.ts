import { range, sum } from '../../../model/basics/vectors';

const FEWEST_BARS = 20;
const MOST_COLUMNS = 8;
/** Vendors' highs and lows are now and then wrong. */
const BRACKETED_SHARE = 0.95;
/** An open and a close change places on about half of all rows, and two assets hardly ever. */
const CROSSING_SHARE = 0.2;

type Values = readonly number[];

function closeOfFour(four: readonly Values[]): Values | undefined {
  const { length } = four[0];
  if (length < FEWEST_BARS || four.some((values) => values.length !== length)) return undefined;
  const [low, a, b, high] = four.toSorted((one, other) => sum(one) - sum(other));
  const rows = range(length - 1);
  const share = (test: (k: number) => boolean) => rows.filter(test).length / rows.length;
  const bracketed = share(
    (k) => low[k] > 0 && low[k] <= Math.min(a[k], b[k]) && Math.max(a[k], b[k]) <= high[k],
  );
  const crossing = share((k) => (a[k] - b[k]) * (a[k + 1] - b[k + 1]) < 0);
  if (bracketed < BRACKETED_SHARE || crossing < CROSSING_SHARE) return undefined;
  // An open lies near the close before it.
  const overnight = (close: Values, open: Values) => sum(rows.map((k) => Math.abs(open[k + 1] - close[k])));
  return overnight(a, b) < overnight(b, a) ? a : b;
}

/** The index of the close, where four neighbouring columns behave as an open, high, low and close in any order. */
export function closeByValues(columns: readonly Values[]): number | undefined {
  for (let first = 0; first + 4 <= Math.min(columns.length, MOST_COLUMNS); first++) {
    const close = closeOfFour(columns.slice(first, first + 4));
    if (close) return columns.indexOf(close);
  }
  return undefined;
}

import { range } from '../../model/basics/vectors';
import type { Ledger } from '../../model/ledger';
import { YearEnds, type YearEnd } from '../../model/ledger/year-end';
import { isNamed } from '../words/numbers';
import { stepFor } from '../words/rounding';

/** How much better or worse than in an ordinary year stocks could do. */
const CHANGES = [-0.5, -0.4, -0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3, 0.4];
const MOST_ROWS = 6;
/** In choosing the rows, a point of the share in stocks counts as much as this share of spending or savings. */
const POINT = { spending: 0.005, savings: 0.01 };

/** How far from the truth a reader would be who went part of the way between a row's neighbours. */
function lossWithout(rows: readonly YearEnd[], k: number): number {
  const [low, row, high] = rows.slice(k - 1, k + 2);
  const along = (row.savings - low.savings) / (high.savings - low.savings);
  const error = (key: 'stocks' | 'spending' | 'annuity') =>
    Math.abs(low[key] + along * (high[key] - low[key]) - row[key]);
  const points = [
    100 * error('stocks'),
    error('spending') / (POINT.spending * row.spending) || 0,
    error('annuity') / (POINT.savings * row.savings),
  ];
  // Among rows that all lie on a line, those that are left are evenly spread.
  return Math.max(...points) + (high.savings - low.savings) / row.savings;
}

/** The first year's end at a few round levels of savings, from the lowest. They are those at which the rules bend most. */
export function yearEndsOf(ledger: Ledger, scenario: number): YearEnd[] {
  const ends = new YearEnds(ledger, scenario);
  const ordinary = ends.after(0).savings;
  const slope = ends.after(1).savings - ordinary;
  if (!isNamed(slope, ledger.world.plan)) return [];
  const step = stepFor(slope / 10, 1);
  const levels = new Set(CHANGES.map((change) => step * Math.round((ordinary + change * slope) / step)));
  let rows = [...levels].map((savings) => ({ ...ends.after((savings - ordinary) / slope), savings }));
  while (rows.length > MOST_ROWS) {
    const losses = range(rows.length - 2).map((k) => lossWithout(rows, k + 1));
    rows = rows.toSpliced(1 + losses.indexOf(Math.min(...losses)), 1);
  }
  return rows;
}

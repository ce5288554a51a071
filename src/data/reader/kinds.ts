import { median } from './date-column';
import { PERIODS_A_YEAR, type Survey } from './observations';
import type { Frequency, Kind } from './reading';
import { says } from './words';

export interface Evidence {
  readonly headers: readonly string[];
  readonly preamble: string;
  readonly survey: Survey;
  readonly values: readonly number[];
  readonly frequency: Frequency;
}

/** A typical value above this is no return, even in percent, when the column is never negative. */
const LEAST_PRICE: Record<Frequency, number> = {
  daily: 0.2,
  weekly: 0.6,
  monthly: 2.5,
  quarterly: 6,
  yearly: 40,
};
/** A typical move, scaled to a year, is a decimal below the first of these and a percentage above the second. */
const MOST_DECIMAL = { yearly: 0.4, shorter: 0.2 };
const LEAST_PERCENT = 2;
/** Prices seldom halve or double from one row to the next. Returns do so most of the time. */
const SMOOTH_SHARE = 0.8;

const saysPrices = (headers: readonly string[]) =>
  says('close', ...headers) || says('quote', ...headers) || says('adjusted', ...headers);

/** Which of the two units returns without a percent sign are in: one if it is plain, or else both. */
function unitsOf({ headers, preamble, values, frequency }: Evidence): Kind[] {
  const moves = values.filter((value) => value !== 0).map(Math.abs);
  if (moves.length === 0) return ['decimal'];
  const typical = median(moves) * Math.sqrt(PERIODS_A_YEAR[frequency]);
  const small = typical <= MOST_DECIMAL[frequency === 'yearly' ? 'yearly' : 'shorter'];
  // One impossible loss may be a slip in a column of decimals, so it alone does not turn them into percent.
  const losses = values.filter((value) => value <= -1).length;
  if (typical >= LEAST_PERCENT || (!small && losses > 1)) return ['percent'];
  const labelled = says('percent', ...headers, ...preamble.split('\n').slice(-2));
  if (small) return labelled || losses > 1 ? ['percent', 'decimal'] : ['decimal'];
  return labelled ? ['percent'] : ['percent', 'decimal'];
}

/** The kinds that a column could be, judged on its own. */
export function possibleKinds(evidence: Evidence): Kind[] {
  const { headers, preamble, survey, values, frequency } = evidence;
  if (survey.percents > survey.numbers / 2) return ['percent'];
  if (survey.currencies > 0) return ['prices'];
  const typical = median(values);
  const steps = values.slice(1).map((value, k) => value / values[k]);
  const rough = steps.filter((ratio, k) => !(values[k] > 0 && ratio > 0.5 && ratio < 2)).length;
  const smooth = rough <= (1 - SMOOTH_SHARE) * steps.length;
  const negatives = values.filter((value) => value < 0).length;
  const saysReturns = says('returns', ...headers) || says('percent', ...headers);
  // “Value” and “S&P 500 Index” head yearly returns as often as prices, and a few rows cannot tell which.
  const vague =
    frequency === 'yearly' &&
    !headers.some((header) => says('generic', header) && !/val|wert|index/i.test(header));
  const label = saysPrices(headers) && !saysReturns && !vague;

  if (says('yield', ...headers) && smooth && typical < LEAST_PRICE.yearly) return ['prices', 'percent'];
  // A price that is wrongly zero or negative must be refused as such, not taken for a return.
  if (
    negatives <= Math.max(1, values.length / 50) &&
    typical > LEAST_PRICE[frequency] &&
    (negatives === 0 || rough <= 2 || smooth)
  )
    return ['prices'];
  if (label && (smooth || (rough <= 2 && says('generic', ...headers)))) return ['prices'];
  if (values.some((value) => value <= 0)) return unitsOf(evidence);

  const nearOne = typical > 0.9 && typical < 1.3 && smooth;
  if (nearOne) return values[0] === 1 ? ['prices'] : ['prices', 'factor', 'percent'];
  const named =
    saysReturns ||
    says('returns', preamble.split('\n').at(-1) ?? '') ||
    headers.some((header) => /inflation/i.test(header));
  const units = unitsOf(evidence);
  if (!smooth && steps.length > 3) return units;
  if (
    values[0] === 1 ||
    (frequency !== 'yearly' && smooth && values.length > 24 && typical > LEAST_PRICE[frequency] / 2 && !named)
  )
    return ['prices'];
  return named || (units.length === 1 && units[0] === 'decimal') ? units : ['prices', ...units];
}

/**
 * Narrows each column's kinds by its neighbours, since one table is in one unit. A column that is never negative, like
 * cash, follows the plain cases among the rest. One that disagrees with them becomes a question.
 */
export function settleKinds(columns: readonly (Evidence | undefined)[]): Kind[][] {
  const own = columns.map((evidence) => (evidence ? possibleKinds(evidence) : []));
  const bare = (k: number) => columns[k]?.survey.percents === 0 && columns[k].survey.currencies === 0;
  const swings = (k: number) => columns[k]?.values.some((value) => value < 0) ?? false;
  const plain = new Set(
    own.flatMap((kinds, k) =>
      kinds.length === 1 && bare(k) && (swings(k) || kinds[0] === 'prices') ? kinds : [],
    ),
  );
  const units = (['percent', 'decimal'] as const).filter((unit) => plain.has(unit));
  return own.map((kinds, k): Kind[] => {
    if (!bare(k) || says('yield', ...(columns[k]?.headers ?? []))) return kinds;
    if (kinds.length === 1 && kinds[0] === 'prices') return kinds;
    if (kinds.includes('prices') && plain.has('prices'))
      return units.length === 0 && !kinds.includes('factor') ? ['prices'] : kinds;
    if (units.length === 2) return kinds.includes('decimal') ? ['percent', 'decimal'] : kinds;
    if (units.length === 0) return kinds;
    if (kinds.includes(units[0]) || units[0] === 'percent') return units;
    return ['percent', 'decimal'];
  });
}

import { InputError } from '../basics/errors';
import { range } from '../basics/vectors';
import type { Plan } from '../plan/plan';

/** The largest yearly return accepted: a hundredfold gain. */
export const MAX_RETURN = 100;
/** A history shorter than this earns a warning. */
export const FEW_YEARS = 20;

export const ASSET_KINDS = ['stocks', 'bonds', 'cash', 'other'] as const;
/** Interest from the Treasury is free of state tax, and from municipal bonds of federal tax. */
export const ISSUERS = ['treasury', 'municipal'] as const;

export interface Asset {
  readonly id: string;
  readonly name: string;
  /** The limits, the placing among accounts and the tax all follow this. */
  readonly kind: (typeof ASSET_KINDS)[number];
  readonly issuer?: (typeof ISSUERS)[number];
  /** Where missing years have been filled in: those that are its own, and the series that the rest come from. Never stored. */
  readonly filled?: { readonly ownYears: YearSpan; readonly from: readonly string[] };
}

/** Returns, as decimals, for consecutive calendar years. */
export interface Series extends Asset {
  readonly firstYear: number;
  readonly returns: readonly number[];
}

/** Several series on their common years. `returns[row * assets.length + asset]` belongs to `years[row]`. */
export interface History {
  readonly assets: readonly Asset[];
  readonly years: readonly number[];
  readonly returns: Float64Array;
  /** Inflation by row, when its series covers every year. */
  readonly inflation?: readonly number[];
  readonly inflationFilled?: Asset['filled'];
  /** Where it has been centred on a forecast: the same years as they really were. */
  readonly past?: History;
}

export type YearSpan = readonly [first: number, last: number];

export function spanOf(series: Pick<Series, 'firstYear' | 'returns'>): YearSpan {
  return [series.firstYear, series.firstYear + series.returns.length - 1];
}

export const yearsIn = ([first, last]: YearSpan) =>
  range(Math.max(0, last - first + 1)).map((k) => first + k);

/** Whether a series' figure for this year was filled in, and never happened. */
export const isFilled = (filled: Asset['filled'], year: number) =>
  filled !== undefined && (year < filled.ownYears[0] || year > filled.ownYears[1]);

/** The years that all the spans share. The last is before the first when there are none. */
export function commonSpan(spans: readonly YearSpan[]): YearSpan {
  return [Math.max(...spans.map(([first]) => first)), Math.min(...spans.map(([, last]) => last))];
}

export function covers(series: Series, [first, last]: YearSpan): boolean {
  return spanOf(series)[0] <= first && last <= spanOf(series)[1];
}

/** Joins the series on the years of `wanted` that they all have. */
export function joinSeries(series: readonly Series[], wanted: YearSpan, inflation?: Series): History {
  const span = commonSpan([wanted, ...series.map(spanOf)]);
  if (span[1] < span[0]) {
    const spans = series.map((one) => `${one.name} (${spanOf(one).join('–')})`).join(', ');
    throw new InputError(
      `No year from ${wanted[0]} to ${wanted[1]} is shared by all of: ${spans}.`,
      'firstYear',
    );
  }
  const years = yearsIn(span);
  const at = (one: Series, year: number) => one.returns[year - one.firstYear];
  return {
    assets: series.map(({ id, name, kind, issuer, filled }) => ({ id, name, kind, issuer, filled })),
    years,
    returns: Float64Array.from(years.flatMap((year) => series.map((one) => at(one, year)))),
    inflation: inflation && covers(inflation, span) ? years.map((year) => at(inflation, year)) : undefined,
    inflationFilled: inflation?.filled,
  };
}

/** By asset: whether it counts toward the limit on stocks. What is neither bonds nor cash does, as it is not known to be safe. */
export const riskyAssets = ({ assets }: Pick<History, 'assets'>) =>
  assets.map(({ kind }) => kind === 'stocks' || kind === 'other');

/**
 * The stocks, and then the other assets, by which the search chooses its futures. Uploads count only
 * in a group that has nothing else, so that one which is never bought leaves the search as it was.
 */
export function usualGroups({ plan, history }: { plan: Plan; history: History }): number[][] {
  const risky = riskyAssets(history);
  return [true, false].map((stocks) => {
    const group = range(risky.length).filter((i) => risky[i] === stocks);
    const builtIn = group.filter((i) => !plan.uploads.some(({ id }) => id === history.assets[i].id));
    return builtIn.length > 0 ? builtIn : group;
  });
}

/** The asset with the highest mean return among the stocks, and among the others. One whose limit is 0 comes last. */
export function bestEarnersOf(history: History, limits: readonly number[]) {
  const risky = riskyAssets(history);
  const earned = limits.map((limit) => -Number(limit === 0));
  history.returns.forEach((value, at) => (earned[at % limits.length] += value / history.years.length));
  const ranked = range(limits.length).sort((a, b) => earned[b] - earned[a]);
  return { stocks: ranked.find((i) => risky[i]), others: ranked.find((i) => !risky[i]) };
}

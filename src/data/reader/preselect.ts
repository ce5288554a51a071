import { MAX_ASSETS } from '../../model/plan';
import { closeByValues } from './bars';
import { median } from './date-column';
import type { Kind } from './reading';
import { isInflation } from './selection';
import { says } from './words';

/** Over this many rows, which are days or weeks, only a volume typically moves by this share from one to the next. */
const JUMPY = { rows: 500, step: 0.15 };

export interface Candidate {
  readonly headers: readonly string[];
  /** Absent while it is in doubt. */
  readonly kind?: Kind;
  readonly values: readonly number[];
}

const isPrices = ({ kind }: Candidate) => kind === 'prices';
const isReturns = ({ kind }: Candidate) => kind !== undefined && kind !== 'prices';
const isFlat = ({ values }: Candidate) => values.length > 2 && values.every((value) => value === values[0]);

function isJumpy({ kind, values }: Candidate): boolean {
  if (kind !== 'prices' || values.length < JUMPY.rows) return false;
  return median(values.slice(1, JUMPY.rows).map((value, k) => Math.abs(value / values[k] - 1))) > JUMPY.step;
}

/** A ticker such as NET or TR can pass for a word. */
const withoutTicker = (headers: readonly string[]) =>
  headers.length > 1 ? headers.filter((header) => !/^[A-Z]{2,4}$/.test(header)) : headers;

/** An open, high, low or volume. Under “Close”, LOW is a ticker. */
function isQuote(column: Candidate): boolean {
  const closing = column.headers.some((header) => says('closing', header) && says('generic', header));
  return says('quote', ...column.headers) && !closing && !isReturns(column);
}

function isClose(column: Candidate): boolean {
  const { headers } = column;
  if (says('adjusted', ...headers) || says('closing', ...headers))
    return isPrices(column) || !says('returns', ...headers);
  return (
    isPrices(column) || (says('close', ...headers) && !says('returns', ...headers) && !isReturns(column))
  );
}

/** Whether the headers name the parts of a quote. One “Low vol” among other names is an asset. */
function namesQuotes(columns: readonly Candidate[]): boolean {
  const headers = columns.filter(isQuote).flatMap((column) => column.headers);
  if (says('openOrVolume', ...headers)) return true;
  const named = columns.some((column) => says('close', ...column.headers));
  return named && says('high', ...headers) && says('low', ...headers);
}

/** The columns that could be an asset's prices or returns. */
function assetsAmong(columns: readonly Candidate[]): Candidate[] {
  const priced = columns.some(isPrices);
  const returned = columns.some(isReturns);
  const totalled = columns.some(({ headers }) => says('totalReturn', ...headers));
  return columns.filter((column) => {
    const { headers, kind } = column;
    const labels = [...withoutTicker(headers), headers.join(' ')];
    if (isInflation(headers) || says('aside', ...labels)) return false;
    if (priced && (says('asidePrices', ...labels) || isFlat(column) || isJumpy(column))) return false;
    if (returned && isPrices(column) && says('balance', ...headers)) return false;
    if (totalled && says('component', ...headers)) return false;
    return kind !== undefined || !says('yield', ...headers);
  });
}

function bestCloses(assets: readonly Candidate[]): Candidate[] | undefined {
  const closes = assets.filter(isClose);
  const preferences = [
    ({ headers }: Candidate) => says('adjusted', ...headers),
    ({ headers }: Candidate) => says('totalReturn', ...withoutTicker(headers)),
    ({ headers }: Candidate) => says('closing', ...headers),
    ({ headers }: Candidate) => says('close', ...headers),
  ];
  return preferences.map((test) => closes.filter(test)).find((found) => found.length > 0);
}

/** The first run of prices or of returns, since what follows is usually derived from it. */
function firstRun(assets: readonly Candidate[]): readonly Candidate[] {
  const first = assets.find(({ kind }) => kind !== undefined);
  const mayBeReturns = (column: Candidate) =>
    column.kind ? isReturns(column) : says('returns', ...column.headers);
  const end = assets.findIndex(
    (column, k) => k > 0 && (first && isPrices(first) ? mayBeReturns : isPrices)(column),
  );
  return end < 0 ? assets : assets.slice(0, end);
}

function chooseAssets(columns: readonly Candidate[]): readonly Candidate[] {
  const quotes = namesQuotes(columns);
  const assets = assetsAmong(columns).filter((column) => !(quotes && isQuote(column)));
  const nameless = (column: Candidate) =>
    says('generic', ...column.headers) || (says('returns', ...column.headers) && !isPrices(column));
  const best = quotes || assets.every(nameless) ? bestCloses(assets) : undefined;
  if (best) return best;
  const close = closeByValues(columns.map(({ values }) => values));
  return close === undefined ? firstRun(assets) : [columns[close]];
}

/** From a table of quotes, the best close of each asset. From any other, its assets. From both, one inflation. */
export function preselect(columns: readonly Candidate[]): number[] {
  const inflation = columns.find(({ headers }) => isInflation(headers));
  const chosen = new Set([...chooseAssets(columns).slice(0, MAX_ASSETS), inflation]);
  const indices = columns.flatMap((column, k) => (chosen.has(column) ? k : []));
  return indices.length > 0 ? indices : [0];
}

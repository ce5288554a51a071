import { InputError } from '../../model/errors';
import { range, sum } from '../../model/vectors';
import { dayNumber } from './date-cells';
import { readDates } from './date-column';
import { looksLikeRates, settleKinds, type Evidence } from './kinds';
import type { Mark } from './numbers';
import { frequencyOf, observe, survey, type Observations, type Survey } from './observations';
import { preselect } from './preselect';
import {
  CHOICES,
  MAX_COLUMNS,
  problemOf,
  Question,
  quoted,
  type ColumnReading,
  type Kind,
  type Problem,
  type ReadOptions,
} from './reading';
import { assetName, hasDividends, headerLines, isInflation, selectNamed } from './selection';
import type { Column, Table } from './table';
import { says } from './words';
import { yearlyReturns, type Conversion } from './yearly';

export interface Context {
  readonly fileName: string;
  readonly thisYear: number;
  /** Whether the kind of file makes a lone point a decimal point, as commas between cells or a workbook do. */
  readonly pointLikely: boolean;
}

type Observed = Evidence & { readonly data: Observations };
type Outcome = Pick<ColumnReading, 'kind' | 'frequency' | 'series' | 'problem' | 'notes'>;

/** The decimal marks that a column could have: the one it shows, or the one its table shows, or both. */
function marksOf(
  { votes }: Survey,
  table: readonly Survey[],
  cells: readonly string[],
  pointLikely: boolean,
): Mark[] {
  if (votes.point + votes.comma > 0 || votes.either === 0)
    return [votes.comma > votes.point ? 'comma' : 'point'];
  const [point, comma] = (['point', 'comma'] as const).map((mark) =>
    sum(table.map((other) => other.votes[mark])),
  );
  if (point > 0 !== comma > 0) return [point > 0 ? 'point' : 'comma'];
  return pointLikely && !cells.some((cell) => cell.includes(',')) ? ['point'] : ['point', 'comma'];
}

function attempt<Value>(make: () => Value): Value | { problem: Problem } {
  try {
    return make();
  } catch (error) {
    return { problem: problemOf(error) };
  }
}

const examplesOf = (data: Observations) => range(Math.min(3, data.values.length)).map(data.text).join(', ');

function kindQuestion({ data, headers, frequency }: Observed, kinds: readonly Kind[]): Question {
  const options = kinds.map((kind) => CHOICES.kind[kind].replace(/ \(.*/, '').toLowerCase()).join(' or ');
  const mayBeRates = says('yield', ...headers) || (kinds.includes('prices') && frequency !== 'yearly');
  const caution = mayBeRates
    ? ' If they are yields, interest rates or twelve-month changes, they are neither, and should not be used.'
    : '';
  return new Question(`${data.place(0)} on: are ${examplesOf(data)} ${options}?${caution}`, 'kind', kinds);
}

function converted(
  observed: Observed,
  kinds: readonly Kind[],
  given: Kind | undefined,
  { january, thisYear }: Pick<Conversion, 'january' | 'thisYear'>,
): Outcome {
  const { data, frequency, headers } = observed;
  const asking = (question: Question) => ({ frequency, notes: [], problem: problemOf(question) });
  if (!given && kinds.length > 1) return asking(kindQuestion(observed, kinds));
  const kind = given ?? kinds[0];
  const doubt =
    looksLikeRates(observed, kind) &&
    `${data.place(0)} on: ${examplesOf(data)} look like yields, twelve-month changes or running totals, and not the return of each row’s own period.`;
  if (doubt && !given)
    return asking(
      new Question(`${doubt} Use prices or an index, unless they are ${frequency} returns.`, 'kind', [kind]),
    );
  const logarithmic = says('logarithm', ...headers) && (kind === 'percent' || kind === 'decimal');
  const result = {
    notes: [],
    ...attempt(() => yearlyReturns(data, { kind, frequency, logarithmic, january, thisYear })),
  };
  const remarks = [doubt, logarithmic && 'They are taken as log returns, as the header says.'];
  return {
    ...result,
    kind,
    frequency,
    notes: [...result.notes, ...remarks.filter((remark) => remark !== false)],
  };
}

function cautionsFor(
  headers: readonly string[],
  kind: Kind | undefined,
  preamble: readonly string[],
): string[] {
  const prices = kind === 'prices';
  const withDividends = hasDividends(headers) || says('totalReturn', ...preamble);
  return [
    prices &&
      !withDividends &&
      'These look like prices without dividends, which understate returns. Use an adjusted close or a total-return index if you can.',
    !prices &&
      says('yield', ...headers) &&
      'This may be a yield, which is not the return of holding an asset.',
    !prices &&
      says('excess', ...headers) &&
      'This looks like the difference between two returns, which is not the return of holding an asset.',
    says('real', ...headers) && 'This may already be net of inflation, which must not be taken off twice.',
  ].filter((caution) => caution !== false);
}

/** Of the readings under each possible decimal mark, the only sound one, or a question if they disagree. */
function agreed(outcomes: readonly Outcome[], example: string): Outcome {
  const sound = outcomes.filter(({ series, problem }) => series ?? problem?.choice);
  const [a, b] = sound.map(({ series }) => series?.returns);
  if (
    sound.length < 2 ||
    (a && b && a.length === b.length && a.every((value, k) => Math.abs(value - b[k]) < 1e-9))
  )
    return sound[0] ?? outcomes[0];
  return {
    notes: [],
    problem: problemOf(
      new Question(`Is the decimal mark in ${quoted(example)} a point or a comma?`, 'decimal', [
        'point',
        'comma',
      ]),
    ),
  };
}

function isRowCount({ cells }: Column): boolean {
  return cells.length > 2 && [0, 1].some((first) => cells.every((cell, k) => cell === String(first + k)));
}

function numericColumns(table: Table): { column: Column; survey: Survey }[] {
  return table.columns
    .filter((column) => !isRowCount(column))
    .map((column) => ({ column, survey: survey(column) }))
    .filter(({ survey: { numbers, others } }) => numbers > 0 && numbers >= others);
}

/** Reads every column of numbers. It throws when the table as a whole cannot be read. */
export function readTable(
  table: Table,
  options: ReadOptions,
  context: Context,
): { columns: ColumnReading[]; notes: string[] } {
  if (table.fault) throw new InputError(table.fault);
  if (table.columns.length > MAX_COLUMNS)
    throw new InputError(`The table has ${table.columns.length} series, and the limit is ${MAX_COLUMNS}.`);
  const { periods, notes } = readDates(table, context.thisYear, options.dates);
  const { fromYear = -Infinity, toYear = Infinity } = options;
  const days = periods.map(dayNumber);
  const byDate = range(days.length).sort((a, b) => days[a] - days[b]);
  // The year before the first is kept for its closing price.
  const order = byDate.filter((row) => periods[row].year >= fromYear - 1 && periods[row].year <= toYear);
  const numeric = numericColumns(table);
  if (numeric.length === 0)
    throw new InputError(`${table.place(0)} on: there are dates, but no column of numbers beside them.`);
  const surveys = numeric.map((one) => one.survey);

  const observed = numeric.map(({ column, survey: found }) =>
    (options.decimal ? [options.decimal] : marksOf(found, surveys, column.cells, context.pointLikely)).map(
      (mark) =>
        attempt(() => {
          const data = observe(column, periods, order, mark, found.percents > found.numbers / 2);
          const frequency = options.frequency ?? frequencyOf(data);
          return {
            data,
            frequency,
            values: data.values,
            headers: column.headers,
            preamble: table.preamble,
            survey: found,
          };
        }),
    ),
  );
  const kindsByMark = range(Math.max(...observed.map(({ length }) => length))).map((mark) =>
    settleKinds(
      observed.map((byMark): Evidence | undefined => {
        const one = byMark[mark] ?? byMark[0];
        return 'problem' in one ? undefined : one;
      }),
    ),
  );
  const outcomes = observed.map((byMark, c) =>
    agreed(
      byMark.map((one, mark): Outcome =>
        'problem' in one
          ? { ...one, notes: [] }
          : converted(one, kindsByMark[mark][c], options.kinds?.[c] ?? options.kind, {
              january: options.january,
              thisYear: context.thisYear,
            }),
      ),
      numeric[c].column.cells.find((cell) => /\d[.,]\d/.test(cell)) ?? '',
    ),
  );

  const headers = numeric.map(({ column }) => column.headers);
  const lines = headerLines(headers);
  const selected = options.columns
    ? selectNamed(options.columns, headers)
    : preselect(
        observed.map(([one], c) => ({
          headers: headers[c],
          kind: outcomes[c].kind,
          values: 'problem' in one ? [] : one.values,
        })),
      );
  const preamble = table.preamble.split('\n');
  const columns = outcomes.map((outcome, c): ColumnReading => {
    const namedByTitle = numeric.length === 1 && headers[c].every((header) => says('generic', header));
    const inflation = isInflation(namedByTitle ? preamble : headers[c]);
    const cautions = inflation ? [] : cautionsFor(headers[c], outcome.kind, preamble);
    const { series } = outcome;
    const early = series && series.firstYear < fromYear && series.returns.length > 1;
    return {
      ...outcome,
      series: early ? { firstYear: series.firstYear + 1, returns: series.returns.slice(1) } : series,
      header: lines[c],
      name: assetName(headers[c], lines[c], context.fileName, selected.includes(c) && selected.length === 1),
      selected: selected.includes(c),
      inflation,
      notes: [...outcome.notes, ...cautions],
    };
  });
  const skipped = table.columns.filter(
    (column) =>
      !numeric.some((one) => one.column === column) &&
      !isRowCount(column) &&
      column.cells.some((cell) => /^[^\p{L}]*\d[^\p{L}]*$/u.test(cell)),
  );
  return {
    columns,
    notes: [
      ...table.notes,
      ...notes,
      ...skipped
        .slice(0, 3)
        .map(
          ({ headers: above }) =>
            `The column ${quoted(above.join(' '))} is left out, as most of its cells are not numbers.`,
        ),
    ],
  };
}

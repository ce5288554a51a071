import { InputError } from '../../model/errors';
import { range, sum } from '../../model/vectors';
import { dayNumber } from './date-cells';
import { readDates } from './date-column';
import { settleKinds, type Evidence } from './kinds';
import type { Mark } from './numbers';
import { frequencyOf, observe, survey, type Observations, type Survey } from './observations';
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
import { assetName, hasDividends, headerLines, isInflation, preselect, selectNamed } from './selection';
import type { Column, Table } from './table';
import { says } from './words';
import { yearlyReturns } from './yearly';

export interface Context {
  readonly fileName: string;
  readonly thisYear: number;
  /** Whether the kind of file makes a lone point a decimal point, as commas between cells or a workbook do. */
  readonly pointLikely: boolean;
}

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

function kindQuestion(data: Observations, kinds: readonly Kind[], headers: readonly string[]): Question {
  const examples = range(Math.min(3, data.values.length)).map(data.text).join(', ');
  const options = kinds.map((kind) => CHOICES.kind[kind].replace(/ \(.*/, '').toLowerCase()).join(' or ');
  const caution = says('yield', ...headers)
    ? ' If they are yields or interest rates, they are neither, and should not be used.'
    : '';
  return new Question(`${data.place(0)} on: are ${examples} ${options}?${caution}`, 'kind', kinds);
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
  const kindsByMark = [0, 1].map((mark) =>
    settleKinds(
      observed.map((byMark): Evidence | undefined => {
        const one = byMark[mark] ?? byMark[0];
        return 'problem' in one ? undefined : one;
      }),
    ),
  );
  const outcomes = observed.map((byMark, c) =>
    agreed(
      byMark.map((one, mark): Outcome => {
        if ('problem' in one) return { ...one, notes: [] };
        const { data, frequency, headers } = one;
        const given = options.kinds?.[c] ?? options.kind;
        const kinds = given ? [given] : kindsByMark[mark][c];
        if (kinds.length > 1)
          return { frequency, notes: [], problem: problemOf(kindQuestion(data, kinds, headers)) };
        const conversion = {
          kind: kinds[0],
          frequency,
          january: options.january,
          thisYear: context.thisYear,
        };
        return { kind: kinds[0], frequency, notes: [], ...attempt(() => yearlyReturns(data, conversion)) };
      }),
      numeric[c].column.cells.find((cell) => /\d[.,]\d/.test(cell)) ?? '',
    ),
  );

  const headers = numeric.map(({ column }) => column.headers);
  const lines = headerLines(headers);
  const selected = options.columns
    ? selectNamed(options.columns, headers)
    : preselect(
        headers,
        outcomes.map(({ kind }) => kind),
      );
  const columns = outcomes.map((outcome, c): ColumnReading => {
    const inflation = isInflation(headers[c]);
    const priceOnly =
      outcome.kind === 'prices' &&
      !inflation &&
      !hasDividends(headers[c]) &&
      !says('totalReturn', ...table.preamble.split('\n'));
    const cautions = [
      priceOnly &&
        'These look like prices without dividends, which understate returns. Use an adjusted close or a total-return index if you can.',
      outcome.kind !== 'prices' &&
        says('yield', ...headers[c]) &&
        'This may be a yield, which is not the return of holding an asset.',
    ];
    const { series } = outcome;
    const early = series && series.firstYear < fromYear && series.returns.length > 1;
    return {
      ...outcome,
      series: early ? { firstYear: series.firstYear + 1, returns: series.returns.slice(1) } : series,
      header: lines[c],
      name: assetName(headers[c], lines[c], context.fileName, selected.includes(c) && selected.length === 1),
      selected: selected.includes(c),
      inflation,
      notes: [...outcome.notes, ...cautions.filter((caution) => caution !== false)],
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

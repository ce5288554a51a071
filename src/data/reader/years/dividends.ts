import { mean, range, sum } from '../../../model/basics/vectors';
import { dayNumber } from '../cells/date-cells';
import type { Meaning } from '../columns/meaning';
import { PERIODS_A_YEAR, type Observations } from '../columns/observations';
import { Question, quoted, type Answer, type Frequency, type Problem } from '../reading';
import { says } from '../cells/words';

/** Dividends on every row may be a year's, repeated, when they come to these shares of the price a year. */
const REPEATED = { perhaps: 0.06, surely: 0.15 };
/** A column with figures on this share of the rows has them on all, but for gaps. */
const EVERY_ROW = 0.9;
/** No fund pays out more than this share of its price a year, row after row. */
const MOST_YIELD = 0.4;
/** A column that averages more than this share of the price is another price. A doubtful name is allowed less. */
const MOST_PAYMENT = { named: 0.3, doubtful: 0.015 };

/** Payments that are said to be in cents, and would yield more than this a year, stand beside a price in dollars. */
const MOST_SAME_UNIT = 0.25;

/** A column of the table, as far as it has been read. */
export interface Neighbour {
  readonly header: string;
  readonly meaning: Meaning;
  readonly prices: boolean;
  readonly percents: boolean;
  readonly data?: Observations;
  readonly problem?: Problem;
}

const average = ({ data }: Neighbour) => (data ? sum(data.values) / data.values.length : 0);

function namesPayments({ meaning: { labels }, percents }: Neighbour): boolean {
  const others = [
    'totalReturn',
    'withoutDividends',
    'price',
    'yield',
    'percent',
    'returns',
    'cumulative',
    'real',
    'aside',
    'date',
  ] as const;
  const words = labels.map((label) => label.replace(/return of capital/i, 'capital gain'));
  return (
    (says('payout', ...words) || says('income', ...words)) &&
    !percents &&
    !others.some((other) => says(other, ...words))
  );
}

/** What turns a payment into the unit of the price. */
function scaleOf({ meaning, data }: Neighbour, prices?: Observations): number {
  if (!data || !prices || !says('cents', ...meaning.labels)) return 1;
  const years = new Set(data.periods.map(({ year }) => year)).size;
  return sum(data.values) / years > MOST_SAME_UNIT * mean(prices.values) ? 0.01 : 1;
}

/** One figure for each kind of payment: a total if there is one, or else the first of income and all of capital. */
function withoutOverlap(payments: readonly Neighbour[]): Neighbour[] {
  const total = payments.find(({ meaning }) => says('summary', ...meaning.labels));
  const isCapital = ({ meaning }: Neighbour) => says('capitalPayout', ...meaning.labels);
  const income = payments.find((one) => !isCapital(one));
  return total ? [total] : payments.filter((one) => one === income || isCapital(one));
}

/** For each column, the columns of payments that go with it: those of its own name, or else the next ones along. */
export function paymentsBeside(columns: readonly Neighbour[]): Neighbour[][] {
  const paying = columns.filter(namesPayments);
  const others = ['aside', 'statistic', 'quote', 'real', 'cumulative'] as const;
  const prices = columns
    .filter((column) => column.prices && !column.meaning.inflation && !paying.includes(column))
    .filter(({ meaning }) => !others.some((word) => says(word, ...meaning.labels)))
    .map((column) => ({
      column,
      subject: column.meaning.subject,
      size: average(column),
      at: columns.indexOf(column),
    }));
  const ownerOf = (payment: Neighbour) => {
    const { subject, labels } = payment.meaning;
    const [size, at] = [average(payment), columns.indexOf(payment)];
    const rows = payment.data?.values.filter((value) => value !== 0).length ?? 0;
    const possible = prices.filter((price) => {
      const occasional = rows < EVERY_ROW * (price.column.data?.values.length ?? 0);
      // On every row, “Dividend Aristocrats” is an index, and “Income” may be a fund.
      if (!occasional && subject !== '' && subject !== price.subject) return false;
      const most = MOST_PAYMENT[occasional || says('payout', ...labels) ? 'named' : 'doubtful'];
      return size * scaleOf(payment, price.column.data) < most * price.size;
    });
    const owner =
      possible.find((price) => price.subject === subject) ??
      possible.findLast((price) => price.at < at) ??
      possible[0];
    return owner?.subject;
  };
  const owners = paying.map(ownerOf);
  return columns.map((column) =>
    prices.some((price) => price.column === column)
      ? withoutOverlap(paying.filter((_, k) => owners[k] === column.meaning.subject))
      : [],
  );
}

/** What is paid on each row of prices. A payment on a day with no price waits for the next. */
function paidByRow(prices: Observations, payments: readonly Neighbour[]): number[] {
  const days = prices.periods.map(dayNumber);
  const paid = days.map(() => 0);
  for (const payment of payments) {
    const { header, data, problem } = payment;
    const negative = data?.values.findIndex((value) => value < 0) ?? -1;
    const fault = problem?.slip
      ? problem.message
      : data && negative >= 0 && `${data.place(negative)}: ${data.text(negative)} is below zero.`;
    if (fault)
      throw new Question(`${quoted(header)} cannot be reinvested. ${fault}`, 'dividends', ['ignore']);
    const scale = scaleOf(payment, prices);
    let row = 0;
    data?.periods.forEach((period, k) => {
      while (days[row] < dayNumber(period)) row++;
      if (row < days.length) paid[row] += scale * data.values[k];
    });
  }
  return paid;
}

interface Reinvestment {
  readonly frequency: Frequency;
  readonly answer?: Answer<'dividends'>;
  /** Whether the table lists dividends and splits but has no adjusted close, as when its prices are adjusted already. */
  readonly mayBeAdjusted: boolean;
  /** Whether the prices are named as a fund's. */
  readonly fund: boolean;
}

/** The value of one share with its payments reinvested, each at the price in its own row. */
export function reinvested(
  prices: Observations,
  payments: readonly Neighbour[],
  { frequency, answer, mayBeAdjusted, fund }: Reinvestment,
): { data: Observations; total: boolean; note?: string } {
  const unchanged = { data: prices, total: false };
  if (payments.length === 0 || answer === 'ignore') return unchanged;
  const paid = paidByRow(prices, payments);
  const paying = range(paid.length).filter((k) => paid[k] > 0);
  if (paying.length === 0) return unchanged;
  const names = payments
    .map((one) => `${quoted(one.header)}${scaleOf(one, prices) < 1 ? ', divided by 100,' : ''}`)
    .join(' and ');
  const perYear = PERIODS_A_YEAR[frequency];
  const yields = paid.map((amount, k) => amount / prices.values[k]);

  if (!answer && mayBeAdjusted) {
    // Shares trade in whole cents, and adjusting their prices leaves fractions.
    const traded = prices.values.every((value) => Math.abs(100 * value - Math.round(100 * value)) < 0.01);
    if (traded)
      throw new Question(
        `Do these prices already include ${names}? Downloads in this layout often do.`,
        'dividends',
        ['reinvest', 'ignore'],
      );
    return {
      data: prices,
      total: true,
      note: `The prices appear to be adjusted already, so ${names} is not added again.`,
    };
  }
  const everyRow = perYear > 1 && paying.length > EVERY_ROW * paid.length;
  const yearly = everyRow && !answer ? (perYear * sum(yields)) / paid.length : 0;
  const bare = !fund && payments.some(({ meaning }) => says('bareDividend', ...meaning.labels));
  if (bare && yearly > REPEATED.perhaps && yearly <= REPEATED.surely)
    throw new Question(`Is each figure in ${names} a payment, or the amount for a whole year?`, 'dividends', [
      'reinvest',
      'yearly',
    ]);
  if (yearly > (bare ? REPEATED.surely : MOST_YIELD))
    return {
      ...unchanged,
      note: `${names} is too large to be paid on every row, so it is not added. If it gives amounts a year, choose that for the dividends.`,
    };

  let shares = 1;
  const values = prices.values.map(
    (price, k) => price * (shares *= price > 0 ? 1 + yields[k] / (answer === 'yearly' ? perYear : 1) : 1),
  );
  return {
    data: { ...prices, values },
    total: true,
    note: `The payments in ${names} are reinvested${answer === 'yearly' ? ' as amounts a year' : ''}, each at the price in its row.`,
  };
}

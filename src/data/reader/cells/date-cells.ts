import { monthName } from '../../../model/basics/month-name';
import type { Answer } from '../reading';
import { monthNamed, plainWords } from './words';

/** A day or a longer period, which is dated by its last month. A year below 100 still needs its century. */
export interface Period {
  readonly year: number;
  readonly month: number;
  /** 0 unless the period is a day. */
  readonly day: number;
  readonly length: 'day' | 'month' | 'quarter' | 'year';
}

/** One way to read the spellings that have several. */
export interface Convention {
  readonly order: Answer<'dates'>;
  /** How to read 1990.1: as October, as January, as a tenth of the way through the year, or as Excel's count of days. */
  readonly number: 'hundredths' | 'month' | 'fraction' | 'serial';
}

/** What can be told of a date before a convention is chosen: its groups of digits, and any month or quarter named. */
export interface DateCell {
  readonly groups: readonly string[];
  readonly month?: number;
  readonly quarter?: number;
  /** Whether it could as well be a plain number. */
  readonly numeric?: boolean;
}

const DAY_MILLISECONDS = 86_400_000;
const EXCEL_EPOCH = Date.UTC(1899, 11, 30);
const EPOCH_1904 = Date.UTC(1904, 0, 1);
const SERIALS = [1000, 80_000];
const TIME =
  /[T ,]+(\d{1,2}:\d\d(:\d\d(\.\d+)?)?|(?<=\d{4} )\d\d?\.\d\d\.\d\d) ?([ap]m)? ?(Z|[A-Z]{3,4}|(GMT|UTC)?[+-]\d\d:?\d\d)?$/i;
/** Midnight in Europe, written in UTC, falls on the evening before the day that is meant. */
const EUROPEAN_MIDNIGHT = /^(\d{4}-\d\d-\d\d)[T ]2[23]:00:00(\.0+)?(Z|\+00:?00)$/;
const ISO_DAY = /^\d{4}-\d\d-\d\d$/;
const FILLERS = /^(de|del|of|st|nd|rd|th|er|r|m|(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?)$/;

const isYear = (year: number) => year >= 1600 && year <= 2200;

function withoutTime(text: string): string {
  const evening = EUROPEAN_MIDNIGHT.exec(text);
  const next = evening ? Date.parse(evening[1]) + DAY_MILLISECONDS : NaN;
  return Number.isNaN(next) ? text.replace(TIME, '') : new Date(next).toISOString().slice(0, 10);
}

/** The ISO date of a spreadsheet's count of days. */
export function serialDay(serial: number, from1904: boolean): string | undefined {
  // Sums of days can fall a moment short of midnight.
  const days = Math.floor(serial + 1e-6);
  const date = new Date((from1904 ? EPOCH_1904 : EXCEL_EPOCH) + days * DAY_MILLISECONDS);
  return isYear(date.getUTCFullYear()) ? date.toISOString().slice(0, 10) : undefined;
}

/** Dates with a sign after each part, as 2015年1月5日, with dashes instead. Taiwan counts its years from 1912. */
function withDashes(text: string): string {
  const signed = /^(\d{3,4}) ?[年년](?: ?(\d\d?) ?[月월]份?(?: ?(\d\d?) ?[日일])?)?末?$/.exec(text);
  const dashed = signed ? signed.slice(1).filter(Boolean).join('-') : text;
  return dashed.replace(/^[01]\d\d(?=([-/])\d\d?(\1\d\d?)?$)/, (year) => String(1911 + Number(year)));
}

export const isEveningBefore = (cell: string) => EUROPEAN_MIDNIGHT.test(cell);

export function dateCell(cell: string): DateCell | undefined {
  if (cell.length > 60) return undefined;
  if (!/\d/.test(cell)) return /[０-９]/.test(cell) ? dateCell(cell.normalize('NFKC')) : undefined;
  if (ISO_DAY.test(cell)) return { groups: [cell.slice(0, 4), cell.slice(5, 7), cell.slice(8)] };
  const text = withDashes(withoutTime(cell.replace(/^="(.*)"$/, '$1')).replace(/\*+$| \[YR\d{4}\]$/, ''));
  const number = /^(\d+|-\d{9,})(?:[.,](\d+))?$/.exec(text);
  if (number) {
    const found = { groups: number[2] ? [number[1], number[2]] : [number[1]], numeric: true };
    return (['hundredths', 'serial'] as const).some((style) =>
      periodOf(found, { order: 'dmy', number: style }),
    )
      ? found
      : undefined;
  }
  if (
    /^\d{1,4}([-/.] ?| )\d{1,2}\1\d{1,4}\.?$|^\d{4}[-/]\d\d?$|^\d\d?[-/](\d\d|\d{4})$|^['’]\d\d$/.test(text)
  ) {
    return { groups: text.match(/\d+/g) ?? [] };
  }
  if (!/\d\d/.test(text) || !/\p{L}/u.test(text) || /[;|\t]/.test(text)) return undefined;
  const words = plainWords(text);
  const quarter =
    /^(?:(\d{4}|\d\d) ?[qtk] ?([1-4])|(?:[qtk] ?([1-4]) ?|([1-4]) ?(?:[qtk]|quartal) ?)(\d{4}|\d\d))$/.exec(
      words,
    );
  if (quarter)
    return { groups: [quarter[1] ?? quarter[5]], quarter: Number(quarter[2] ?? quarter[3] ?? quarter[4]) };
  const groups = words.match(/\d+/g) ?? [];
  const names = (words.match(/[^\d ]+/g) ?? []).filter((word) => !FILLERS.test(word));
  if (names.length === 0) return /^\d{4} ?m ?\d\d?$/.test(words) ? { groups } : undefined;
  const month = names.length === 1 ? monthNamed(names[0]) : undefined;
  return month && groups.length <= 2 ? { groups, month } : undefined;
}

function period(length: Period['length'], yearText: string, month: number, day = 0): Period | undefined {
  const year = Number(yearText);
  if (!(yearText.length === 2 || (yearText.length === 4 && isYear(year))) || month < 1 || month > 12)
    return undefined;
  const lastDay = () => new Date(Date.UTC(year < 100 ? 2000 + year : year, month, 0)).getUTCDate();
  const exists = length !== 'day' || (day >= 1 && (day <= 28 || day <= lastDay()));
  return exists ? { year, month, day, length } : undefined;
}

function dayAt(milliseconds: number): Period | undefined {
  const date = new Date(milliseconds);
  return period('day', String(date.getUTCFullYear()), date.getUTCMonth() + 1, date.getUTCDate());
}

function periodOfNumber(
  [whole, part = '']: readonly string[],
  style: Convention['number'],
): Period | undefined {
  const value = Number(whole);
  if (style === 'serial')
    return value >= SERIALS[0] && value <= SERIALS[1]
      ? dayAt(EXCEL_EPOCH + value * DAY_MILLISECONDS)
      : undefined;
  if (whole.length === 4) {
    if (style === 'fraction') return period('month', whole, 1 + Math.floor(Number(`0.${part}`) * 12 + 0.1));
    if (Number(part) === 0) return period('year', whole, 12);
    const hundredths = Number(`0.${part}`) * 100;
    if (style === 'month') return period('month', whole, Number(part));
    return Math.abs(hundredths - Math.round(hundredths)) < 1e-6
      ? period('month', whole, Math.round(hundredths))
      : undefined;
  }
  if (whole.length <= 2 && part.length === 4) return period('month', part, value);
  if (Number(part) !== 0) return undefined;
  if (whole.length === 6) return period('month', whole.slice(0, 4), value % 100);
  if (whole.length === 8) return period('day', whole.slice(0, 4), Math.floor(value / 100) % 100, value % 100);
  // Unix time, in seconds or in milliseconds.
  const { length } = whole.replace('-', '');
  if (![9, 10, 12, 13].includes(length)) return undefined;
  const moment = value * (length <= 10 ? 1000 : 1);
  return dayAt(moment + (isEveningBefore(new Date(moment).toISOString()) ? DAY_MILLISECONDS : 0));
}

export function periodOf(
  { groups, month, quarter, numeric }: DateCell,
  { order, number }: Convention,
): Period | undefined {
  if (numeric) return periodOfNumber(groups, number);
  const [a, b, c] = groups;
  if (quarter) return period('quarter', a, 3 * quarter);
  if (groups.length === 1) return month ? period('month', a, month) : period('year', a, 12);
  const yearFirst = a.length === 4 || (order === 'ymd' && groups[groups.length - 1].length <= 2);
  if (month) return yearFirst ? period('day', a, month, Number(b)) : period('day', b, month, Number(a));
  if (groups.length === 2) return yearFirst ? period('month', a, Number(b)) : period('month', b, Number(a));
  if (yearFirst) return period('day', a, Number(b), Number(c));
  if (order === 'ymd') return undefined;
  return order === 'dmy' ? period('day', c, Number(b), Number(a)) : period('day', c, Number(a), Number(b));
}

/** Days since 1970. A longer period counts as the 28th of its last month. */
export function dayNumber({ year, month, day }: Period): number {
  return Date.UTC(year, month - 1, day || 28) / DAY_MILLISECONDS;
}

export function periodText({ year, month, day, length }: Period): string {
  if (length === 'year') return String(year);
  if (length === 'quarter') return `${year} Q${month / 3}`;
  return day ? `${monthName(month)} ${day}, ${year}` : `${monthName(month)} ${year}`;
}

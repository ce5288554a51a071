import fc from 'fast-check';
import { expect, test } from 'vitest';
import { read, yearly } from '../../testing/files';
import { SEEDED } from '../../testing/setups';

const two = (number) => String(number).padStart(2, '0');
const inLanguage = (locale, options) => {
  const format = new Intl.DateTimeFormat(locale, { ...options, year: 'numeric', timeZone: 'UTC' });
  return (date) => format.format(date);
};
const parts = (write) => (date) =>
  write(date.getUTCFullYear(), two(date.getUTCMonth() + 1), two(date.getUTCDate()));

const DATES = [
  parts((y, m, d) => `${y}-${m}-${d}`),
  parts((y, m, d) => `${y}-${m}-${d} 00:00:00-05:00`),
  parts((y, m, d) => `${y}${m}${d}`),
  parts((y, m, d) => `${d}.${m}.${y}`),
  parts((y, m, d) => `${+m}/${+d}/${y}`),
  parts((y, m, d) => `${d}/${m}/${two(y % 100)}`),
  (date) => String(date.getTime() / 86_400_000 + 25_569),
  ...['en-US', 'de', 'fr', 'es', 'it', 'pt', 'nl'].flatMap((locale) =>
    ['short', 'long'].map((month) => inLanguage(locale, { day: 'numeric', month })),
  ),
];
const MONTHS = [
  parts((y, m) => `${y}${m}`),
  parts((y, m) => `${m}/${y}`),
  parts((y, m) => `${y}M${m}`),
  inLanguage('fr', { month: 'long' }),
];
const ENCODINGS = {
  utf8: (text) => Buffer.from(text),
  marked: (text) => Buffer.from(`\uFEFF${text}`),
  utf16le: (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  utf16be: (text) => Buffer.from(text, 'utf16le').swap16(),
  windows: (text) =>
    Buffer.from(
      text.replaceAll('€', '\x80').replaceAll('−', '-').replaceAll('\u202F', '\xA0').replaceAll('’', '\x92'),
      'latin1',
    ),
};

const files = fc.record({
  seed: fc.integer({ min: 1, max: 1e6 }),
  firstYear: fc.integer({ min: 1960, max: 2015 }),
  step: fc.constantFrom('day', 1, 3, 12),
  kind: fc.constantFrom('prices', 'money', 'percent', 'signed', 'decimal'),
  date: fc.nat(99),
  locale: fc.constantFrom('en-US', 'de', 'fr', 'de-CH'),
  separator: fc.constantFrom(',', ';', '\t', '|'),
  minus: fc.constantFrom('-$1', '−$1', '($1)'),
  newline: fc.constantFrom('\n', '\r\n', '\r'),
  encoding: fc.constantFrom(...Object.keys(ENCODINGS)),
  ...Object.fromEntries(
    ['newestFirst', 'titled', 'footer', 'blanks', 'quoted', 'across'].map((key) => [key, fc.boolean()]),
  ),
});

/** Six years of a random series, written in a dialect, with the yearly returns that it must give. */
function written(file) {
  const { firstYear, step, kind, separator } = file;
  const isPrice = kind === 'prices' || kind === 'money';
  const days = Array.from({ length: 2300 }, (_, k) => new Date(Date.UTC(firstYear - 1, 11, 31 + k))).filter(
    (day) => day.getUTCFullYear() < firstYear + 6,
  );
  const ends = (day) =>
    new Date(+day + 86_400_000).getUTCDate() === 1 && (day.getUTCMonth() + 1) % step === 0;
  const dates = days.filter((day, k) => k === 0 || (step === 'day' ? day.getUTCDay() % 6 > 0 : ends(day)));
  const writers = step === 1 ? [...DATES, ...MONTHS] : DATES;
  const size = 0.2 * Math.sqrt(step === 'day' ? 1 / 252 : step / 12);
  const number = new Intl.NumberFormat(file.locale, { minimumFractionDigits: 8 });
  const expected = {};
  let [state, level] = [file.seed, 950];
  const rows = dates.map((date, k) => {
    state = (state * 48_271) % 2_147_483_647;
    const change =
      k === 0 ? 0 : size * (0.3 + (0.7 * (state % 1000)) / 1000) * (k % 2 === 0 || state % 5 === 0 ? -1 : 1);
    level *= 1 + change;
    if (k > 0)
      expected[date.getUTCFullYear()] = (1 + (expected[date.getUTCFullYear()] ?? 0)) * (1 + change) - 1;
    const text =
      number.format(isPrice ? level : kind === 'decimal' ? change : 100 * change) +
      ({ money: ' €', signed: '%' }[kind] ?? '');
    return [writers[file.date % writers.length](date), text.replace(/^-(.*)/, file.minus)];
  });
  const data = rows.slice(isPrice ? 0 : 1);
  const down = [['Date', 'Fonds Zürich'], ...(file.newestFirst ? data.toReversed() : data)];
  const table = file.across && step === 12 ? [0, 1].map((c) => down.map((row) => row[c])) : down;
  const lines = table.map((row) =>
    row.map((cell) => (file.quoted || cell.includes(separator) ? `"${cell}"` : cell)).join(separator),
  );
  if (file.blanks) lines.splice(3, 0, '', separator);
  const text = [
    ...(file.titled ? ['Exported on 2024-05-01', ''] : []),
    ...lines,
    ...(file.footer ? ['', '© 2024 A Bank, all rights reserved'] : []),
  ].join(file.newline);
  return { bytes: ENCODINGS[file.encoding](text), expected };
}

test('a series written in any dialect reads back', async () => {
  await fc.assert(
    fc.asyncProperty(files, async (file) => {
      const { bytes, expected } = written(file);
      const close = Object.fromEntries(
        Object.entries(expected).map(([year, value]) => [year, expect.closeTo(value, 5)]),
      );
      expect(await yearly(bytes)).toEqual({ 'Fonds Zürich': close });
    }),
    { ...SEEDED, numRuns: 300 },
  );
});

test('a damaged file gives sound returns or a message, and never a crash', async () => {
  const damage = fc.array(
    fc.tuple(
      fc.nat(),
      fc.nat(30),
      fc.oneof(
        fc.uint8Array({ maxLength: 4 }),
        fc.constantFrom('"', '\n', ',', ';', '-', '1e999').map(Buffer.from),
      ),
    ),
    { minLength: 1, maxLength: 5 },
  );
  await fc.assert(
    fc.asyncProperty(files, damage, async (file, wounds) => {
      const whole = written({ ...file, step: file.step === 'day' ? 12 : file.step }).bytes;
      const bytes = wounds.reduce(
        (sofar, [at, cut, added]) =>
          Buffer.concat([
            sofar.subarray(0, at % (sofar.length + 1)),
            added,
            sofar.subarray((at % (sofar.length + 1)) + cut),
          ]),
        whole,
      );
      const { problem, columns } = await read(bytes);
      for (const outcome of problem ? [{ problem }] : columns) {
        if (outcome.problem) expect(outcome.problem.message).not.toMatch(/undefined|NaN/);
        else expect(outcome.series.returns.every((value) => value > -1 && value <= 100)).toBe(true);
      }
      expect(problem ?? columns[0]).toBeDefined();
    }),
    { ...SEEDED, numRuns: 600 },
  );
});

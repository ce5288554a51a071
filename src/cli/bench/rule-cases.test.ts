import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { InputError } from '../../model/basics/errors';
import { describeShared, shared } from '../../testing/setups';
import { benefitLines, taxLines } from './rule-cases';

const folder = mkdtempSync(join(tmpdir(), 'longview-'));
afterAll(() => rmSync(folder, { recursive: true }));

function fileOf(content) {
  const path = join(folder, 'cases.json');
  writeFileSync(path, typeof content === 'string' ? content : JSON.stringify({ cases: [content] }));
  return path;
}

const SPOUSE = {
  id: 1,
  kind: 'spousal',
  claimant: { birthYear: 1972, pia: 600, claimAgeMonths: 744 },
  worker: { birthYear: 1970, pia: 2_000, claimAgeMonths: 792 },
};
const RETURN = {
  id: 'a',
  year: 2026,
  filing: 'joint',
  ages: [65, 64],
  ordinary: 49_850,
  interest: 0,
  taxExemptInterest: 0,
  qualifiedDividends: 0,
  longTermGains: 0,
  socialSecurity: 0,
};

test('a spouse who files first gets the top-up from the worker’s filing', () => {
  expect(benefitLines(fileOf(SPOUSE))).toEqual([{ id: 1, monthly: 0.7 * 600 + 0.75 * 400 }]);
});

test('a return counts its seniors', () => {
  expect(taxLines(fileOf(RETURN))).toEqual([
    { id: 'a', agi: 49_850, taxableSocialSecurity: 0, taxableIncome: 10_000, niit: 0, totalTax: 1_000 },
  ]);
});

test.each([
  ['is not JSON', taxLines, '{'],
  [/“cases” is missing or invalid\.$/, taxLines, '[]'],
  ['“cases.0.interest”', taxLines, { ...RETURN, interest: '1' }],
  ['There are figures for 2026', taxLines, { ...RETURN, year: 1999 }],
  ['a joint one has two', taxLines, { ...RETURN, ages: [70] }],
  ['“cases.0.kind”', benefitLines, { ...SPOUSE, kind: 'child' }],
  ['“cases.0.worker”', benefitLines, { ...SPOUSE, worker: undefined }],
  ['at least 744 months', benefitLines, { ...SPOUSE, claimant: { ...SPOUSE.claimant, claimAgeMonths: 62 } }],
])('a malformed file is refused: %s', (cause, linesOf, content) => {
  const read = () => linesOf(fileOf(content));
  expect(read).toThrow(InputError);
  expect(read).toThrow(cause);
});

test('a missing file is named', () => {
  expect(() => taxLines(join(folder, 'none.json'))).toThrow('none.json: there is no such file');
});

describeShared('the law against independent calculators', () => {
  test.each([
    ['benefits', benefitLines],
    ['tax', taxLines],
  ])('every %s case agrees to the cent, but for rounding', (name, linesOf) => {
    const path = shared(`rule-cases/${name}.json`);
    const { cases } = JSON.parse(readFileSync(path, 'utf8'));
    const lines = linesOf(path);
    expect(lines.map(({ id }) => id)).toEqual(cases.map(({ id }) => id));
    const gaps = cases.flatMap(({ expected }, row) =>
      Object.entries(expected).map(([key, value]) => Math.abs(lines[row][key] - value)),
    );
    expect(gaps.length).toBeGreaterThan(0);
    expect(Math.max(...gaps)).toBeLessThan(0.015);
  });
});

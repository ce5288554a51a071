import { expect, test } from 'vitest';
import { followed } from '../../cli/bench/following-steps';
import { readable } from '../../cli/solve-text';
import { setupOf } from '../../data/setup';
import { DEFAULT_PLAN } from '../../model/plan/plan';
import { fixedMix } from '../../model/policy/policy';
import { fullRungs } from '../../model/products/ladder';
import { withSettings } from '../editing/edits';
import { testLedger } from '../solving/worlds';
import { outlookOf } from '../will-it-last/outlook';
import { transfersText } from './pay-sheet';

// She reaches 59½ in September, so eight months of twelve come before it.
const planWith = (changes) =>
  withSettings(
    { ...DEFAULT_PLAN, startYear: 2027, testScenarios: 100, shortChance: 0.5 },
    { age: 59, birthMonth: 3, savings: 900_000, spending: 36_000, conversion: 'none', ...changes },
  );

function following(taxable) {
  const plan = planWith({ taxDeferred: 900_000 - taxable, workplace: 0 });
  const ledger = testLedger(setupOf(plan), fixedMix(900_000, 0, [0.5, 0.5, 0, 0]));
  const outlook = outlookOf(ledger);
  const printed = readable({ name: 'A', results: { outlook }, stress: [] });
  const faultsOf = (text) => followed(text, outlook, ledger.world).faults;
  return { outlook, printed, faultsOf, accounts: outlook.firstYear.accounts };
}

test('savings that can pay until 59½ do, and the IRA then owes no penalty', () => {
  const { outlook, printed, faultsOf, accounts } = following(28_000);
  expect(accounts[1].withdrawn).toBeGreaterThan(5000);
  expect(outlook.firstYear.taxes.earlyPenalty).toBe(0);
  const [before, after] = transfersText(outlook);
  expect(before).toMatch(
    /^Each month from January to August, move \$[\d,]+ from taxable savings to checking/,
  );
  expect(after).toMatch(/^Each month from September to December, .* from your IRA/);
  expect(faultsOf(printed)).toEqual([]);
  expect(faultsOf(printed.replace('September to December', 'January to April')).join()).toMatch(
    /penalty of \d+.* was not told/,
  );
});

test('only what other savings leave of those months is penalized', () => {
  const { outlook, printed, faultsOf, accounts } = following(10_000);
  const [taxable, ira] = accounts.map(({ withdrawn }) => withdrawn);
  expect(outlook.firstYear.taxes.earlyPenalty).toBeCloseTo(0.1 * ((8 / 12) * (taxable + ira) - taxable), 2);
  expect(faultsOf(printed)).toEqual([]);
});

test.each([100, 700, 3000, 21_500, 22_000, 23_000])(
  'with $%i of taxable savings, no monthly transfer is tiny',
  (taxable) => {
    const { outlook, printed, faultsOf } = following(taxable);
    for (const sentence of transfersText(outlook)) {
      const amounts = sentence.match(/(?<=\$)[\d,]+/g).map((text) => Number(text.replace(',', '')));
      expect(Math.min(...amounts)).toBeGreaterThanOrEqual(sentence.startsWith('Each month') ? 500 : 100);
    }
    expect(faultsOf(printed)).toEqual([]);
  },
);

test('a small withdrawal is made at once, in a month that is named', () => {
  const setup = setupOf(planWith({ age: 66, hsa: 40_000 }));
  const outlook = outlookOf(testLedger(setup, fixedMix(900_000, 0, [0.5, 0.5, 0, 0])));
  expect(transfersText(outlook).at(-1)).toMatch(/^In January only, move \$[\d,]+ from your HSA to checking/);
});

test('a ladder in an IRA leaves the months before 59½ to other money', () => {
  const rungs = (ladderAccount) =>
    fullRungs(planWith({ age: 58, taxDeferred: 500_000, ladder: true, ladderYears: 3, ladderAccount })).map(
      Math.round,
    );
  expect(rungs('deferred')).toEqual([0, 12_000, 36_000]);
  expect(rungs('taxable')).toEqual([36_000, 36_000, 36_000]);
});

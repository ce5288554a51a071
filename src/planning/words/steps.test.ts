import { expect, test } from 'vitest';
import { fixedMix } from '../../model/policy/policy';
import { flow, household } from '../../testing/setups';
import { testLedger } from '../solving/worlds';
import { cutsOf } from '../will-it-last/cuts';
import { outlookOf, savingsToday } from '../will-it-last/outlook';
import { answerOf, MOST_WORDS, wordsIn } from './answer';
import { cautionsOf } from './cautions';
import { stepsOf } from './steps';
import { ownedLaddersWorth } from '../../model/products/owned';

function ledgerOf(
  { expenses = [], owned = [], ...changes },
  { annuityPremium = 0, deferredPremium = 0, ladderCost = 0 } = {},
) {
  const setup = household({ startYear: 2027, ...changes });
  const invested = fixedMix(
    setup.plan.savings - deferredPremium - ladderCost,
    annuityPremium,
    [0.6, 0.4, 0, 0],
  );
  return testLedger(
    { ...setup, plan: { ...setup.plan, expenses, owned } },
    { ...invested, deferredPremium, ladderCost },
  );
}
const outlookWith = (changes, bought) => outlookOf(ledgerOf(changes, bought));
const steps = (changes, bought) => stepsOf({ outlook: outlookWith(changes, bought) }).join(' ');
const amountAfter = (text, words) =>
  Number(new RegExp(`${words} \\$([\\d,]+)`).exec(text)[1].replaceAll(',', ''));

test('TIPS that mature in an IRA are withdrawn, and the required distribution is the law’s', () => {
  const man = { age: 77, taxDeferred: 750_000, spending: 30_000, ladder: true, conversion: 'top-12' };
  const said = steps(man, { ladderCost: 250_000 });
  expect(said).toContain(
    'The law requires $32,751 from your IRA or 401(k) by December 31, and before any conversion.',
  );
  expect(said).toMatch(
    /take about \$32,800 from your IRA or 401\(k\) \(\$1\d,\d00 from its TIPS as they mature\)/,
  );
});

test('the health credit’s cliff is given as adjusted gross income', () => {
  const couple = {
    couple: true,
    age: 74,
    partnerAge: 60,
    marketplace: true,
    spending: 58_000,
    benefit: 3000,
  };
  const outlook = outlookWith(couple);
  // The credit counts all of the benefits, and AGI has $6,000 of them plus 85% of provisional income over $44,000.
  const benefits = outlook.firstYear.taxes.form.socialSecurity;
  const agi = 86_560 - benefits + 6000 + 0.85 * (86_560 - benefits / 2 - 44_000);
  expect(amountAfter(stepsOf({ outlook }).join(' '), 'line 11b. under')).toBe(Math.floor(agi));
});

test('a reverse mortgage that is needed this year is a step, and is in the answer', () => {
  const owner = {
    age: 76,
    savings: 20_000,
    spending: 50_000,
    homeValue: 900_000,
    homePlan: 'borrow',
    shortChance: 0.5,
  };
  expect(steps(owner)).toContain('Open a reverse mortgage');
  expect(answerOf(outlookWith(owner)).actions).toContain('Open a reverse mortgage in 2027.');
});

test('a worker is told when pay cannot spare the saving that was entered', () => {
  const worker = {
    age: 52,
    pay: 90_000,
    retirementAge: 65,
    yearlySaving: 22_000,
    spending: 62_000,
    taxDeferred: 750_000,
    state: 'TX',
  };
  expect(steps(worker)).toMatch(
    /save \$1[23],\d\d0 in your IRA or 401\(k\)\. Your pay leaves no room for the rest of the \$22,000/,
  );
  expect(steps(worker)).not.toContain('take about');
});

test('a widow makes the inherited IRA her own before it buys a QLAC', () => {
  const widow = {
    widowed: true,
    age: 66,
    taxDeferred: 0,
    partnerTaxDeferred: 700_000,
    deferredAnnuity: true,
    deferredAge: 85,
  };
  expect(steps(widow, { deferredPremium: 50_000 })).toContain('Have the inherited IRA made your own');
});

test('a gift that cannot come from an IRA has a caution, and one that can has a step', () => {
  const expenses = [flow(10_000, 60, 120, false, { name: 'Church', taxed: 'deductible' })];
  const cautions = (age) => cautionsOf(outlookWith({ age, expenses })).join();
  expect(cautions(65)).toContain('The rest of “Church”');
  expect(cautions(75)).not.toContain('Church');
  expect(steps({ age: 75, expenses })).toContain('$10,000 sent straight to charity');
});

test('however long the warnings, the answer has the purchases and a widow’s order of claims', () => {
  const widow = {
    age: 60,
    sex: 'female',
    lateBenefit: 3000,
    benefit: 1500,
    claimAge: 62,
    survivorClaimAge: 67,
    spending: 48_000,
  };
  const products = { ladder: true, deferredAnnuity: true, leastSpending: 0.8 };
  const outlook = outlookWith(
    { ...widow, ...products },
    { annuityPremium: 100_000, deferredPremium: 50_000, ladderCost: 200_000 },
  );
  const stress = [0, 0.9].map((mean) => ({ brief: 'benefits are cut as projected', chanceShort: { mean } }));
  const answer = answerOf({ ...outlook, cuts: { ...outlook.cuts, depth: 0.2, years: 20 } }, stress, 0.5);
  expect(answer.actions.slice(0, 2)).toEqual([
    'Buy $200,000 of TIPS and $150,000 of annuities.',
    expect.stringMatching(/^Claim your own .* at 62, then the survivor’s benefit at 67\.$/),
  ]);
  expect(answer.sentence).toContain('benefits are cut');
  expect(wordsIn(answer)).toBeLessThanOrEqual(MOST_WORDS);
});

test('the reason for a claim follows the claim that it explains', () => {
  const couple = {
    couple: true,
    age: 60,
    partnerAge: 62,
    partnerBenefit: 900,
    claimAge: 62,
    partnerClaimAge: 62,
    spending: 35_000,
  };
  expect(answerOf(outlookWith(couple)).actions[0]).toMatch(
    /^Claim Social Security at 62: .* a month\. Your partner claims in 2027\.$/,
  );
});

test('the share in stocks counts TIPS that are owned, and no annuity', () => {
  const ladder = { name: '', kind: 'ladder', account: 'deferred', amount: 25_000, fromAge: 65, toAge: 74 };
  const outlook = outlookWith(
    { ladderYield: 0, tax: 'none', spending: 40_000, owned: [ladder] },
    { annuityPremium: 250_000 },
  );
  const { stocks, savings } = savingsToday(outlook);
  expect([stocks, savings]).toEqual([
    expect.closeTo(300_000, 2),
    expect.closeTo(500_000 + ownedLaddersWorth(outlook.plan), 2),
  ]);
  expect(answerOf(outlook).actions).toContain('Hold 40% of remaining savings in stocks.');
});

// A tenth of the futures lose everything for one year, and another tenth lose 10% for twenty.
test('the cuts of the unlucky life are those of one life', () => {
  const { world } = ledgerOf({
    spendingRises: false,
    spending: 10_000,
    horizon: 20,
    age: 30,
    claimAge: 70,
    benefit: 0,
  });
  const shortfall = world.prices.map((_, cell) =>
    cell < 400 ? 1000 : cell < 800 && cell % 20 === 0 ? 10_000 : 0,
  );
  const { depth, years } = cutsOf({ world, shortfall }, []);
  expect([Math.round(100 * depth), years]).toEqual([10, 20]);
});

/** Care, a cut in benefits, fees and the sale of a ladder, each against a sum that the ledger has no part in. */
import { describe, expect, test } from 'vitest';
import { lifeTableOf } from '../../data/life-tables';
import { testPath } from '../../planning/what-to-live-on/replay';
import { testOutcomes } from '../../planning/solving/worlds';
import { describeShared, flow, handSetup, shared } from '../../testing/setups';
import { finish } from '../basics/pausable';
import { range, sum } from '../basics/vectors';
import { careBillsOf, expectedCare } from '../lives/care';
import { lifeExpectancy } from '../lives/mortality';
import { measure } from '../measures';
import { peopleOf } from '../plan/people';
import { DEFAULT_PLAN } from '../plan/plan';
import { fixedMix } from '../policy/policy';
import { readColumns } from '../../cli/bench/case-file';

const STILL = { returns: { a: [0] }, male: [...Array(29).fill(0), 1] };
const SEARCHED = { startYear: 2027, steady: true, penalty: 'lifetime', saveSurplus: true, estateHalves: 0 };
const funds = ({ savings }, ladderCost = 0) => ({ ...fixedMix(savings - ladderCost, 0, [1]), ladderCost });
const outcomes = (setup) => finish(testOutcomes(setup, funds(setup.plan)));

function pathOf(changes, { ladderCost = 0, future = 0, world = STILL } = {}) {
  const setup = handSetup({ ...SEARCHED, ...changes }, world);
  return testPath({ setup, policy: funds(setup.plan, ladderCost) }, future);
}

describe('care', () => {
  test('costs a man and a woman of 65 what the study gives', () => {
    const of = (sex) => {
      const plan = { ...DEFAULT_PLAN, startYear: 2027, sex };
      return expectedCare(plan, lifeTableOf(plan), peopleOf(plan)[0]);
    };
    const [man, woman] = [of('male'), of('female')];
    const published = 75_400 * 1.27;
    expect(man.meanCost / published).toBeCloseTo(0.71, 1);
    expect(woman.meanCost / published).toBeCloseTo(1.28, 1);
    expect(Math.abs((man.chanceOfPaying + woman.chanceOfPaying) / 2 - 0.415)).toBeLessThan(0.02);
  });

  // He dies in year 8 or year 10, with even chances, and spends $20,000 a year of savings that earn nothing.
  const single = (savings, changes) =>
    handSetup(
      { ...SEARCHED, care: true, savings, spending: 20_000, horizon: 10, ...changes },
      { returns: { a: [0] }, male: [0, 0, 0, 0, 0, 0, 0, 0.5, 0, 1] },
    );
  function byHand({ plan, lifeTable }) {
    const [bills] = careBillsOf(plan, lifeTable);
    const none = { chance: 1 - sum(bills.map(({ chance }) => chance)), years: 0 };
    let [estate, medicaid] = [0, 0];
    for (const yearsPaid of [7, 9])
      for (const { chance, years } of [...bills, none]) {
        const insured = plan.careBenefit * Math.min(years, plan.careBenefitYears);
        const added = years * (plan.careCost - 20_000 / 2) - insured;
        const left = plan.savings - 20_000 * yearsPaid - Math.max(0, added);
        estate += (chance * left) / 2;
        if (left < 0) medicaid += chance / 2;
      }
    return { estate, medicaid };
  }

  test.each([
    [2_000_000, {}],
    [400_000, {}],
    [400_000, { careCost: 70_000 }],
    [400_000, { careBenefit: 60_000, careBenefitYears: 2 }],
  ])('takes its bills from an estate of $%d, with %j', (savings, changes) => {
    const setup = single(savings, changes);
    const { estate, medicaid } = byHand(setup);
    const lived = outcomes(setup);
    expect(-measure(lived).objective.mean).toBeCloseTo(estate, 2);
    expect(lived.chanceOfMedicaid).toBeCloseTo(medicaid, 9);
    expect(measure(lived).chanceShort.mean).toBe(0);
  });

  test('before a first death leaves the spouse what Medicaid protects', () => {
    const couple = {
      couple: true,
      care: true,
      savings: 200_000,
      spending: 0,
      horizon: 12,
      testScenarios: 200,
    };
    const world = { returns: { a: [0] }, male: [...Array(9).fill(0), 1], female: Array(30).fill(0) };
    const setup = handSetup({ ...SEARCHED, ...couple, partnerSex: 'female' }, world);
    const ends = range(200).map((s) => testPath({ setup, policy: funds(setup.plan) }, s));
    const helped = ends.filter((years) => years.some(({ careFromMedicaid }) => careFromMedicaid > 0));
    expect(helped.length).toBeGreaterThan(10);
    for (const years of helped) expect(years.at(-1).end).toBeCloseTo(100_000, 2);
  });
});

describeShared('life expectancy', () => {
  test.each(['male', 'female'])('of a %s is within 0.15 years of the projection’s', (sex) => {
    const column = readColumns(shared(`data/life-ssa-projected-${sex}.csv`));
    for (const age of [25, 45, 55, 65, 75, 85, 95]) {
      let [alive, years] = [1, 0.5];
      for (let t = 0; age + t < 120; t++) {
        const rates = column(String(age + t));
        years += alive *= 1 - 0.85 * rates[Math.min(rates.length - 1, 2027 - 2023 + t)];
      }
      const ours = lifeExpectancy(
        { age, sex, health: 1 },
        lifeTableOf({ lifeTable: 'cohort', startYear: 2027 }),
      );
      expect(Math.abs(ours - years)).toBeLessThan(0.15);
    }
  });
});

describe('the projected cut in benefits', () => {
  const retired = {
    savings: 500_000,
    spending: 40_000,
    benefit: 2000,
    claimed: true,
    claimAge: 65,
    horizon: 12,
  };
  const incomes = (changes) => {
    const setup = handSetup({ ...SEARCHED, ...retired, testScenarios: 300, ...changes }, STILL);
    return range(300).map((s) =>
      testPath({ setup, policy: funds(setup.plan) }, s).map(({ income }) => income),
    );
  };

  test('takes 22% from 2033 in its share of the futures, and nothing sooner', () => {
    const futures = incomes({ cutChance: 1 / 3 });
    const cut = futures.filter((years) => years[6] < years[5]);
    expect(Math.abs(cut.length / 300 - 1 / 3)).toBeLessThan(0.03);
    expect(cut[0][6] / cut[0][5]).toBeCloseTo(0.78, 9);
    expect(new Set(futures.map((years) => years.slice(0, 6).join())).size).toBe(1);
  });

  test('gives way to one that is typed, which is certain', () => {
    const futures = incomes({ cutChance: 1 / 3, benefitCut: 0.1 });
    expect(new Set(futures.map(String)).size).toBe(1);
  });
});

test('an adviser’s fee is charged on the ladder, and the funds’ cost is not', () => {
  const plan = { savings: 500_000, spending: 0, horizon: 12, ladder: true, ladderYears: 10 };
  function feesOf(changes) {
    const [{ fees, ladderFee }] = pathOf({ ...plan, ...changes }, { ladderCost: 300_000 });
    return fees + ladderFee;
  }
  expect(feesOf({ fee: 0.01 })).toBeCloseTo(2000, 0);
  expect(Math.abs(feesOf({ adviserFee: 0.01 }) - 5000)).toBeLessThan(100);
});

test('the farthest rungs are sold before anyone is short', () => {
  const expenses = [flow(45_000, 66, 66)];
  const plan = { savings: 100_000, spending: 5000, horizon: 12, ladder: true, ladderYears: 10, expenses };
  const setup = handSetup({ ...SEARCHED, ...plan }, STILL);
  // The ladder was bought without that expense in mind.
  const expected = { ...setup, plan: { ...setup.plan, expenses: [] } };
  const years = testPath({ setup: { ...setup, expected }, policy: funds(setup.plan, 100_000) }, 0);
  expect(years[1].shortfall).toBe(0);
  expect(years[1].ladder).toBeGreaterThan(40_000);
  expect(years[2].ladder).toBeCloseTo(years[0].ladder, 6);
  expect(years[9].ladder).toBe(0);
});

test('a household on the marketplace goes on to pay Medicare’s premium', () => {
  const plan = { tax: 'us', age: 63, savings: 900_000, spending: 30_000, horizon: 5 };
  const world = { returns: { a: [0] }, male: Array(30).fill(0) };
  const [bought, provided] = [true, false].map((marketplace) => pathOf({ ...plan, marketplace }, { world }));
  expect(bought[3].spending - provided[3].spending).toBeGreaterThan(2400);
  expect(bought[3].spending - provided[3].spending).toBeLessThan(3000);
});

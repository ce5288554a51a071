/** The words against the ledger. The printed amounts are read back, as a person would read them. */
import { describe, expect, test } from 'vitest';
import { picker, randomHousehold } from '../../cli/bench/households';
import { readable } from '../../cli/solve-text';
import { setupOf } from '../../data/setup';
import { finish } from '../../model/basics/pausable';
import { range } from '../../model/basics/vectors';
import { ledgerPath } from '../../model/ledger';
import { DEFAULT_PLAN } from '../../model/plan/plan';
import { fixedMix } from '../../model/policy/policy';
import { flow, highs, household, REACTING } from '../../testing/setups';
import { withSettings } from '../editing/edits';
import { Planner } from '../planner';
import { decidedSetup, testLedger } from '../solving/worlds';
import { outlookOf } from '../will-it-last/outlook';
import { stressTest } from '../will-it-last/stress';
import { answerOf } from './answer';
import { laterTable, rulesTable } from './rules';
import { followed } from '../../cli/bench/following-steps';
import { faultsInWords } from '../../cli/bench/following';

const number = (text) => (text.startsWith('(') ? -1 : 1) * Number(text.replace(/[^\d.]/g, ''));

function solved(plan) {
  const asked = setupOf({ ...plan, testScenarios: 200 });
  const solution = finish(new Planner(highs).solveRoughly(asked, 'sketch'));
  const setup = decidedSetup(asked, solution);
  const ledger = testLedger(setup, solution.policy);
  const outlook = outlookOf(ledger);
  return { ledger, outlook, stress: finish(stressTest(setup, solution.policy, outlook)) };
}
const example = (changes) => withSettings({ ...DEFAULT_PLAN, startYear: 2027 }, changes);

describe.each([
  ...range(4).map((k) => [`seeded household ${k + 1}`, randomHousehold(picker(k + 1))]),
  ['a tight widow', example({ age: 80, sex: 'female', savings: 260_000, spending: 51_000 })],
  ['one who would spend it', example({ age: 74, spending: 55_000, estateWeight: 0.1 })],
  [
    'a couple far apart in age',
    example({ couple: true, age: 74, partnerAge: 60, marketplace: true, spending: 58_000 }),
  ],
  ['a man of 59', example({ age: 59, birthMonth: 3, taxDeferred: 750_000, spending: 40_000 })],
  [
    'a woman of 59 who can wait for 59½',
    example({ age: 59, birthMonth: 3, savings: 900_000, taxDeferred: 800_000, spending: 45_000 }),
  ],
  ['a woman who claims in October', example({ age: 70, birthMonth: 10, sex: 'female', workplace: 500_000 })],
  [
    'a worker with every kind of account',
    example({
      age: 66,
      pay: 80_000,
      retirementAge: 68,
      match: 6000,
      hsa: 40_000,
      inheritedIra: 150_000,
      inheritedYears: 4,
    }),
  ],
  ['a traveller', example({ age: 72, spending: 45_000, extraSpending: 15_000, extraUntil: 79 })],
  ['a man of 77 with TIPS in his IRA', example({ age: 77, taxDeferred: 750_000, spending: 62_000 })],
])('%s', (_, plan) => {
  const { ledger, outlook, stress } = solved(plan);

  test('what is printed is what the ledger does', () => {
    expect(faultsInWords({ outlook }, ledger, stress).faults).toEqual([]);
    expect(readable({ name: 'A', results: { outlook }, stress }).split('\n').length).toBeLessThan(110);
    expect(JSON.stringify([rulesTable(outlook), laterTable(outlook)])).not.toMatch(/−|NaN/);
  });
});

test.each([
  ['too little is taken', /(Each month, move \$)\d/, '$10', /the law requires|checking ends/],
  ['the bonds are left out', /The TIPS to buy\. /, 'Nothing. ', /from the ledger/],
  ['tax is not withheld', /Out of what you take/, 'Ignore what', /checking ends/],
  ['no rollover is told', /rolled over/, 'kept', /workplace plan cannot buy/],
])('the checker notices when %s', (_, words, instead, fault) => {
  const plan = example({ age: 77, taxDeferred: 750_000, workplace: 750_000, ladder: true, spending: 62_000 });
  const ledger = testLedger(setupOf({ ...plan, testScenarios: 100 }), {
    ...fixedMix(550_000, 0, [0.6, 0.4, 0, 0]),
    ladderCost: 200_000,
  });
  const outlook = outlookOf(ledger);
  const printed = readable({
    name: 'A',
    results: { outlook: { ...outlook, plan: { ...plan, shortChance: 0.5 } } },
    stress: [],
  });
  expect(followed(printed, outlook, ledger.world).faults).toEqual([]);
  expect(followed(printed.replace(words, instead), outlook, ledger.world).faults.join()).toMatch(fault);
});

test('the table calls for annuity quotes at the savings at which the ledger buys', () => {
  const setup = household({
    tax: 'none',
    leastSpending: 0.8,
    buyLater: true,
    spending: 58_000,
    testScenarios: 300,
  });
  const ledger = testLedger(setup, {
    ...fixedMix(750_000, 0, [0.6, 0.4, 0, 0]),
    reaction: { ...REACTING, hurdle: 0.9 },
  });
  const { rows } = rulesTable(outlookOf(ledger));
  const [highest, lowest] = [
    rows.findLast((row) => row[3] !== 'No'),
    rows.findLast((_, k) => rows[k - 1]?.[3].startsWith('Yes')),
  ];
  const years = range(300).map((s) => ledgerPath(ledger, s, 1)[0]);
  const buying = years
    .filter(({ annuitised }) => annuitised > 0)
    .map(({ end, annuitised }) => end + annuitised);
  expect(Math.max(...buying)).toBeGreaterThan(number(highest[0]));
  expect(Math.max(...buying)).toBeLessThan(1.1 * number(lowest[0]));
});

describe('the answer does not flatter', () => {
  const said = (plan) => {
    const { outlook, stress } = solved(plan);
    return answerOf(outlook, stress);
  };

  test('it names a stress that would undo the plan', () => {
    const small = { age: 67, sex: 'female', savings: 60_000, spending: 25_000, benefit: 1750 };
    expect(
      said(example({ ...small, claimed: true, cutChance: 0, care: false, spending: 23_000 })).sentence,
    ).toMatch(/(unless|may fail if) benefits are cut as projected \(\d\d% risk\)/);
  });

  test('it counts rent in the essentials, and says when cuts would be deep and long', () => {
    const rent = flow(19_200, 74, 120, true, { name: 'Rent' });
    const { sentence, figures } = said({
      ...example({ age: 74, savings: 270_000, spending: 23_000, benefit: 2050 }),
      expenses: [rent],
    });
    expect(figures[0][0]).toContain('$37,600');
    expect(sentence).toMatch(/plus fixed costs.*you might spend \d\d% less for \d+ years/);
  });

  test('a late claim in poor health has its reason and its cost', () => {
    const { actions } = said(example({ age: 62, health: 3, spending: 45_000, claimAge: 66 }));
    // Four years of 70% of $2,300 a month.
    expect(actions).toContain(
      'Claim Social Security at 66: waiting forgoes $77,000, but insures a long life.',
    );
  });
});

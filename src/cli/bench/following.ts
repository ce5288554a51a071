/** The words against the ledger. The printed amounts are read back, as a person would read them. */

import type { Highs } from '../../solver/highs';
import { range, sum } from '../../model/basics/vectors';
import { ledgerPath, type Ledger } from '../../model/ledger';
import type { Outlook } from '../../planning/will-it-last/outlook';
import { stressTest, type Stressed } from '../../planning/will-it-last/stress';
import { holdingsTable } from '../../planning/words/accounts';
import { answerOf, MOST_WORDS, verdictOf, wordsIn } from '../../planning/words/answer';
import { moneyTable } from '../../planning/words/money';
import type { Table } from '../../planning/words/numbers';
import { rulesTable } from '../../planning/words/rules';
import { stepsOf } from '../../planning/words/steps';
import { setupOf } from '../../data/setup';
import { finish } from '../../model/basics/pausable';
import { Planner, type Results } from '../../planning/planner';
import { decidedSetup, testLedger } from '../../planning/solving/worlds';
import { crowd, readings } from './shared';
import { readable } from '../solve-text';
import { amount } from './checker';
import { followed, ordinaryRow } from './following-steps';
import { print } from './measuring';
import { wantedIn } from '../../model/lives/household';

/** A fault in words, or false where there is none. */
type Finding = string | false;

const MOST_STEPS = 8;
/** The steps are in hundreds of dollars. */
const STEP = 100;

const differs = (what: string, said: number, actual: number, slack: number): Finding =>
  !(Math.abs(said - actual) <= slack) &&
  `${what}: the words give ${said}, and the ledger ${Math.round(actual)}`;

function answerFaults(outlook: Outlook, stress: readonly Stressed[]): Finding[] {
  const answer = answerOf(outlook, stress);
  const said = answer.actions.join(' ');
  const steps = stepsOf({ outlook });
  const { rows } = holdingsTable(outlook);
  const held = (names: RegExp) =>
    sum(rows.filter(([name]) => names.test(name)).flatMap((row) => row.slice(1).map(amount)));
  const bought = sum(
    (answer.actions.find((action) => action.startsWith('Buy'))?.match(/\$[\d,]+/g) ?? []).map(amount),
  );
  const share = /(\d+)% (of (remaining )?savings in stocks|is over)/.exec(said);
  const owned = outlook.amounts.today.products[2][0] - outlook.ladderCost;
  return [
    wordsIn(answer) > MOST_WORDS && `the answer has ${wordsIn(answer)} words`,
    steps.length > MOST_STEPS && `there are ${steps.length} steps`,
    answer.verdict !== 'unmet' &&
      differs('purchases in the answer', bought, held(/TIPS|annuity|QLAC/i), 0.01 * bought),
    share !== null &&
      differs('percent in stocks', Number(share[1]), (100 * held(/S&P/)) / (held(/fund$|TIPS/) + owned), 1.5),
  ];
}

function moneyFaults(outlook: Outlook): Finding[] {
  const { spending, tax, saved, unspent, match, taxes, home } = outlook.firstYear;
  const rows = moneyTable(outlook)?.rows ?? [['In all', '0', '0']];
  const [incoming, outgoing] = [1, 2].map((c) => sum(rows.slice(0, -1).map((row) => amount(row[c]))));
  const taxed = amount(rows.find(([name]) => name === 'Tax')?.[2] ?? '0');
  const steps = stepsOf({ outlook }).join(' ');
  return [
    differs('money in, against money out', incoming, outgoing, 0),
    differs('money out', outgoing, spending + tax + saved + unspent - match, 4 * STEP),
    differs('tax', taxed, tax - (taxes?.premium ?? 0), 5 * STEP),
    home >= 1 && !/reverse mortgage|Sell the home/.test(steps) && 'no step raises the money from the home',
  ];
}

/** A table's column at these savings, going part of the way between two rows. */
function readOff({ columns, rows }: Table, column: string, savings: number) {
  const levels = rows.map(([level]) => amount(level));
  const above = levels.findIndex((level) => level >= savings);
  if (above < 1 || !columns.includes(column)) return undefined;
  const [low, high] = [above - 1, above].map((row) => amount(rows[row][columns.indexOf(column)]));
  const along = (savings - levels[above - 1]) / (levels[above] - levels[above - 1]);
  // A line of the rules may lie between two rows, so a reading is good to a part of their difference.
  return { value: low + along * (high - low), slack: Math.abs(high - low) / 2 };
}

/** The table of rules against what the ledger does after other first years with like inflation, and an ordinary second. */
function ruleFaults(outlook: Outlook, { world, policy }: Ledger): Finding[] {
  const table = rulesTable(outlook);
  if (!table) return [];
  const { plan, risky, firstPrices } = outlook;
  const { count, horizon, rows } = world.draws;
  const ordinary = ordinaryRow(outlook, world);
  const draws = { ...world.draws, rows: rows.map((row, cell) => (cell % horizon === 1 ? ordinary : row)) };
  const ledger = { world: { ...world, draws }, policy, signals: [] };
  const ladderLeft = outlook.amounts.today.products[2][1] - outlook.firstYear.ladder / firstPrices;
  const spendColumn = `Spend in ${plan.startYear + 1}`;
  const isOrdered = (c: number) =>
    table.rows.every((row, k) => k === 0 || amount(row[c]) >= amount(table.rows[k - 1][c]));
  const readings = range(count).flatMap((s): Finding[] => {
    const prices = world.prices[s * horizon];
    if ((world.courseOf[s].first?.t ?? 2) < 2 || Math.abs(prices / firstPrices - 1) > 0.015) return [];
    const [year, next] = ledgerPath(ledger, s, 2);
    // Like a death, a year of care calls for a new plan. It can empty an account, and the table is for the same accounts.
    if (year.care > 0) return [];
    const ladder = ladderLeft * prices;
    const savings = (year.end + year.annuitised + ladder) * (firstPrices / prices);
    const [stocks, spend] = ['In stocks', spendColumn].map((column) => readOff(table, column, savings));
    const held = (100 * sum(next.mix.filter((_, i) => risky[i])) * year.end) / (year.end + ladder);
    const spent = (wantedIn(plan, 1) * firstPrices - next.trim / prices) * firstPrices;
    return [
      stocks !== undefined && differs('percent in stocks in the rules', stocks.value, held, 3 + stocks.slack),
      spend !== undefined &&
        plan.spendingRises &&
        differs('spending in the rules', spend.value, spent, 0.005 * spent + spend.slack),
    ];
  });
  return [
    !(isOrdered(0) && (table.columns[1] !== spendColumn || isOrdered(1))) &&
      'the table of rules is out of order',
    readings.find(Boolean) ?? false,
  ];
}

/** Each way in which what is printed differs from what the ledger does. It knows the default assets by their names. */
export function faultsInWords(
  results: Results,
  ledger: Ledger,
  stress: readonly Stressed[],
): { faults: string[]; gap: number } {
  const { outlook } = results;
  // A plan that cannot be met is given no steps.
  const { faults, gap } =
    verdictOf(outlook) === 'unmet'
      ? { faults: [], gap: 0 }
      : followed(readable({ name: '', results, stress }), outlook, ledger.world);
  const all = [
    ...faults,
    ...answerFaults(outlook, stress),
    ...moneyFaults(outlook),
    ...ruleFaults(outlook, ledger),
  ];
  return { faults: all.filter((fault) => fault !== false), gap };
}

/** Solves each outside household as `solve` does, and prints those whose words have a fault. */
export function measureFollowing(highs: Highs): void {
  const households = Object.entries({ ...crowd(), ...readings() });
  let faulty = 0;
  const gaps: number[] = [];
  for (const [name, plan] of households) {
    const asked = setupOf(plan);
    const results = finish(new Planner(highs).results(asked));
    const setup = decidedSetup(asked, results);
    const stress = finish(stressTest(setup, results.policy, results.outlook));
    const { faults, gap } = faultsInWords(results, testLedger(setup, results.policy), stress);
    if (faults.length > 0) print({ name, faults });
    gaps.push(gap / plan.savings);
    faulty += Number(faults.length > 0);
  }
  process.exitCode = Number(faulty > 0);
  print({
    households: households.length,
    faulty,
    medianGap: gaps.toSorted((a, b) => a - b)[gaps.length >> 1],
    worstGap: Math.max(...gaps),
  });
}

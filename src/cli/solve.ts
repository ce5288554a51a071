import { parseArgs } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import loadHighs from 'highs';
import { toCsv } from '../data/csv';
import { decoded } from '../data/reader/bytes/decode';
import { setupOf } from '../data/setup';
import { checkDocumentSize, documentText, parseDocument, type PlanDocument } from '../format/document';
import { InputError } from '../model/basics/errors';
import { finish } from '../model/basics/pausable';
import { printableJson, printableLines } from '../model/basics/printable';
import { datedNotices, newPlan } from '../planning/checking-in/calendar';
import { courseText, keptCourse } from '../planning/checking-in/course';
import { ledgerColumns } from '../planning/what-to-live-on/ledger-columns';
import { optimalSpending } from '../planning/what-would-help/most-spending';
import { Planner } from '../planning/planner';
import { testPath, type PathYear } from '../planning/what-to-live-on/replay';
import { rivalsOf } from '../planning/will-it-last/rivals';
import { stressTest } from '../planning/will-it-last/stress';
import { decidedSetup } from '../planning/solving/worlds';
import { fundsAlone, ownChoicesOf } from '../planning/what-would-help/own-choices';
import { tryLever } from '../planning/what-would-help/trial';
import { verdictOf } from '../planning/words/answer';
import { readBytes, warn, wholeNumber, writeText } from './arguments';
import { withAssignments } from './settings';
import { withReturns } from './solve-returns';
import { withoutUploads } from '../planning/what-would-help/uploads';
import { uploadsText } from '../planning/words/uploads';
import { asJson } from './solve-json';
import { readable } from './solve-text';
import { needsOffer } from '../planning/words/most-spending';
import { careInsuranceWorth } from '../planning/what-would-help/care-insurance';
import { offersOf, weighLumpSum } from '../planning/what-would-help/lump-sum';
import { retirementDates, tryRetiring } from '../planning/what-would-help/retirement-dates';
import { usesSearch } from '../model/plan/engine';
import { isSearched } from '../planning/solving/solution';

const HELP = `Usage: longview solve [PLAN.json] [--set KEY=VALUE]... [--returns FILE]...
                      [--save FILE] [--json | --ledger N]

Solves a plan file saved from the page, with the page's own engine, and prints
the plan. With no file it solves the default plan, which from October starts
with the next year.

  --set KEY=VALUE  Change a number, choice or switch first, as the form would:
                   --set age=70 --set shift=2% --set couple=true
  --returns FILE   Add the series in a CSV or Excel file to the plan's assets.
                   FILE=KIND says what they are: stocks, bonds, cash or other
  --save FILE      Write the plan, as set, to a plan file before solving it
  --json           Print the result as JSON
  --ledger N       Print test future N, year by year, as CSV, in future money`;

function readPlan(path: string): PlanDocument {
  try {
    const document = parseDocument(decoded(readBytes(path, checkDocumentSize)));
    if (document.notice) warn(`Warning for ${path}. ${document.notice}`);
    return document;
  } catch (error) {
    throw error instanceof InputError && !error.message.includes(path)
      ? new InputError(`Cannot open ${path}. ${error.message}`)
      : error;
  }
}

function ledgerCsv(years: readonly PathYear[], taxed: boolean): string {
  const columns = ledgerColumns(taxed);
  const rows = years.map((year) =>
    columns.map(({ of, kind }) => {
      const cell = of(year);
      return typeof cell === 'number' ? Number(cell.toFixed(kind === 'money' ? 2 : 8)) : cell;
    }),
  );
  return toCsv([columns.map(({ key }) => key), ...rows]).trimEnd();
}

export async function solveCommand(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      set: { type: 'string', multiple: true },
      returns: { type: 'string', multiple: true },
      save: { type: 'string' },
      json: { type: 'boolean' },
      ledger: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return console.log(HELP);
  if (positionals.length > 1) throw new InputError(`Give one plan file at most.\n\n${HELP}`);
  const { name, plan } =
    positionals.length > 0
      ? readPlan(positionals[0])
      : { name: 'The default plan', plan: newPlan(new Date()) };
  const asked = await withReturns(withAssignments(plan, values.set ?? []), values.returns ?? []);
  const setup = setupOf(asked);
  const { testScenarios, tax } = setup.plan;
  const future = wholeNumber('ledger', values.ledger);
  if (future !== undefined && values.json) throw new InputError('Give --json or --ledger, not both.');
  if (future !== undefined && (future < 1 || future > testScenarios))
    throw new InputError(`--ledger must be from 1 to ${testScenarios}, the number of test futures.`);
  if (values.save !== undefined) writeText(values.save, `${documentText({ name, plan: asked }, 2)}\n`);

  // One solve is over before most of HiGHS would repay its optimisation, so only its hottest code gets that.
  setFlagsFromString('--wasm-tiering-budget=100000000');
  const planner = new Planner(values.json || !usesSearch(setup.plan) ? await loadHighs() : undefined);
  const results = finish(planner.results(setup));
  const { policy, outlook } = results;
  const followed = decidedSetup(setup, results);
  if (future !== undefined)
    return console.log(ledgerCsv(testPath({ setup: followed, policy }, future - 1), tax !== 'none'));
  const most = needsOffer(outlook)
    ? { optimal: finish(optimalSpending(planner, setup, results)) }
    : undefined;
  const lever = ownChoicesOf(setup.plan, true);
  const own = lever && { label: lever.label, trial: finish(tryLever(planner, setup, results, lever)) };
  const kept = keptCourse(results);
  const course = courseText(results, kept && finish(tryLever(planner, setup, results, kept)));
  const without = withoutUploads(outlook);
  // Spending that cannot be met is printed with no steps and no stresses.
  const isMet = verdictOf(outlook) !== 'unmet';
  const solved = {
    name,
    results,
    stress: isMet || values.json ? finish(stressTest(followed, policy, outlook, values.json === true)) : [],
    most,
    own,
    course,
    uploads: uploadsText(outlook, without && finish(tryLever(planner, setup, results, without))),
    lumpSums: offersOf(asked).map((place) => ({
      income: asked.incomes[place],
      ...finish(weighLumpSum(planner, setup, results, place)),
    })),
    dated: datedNotices(setup.plan, new Date()),
  };
  if (!values.json) return console.log(printableLines(readable(solved)));
  const ladderless = isMet ? fundsAlone(outlook) : undefined;
  const rivals = finish(rivalsOf(planner, setup, results));
  const published = isSearched(results) ? finish(planner.published(followed)) : undefined;
  const trial = ladderless && finish(tryLever(planner, setup, results, ladderless));
  const careInsurance = setup.plan.care ? finish(careInsuranceWorth(planner, setup, results)) : undefined;
  const retirementAges = retirementDates(asked).map((date) =>
    finish(tryRetiring(planner, asked, results, date)),
  );
  console.log(
    printableJson(asJson(solved, { rivals, published, fundsAlone: trial, careInsurance, retirementAges })),
  );
}

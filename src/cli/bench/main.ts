import { parseArgs } from 'node:util';
import loadHighs from 'highs';
import { InputError, messageOf } from '../../model/basics/errors';
import { range } from '../../model/basics/vectors';
import type { Highs } from '../../solver/highs';
import { measureBest } from './best';
import { compareStrategies, solveCase } from './cases';
import { measureChallenges } from './challenge';
import { measureCheckIns } from './check-ins';
import { measureExtremes } from './extreme-plans';
import { measureFollowing } from './following';
import { print } from './measuring';
import { measureNearby } from './nearby';
import { benefitLines, creditLines, taxLines } from './rule-cases';
import { measureScenarios } from './scenarios';
import { measureSpeed } from './speed';
import { stateLines } from './state-cases';
import { measureSteadiness } from './steadiness';

const HELP = `Usage: npm run -s bench -- [option] [CASE.json...]

  CASE.json...               Solve each case at standard precision
  --full CASE.json...        Solve each case at full precision
  --strategies CASE.json...  Test the paper's plan and the wealth-aware one on 20,000 futures
  --speed                    Time the solver against the yardstick
  --nearby                   Set the searches that start from the answer against those from nothing
  --steadiness               Show how far $100 of spending, the seed and safety move the answer
  --challenge COUNT          Try to beat the answer for COUNT seeded households
  --check-ins YEAR           Show the example's advice over ten check-ins, through history from YEAR
  --following                Read every printed step back against the ledger, for the outside households
  --best                     Set the answer against outside rivals and optima
  --scenarios                Show what more training futures buy the published program
  --sweep COUNT              Solve and check COUNT seeded extreme plans
  --benefits FILE.json       Work out each Social Security case in the file
  --tax FILE.json            Work out each federal tax return in the file
  --credit FILE.json         Work out each health-insurance credit in the file
  --state FILE.json          Work out each state tax return in the file

Results are JSON lines on standard output. docs/performance.md describes the case format,
docs/law.md the files for --benefits, --tax and --credit, and docs/states.md those for --state.`;

function indices(flag: string, count: string): number[] {
  if (!/^[1-9]\d*$/.test(count)) throw new InputError(`--${flag} takes the number of plans to try.`);
  return range(Number(count));
}

/** By flag: the benchmarks that take no value, and those that take one. */
const PLAIN: Record<string, (highs: Highs) => void> = {
  speed: (highs) => print(measureSpeed(highs, console.error)),
  nearby: measureNearby,
  steadiness: measureSteadiness,
  scenarios: measureScenarios,
  following: measureFollowing,
  best: measureBest,
};
const WITH_VALUE: Record<string, (highs: Highs, value: string) => void> = {
  benefits: (_, path) => benefitLines(path).forEach(print),
  tax: (_, path) => taxLines(path).forEach(print),
  credit: (_, path) => creditLines(path).forEach(print),
  state: (_, path) => stateLines(path).forEach(print),
  'check-ins': (highs, year) => measureCheckIns(highs, Number(year)),
  challenge: (highs, count) => measureChallenges(highs, indices('challenge', count)),
  sweep: (highs, count) => measureExtremes(highs, indices('sweep', count)),
};

async function main(): Promise<void> {
  const options: Record<string, { type: 'boolean' | 'string'; short?: string }> = {
    help: { type: 'boolean', short: 'h' },
  };
  for (const flag of ['full', 'strategies', ...Object.keys(PLAIN)]) options[flag] = { type: 'boolean' };
  for (const flag of Object.keys(WITH_VALUE)) options[flag] = { type: 'string' };
  const { values, positionals } = parseArgs({ allowPositionals: true, options });
  if (values.help) return console.log(HELP);
  const highs = await loadHighs();
  for (const [flag, run] of Object.entries({ ...WITH_VALUE, ...PLAIN }))
    if (flag in values) return run(highs, String(values[flag]));
  if (positionals.length === 0) throw new InputError(`No case was given.\n\n${HELP}`);
  for (const path of positionals) {
    try {
      print(
        values.strategies
          ? compareStrategies(highs, path)
          : solveCase(highs, path, values.full ? 'full' : 'standard'),
      );
    } catch (error) {
      console.error(`${path}: ${messageOf(error)}`);
      process.exitCode = 1;
    }
  }
}

main().catch((error: unknown) => {
  console.error(messageOf(error));
  process.exitCode = 1;
});

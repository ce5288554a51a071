import type { ReadOptions } from '../data/reader/reading';
import { setupOf } from '../data/setup';
import type { Plan } from '../model/plan/plan';
import type { Policy } from '../model/policy/policy';
import { quietly, reporting, type Work } from '../model/basics/pausable';
import { bandsOf } from './checking-in/bands';
import { compare } from './what-would-help/comparison';
import type { Lever } from './what-would-help/levers';
import { tryLever } from './what-would-help/trial';
import { optimalSpending } from './what-would-help/most-spending';
import type { Planner, Results } from './planner';
import { previewOf } from './will-it-last/preview';
import { replayHistory, testPath } from './what-to-live-on/replay';
import { simpleStrategy, type SimpleStrategy } from './what-would-help/simple-strategies';
import { stressTest } from './will-it-last/stress';
import { publishedBeside, rivalsOf } from './will-it-last/rivals';
import type { Solution } from './solving/solution';
import { sweep } from './solving/sweeping';
import { taxOutlookOf } from './what-to-live-on/tax-outlook';
import { careInsuranceWorth } from './what-would-help/care-insurance';
import { weighLumpSum } from './what-would-help/lump-sum';
import { type RetirementDate, tryRetiring } from './what-would-help/retirement-dates';

interface Following {
  readonly plan: Plan;
  readonly policy: Policy;
}

interface Answered {
  readonly plan: Plan;
  readonly answer: Solution;
}

/** What a worker can be asked to solve. A report is a function, so that one which is not sent costs nothing. */
export const SOLVING_JOBS = {
  results(planner: Planner, { plan }: { plan: Plan }) {
    planner.forget();
    return planner.results(setupOf(plan));
  },
  slide: (planner: Planner, { plan, answer }: Answered) => planner.slide(setupOf(plan), answer),
  rivals: (planner: Planner, { plan, answer }: Answered) => rivalsOf(planner, setupOf(plan), answer),
  published: (planner: Planner, { plan, answer }: Answered) =>
    publishedBeside(planner, setupOf(plan), answer),
  sweep,
  lever: (planner: Planner, { plan, answer, lever }: Answered & { lever: Lever }) =>
    tryLever(planner, setupOf(plan), answer, lever),
  careInsurance: (planner: Planner, { plan, answer }: Answered) =>
    careInsuranceWorth(planner, setupOf(plan), answer),
  retiring: (planner: Planner, { plan, answer, date }: Answered & { date: RetirementDate }) =>
    tryRetiring(planner, plan, answer, date),
  lumpSum: (planner: Planner, { plan, answer, place }: Answered & { place: number }) =>
    weighLumpSum(planner, setupOf(plan), answer, place),
  policy(planner: Planner, { plan }: { plan: Plan }) {
    planner.forget();
    return quietly(planner.solve(setupOf(plan)));
  },
  *mostSpending(planner: Planner, { plan, answer }: Answered) {
    return {
      found: yield* reporting(optimalSpending(planner, setupOf(plan), answer), (spending) => () => spending),
    };
  },
};

/** What else a worker can be asked to do. None of these needs a planner, and only those that give `Work` can be cancelled. */
export const PLAIN_JOBS = {
  async read({ file, options }: { file: File; options: ReadOptions }) {
    const { readFile } = await import('../data/reader/read-file');
    return readFile({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }, options);
  },
  preview: ({ plan, policy, futures }: Following & { futures: readonly number[] }) =>
    previewOf(setupOf(plan), policy, futures),
  compare: ({ plan, policies }: { plan: Plan; policies: Record<Plan['strategy'], Solution> }) =>
    compare(setupOf(plan), policies),
  stress: ({ outlook, policy }: Pick<Results, 'outlook' | 'policy'>) =>
    stressTest(setupOf(outlook.plan), policy, outlook, false),
  bands: ({ plan, policy }: Following) => bandsOf(setupOf(plan), policy),
  taxes: ({ plan, policy }: Following) => taxOutlookOf(setupOf(plan), policy),
  path: ({ plan, policy, scenario }: Following & { scenario: number }) =>
    testPath({ setup: setupOf(plan), policy }, scenario),
  replay({ plan, policy, instead }: Following & { instead?: SimpleStrategy }) {
    const followed = instead ? simpleStrategy(setupOf(plan), instead) : { setup: setupOf(plan), policy };
    return 'missing' in followed ? followed : replayHistory(followed);
  },
};

type Solving = typeof SOLVING_JOBS;
type Plain = typeof PLAIN_JOBS;

/** Each job's input, progress report and output. */
export type Jobs = {
  [Name in keyof Solving]: Solving[Name] extends (
    planner: Planner,
    input: infer Input,
  ) => Work<infer Report, infer Output>
    ? { input: Input; report: Report extends () => infer Made ? Made : never; output: Output }
    : never;
} & {
  [Name in keyof Plain]: {
    input: Parameters<Plain[Name]>[0];
    report: never;
    output: ReturnType<Plain[Name]> extends Work<never, infer Output>
      ? Output
      : Awaited<ReturnType<Plain[Name]>>;
  };
};

export type JobName = keyof Jobs;

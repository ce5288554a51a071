import type { Work } from '../model/basics/pausable';
import { usesSearch } from '../model/plan/engine';
import type { Plan } from '../model/plan/plan';
import { PLAIN_JOBS, SOLVING_JOBS, type JobName } from '../planning/jobs';
import type { Planner } from '../planning/planner';
import { nextTask, sleep } from './next-task';
import { assist, WorkerEvaluator } from './worker-evaluator';

/** In milliseconds: how long to work between looks at the inbox. It is short for an urgent job, whose helpers' costs arrive there. */
const SLICE = { urgent: 3, usual: 10 };
/** Likewise the least time between two reports, and between two looks while paused. */
const REPORT_EVERY = 400;
const PAUSE_POLL = 40;

/** Called with a report, or with nothing as a sign of life. */
export type Listener = (report?: unknown) => void;

type Job = Work<() => unknown, unknown>;

const isWork = (output: unknown): output is Job =>
  typeof (output as Partial<Job> | undefined)?.next === 'function';

/** What runs inside a worker: one job at a time, in slices, so that it can be paused or cancelled. */
export class Engine {
  private planner?: Planner;
  private readonly team = new WorkerEvaluator();
  private assisted?: MessagePort;
  private listener?: Listener;
  private cancelled = false;
  private paused = false;

  constructor(private readonly loadPlanner: (withHighs: boolean) => Promise<Planner>) {}

  listen(listener: Listener): void {
    this.listener = listener;
  }

  /** From now on, shares each search with the workers at the other end of these. */
  enlist(ports: MessagePort[]): void {
    this.team.enlist(ports);
  }

  /** Runs errands for the worker at the other end, even while its own job is paused. */
  assist(port: MessagePort): void {
    this.assisted?.close();
    assist((this.assisted = port));
  }

  cancel(): void {
    this.cancelled = true;
  }

  pause(paused: boolean): void {
    this.paused = paused;
  }

  /** A cancelled job gives nothing. An `urgent` job sends each report as soon as it has it. */
  async run(name: JobName, input: unknown, urgent = false): Promise<unknown> {
    this.cancelled = false;
    if (name in PLAIN_JOBS) {
      const output: unknown = PLAIN_JOBS[name as keyof typeof PLAIN_JOBS](input as never);
      return isWork(output) ? this.inSlices(output, urgent) : output;
    }
    const withHighs = name === 'published' || !usesSearch((input as { plan: Plan }).plan);
    if (!this.planner || (withHighs && !this.planner.highs)) this.planner = await this.loadPlanner(withHighs);
    // At any other time the helpers have jobs of their own, or a slider's preview needs their core.
    this.planner.workers = name === 'results' ? this.team : undefined;
    return this.inSlices(
      SOLVING_JOBS[name as keyof typeof SOLVING_JOBS](this.planner, input as never),
      urgent,
    );
  }

  private async inSlices(work: Job, urgent: boolean): Promise<unknown> {
    let [looked, reported] = [performance.now(), performance.now()];
    let latest: (() => unknown) | undefined;
    try {
      while (!this.cancelled) {
        if (this.paused) await sleep(PAUSE_POLL);
        else {
          const step = work.next();
          if (step.done) return step.value;
          latest = step.value ?? latest;
        }
        if ((urgent && latest) || performance.now() - reported > REPORT_EVERY) {
          this.listener?.(latest?.());
          [latest, reported] = [undefined, performance.now()];
        }
        if (performance.now() - looked > SLICE[urgent ? 'urgent' : 'usual']) {
          await nextTask();
          looked = performance.now();
        }
      }
      return undefined;
    } finally {
      work.return(undefined);
    }
  }
}

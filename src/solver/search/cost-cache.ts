import { lastMade } from '../../model/basics/last-made';
import type { Work } from '../../model/basics/pausable';
import { range } from '../../model/basics/vectors';
import type { Setup } from '../../model/world';
import { poolSize, FINAL } from './budgets';
import { policyOf, type Decision } from './decision';
import type { Simulator, ParallelEvaluator } from './simulator';

const KEPT_DECISIONS = 120;
/** The futures in one batch: a few milliseconds' work. */
const BATCH = 120;

/** What decisions cost, by future. A search comes back to a decision with more futures, and with the same ones. */
export class CostCache {
  private readonly kept = lastMade<Float64Array>(KEPT_DECISIONS);

  constructor(
    private readonly setup: Setup,
    private readonly simulator: Simulator,
    private readonly workers?: ParallelEvaluator,
  ) {}

  /** The cost of each decision in each of the futures. None is walked twice while it is remembered. */
  *in(decisions: readonly Decision[], futures: Int32Array): Work<never, Float64Array[]> {
    const known = decisions.map((decision) => this.knownOf(decision));
    const tasks = decisions.flatMap((decision, k) => {
      const wanted = futures.filter((future) => known[k][future] === 0);
      if (wanted.length === 0 || known.indexOf(known[k]) < k) return [];
      const policy = policyOf(decision, this.setup.plan);
      return range(Math.ceil(wanted.length / BATCH)).map((part) => ({
        batch: { choices: decision.choices, policy, futures: wanted.slice(part * BATCH, (part + 1) * BATCH) },
        into: known[k],
        done: false,
      }));
    });
    const onDone = (k: number, costs: Float64Array) => {
      tasks[k].batch.futures.forEach((future, place) => (tasks[k].into[future] = costs[place]));
      tasks[k].done = true;
    };
    this.workers?.offer(
      this.setup,
      tasks.map(({ batch }) => batch),
      onDone,
    );
    for (const [k, task] of tasks.entries()) {
      if (task.done) continue;
      onDone(k, this.simulator.costs(task.batch));
      yield;
    }
    return known.map((costs) => new Float64Array(futures.length).map((_, k) => costs[futures[k]]));
  }

  /** A decision's costs by future, with 0 for each that has not been walked. A true 0 is merely walked again. */
  private knownOf({ choices, point }: Decision): Float64Array {
    const blank = () => new Float64Array(poolSize(this.setup.plan, FINAL));
    return this.kept(`${JSON.stringify(choices)} ${point.join()}`, blank);
  }
}

import { lastMade } from '../../model/basics/last-made';
import type { Work } from '../../model/basics/pausable';
import { range } from '../../model/basics/vectors';
import { choicesKey } from '../../model/plan/choices';
import type { Setup } from '../../model/world';
import { policyOf, type Decision } from './decision';
import type { Batch, Simulator } from './simulator';

const KEPT_DECISIONS = 120;
/** The futures in one batch: a few milliseconds' work. */
const BATCH = 120;

/** Other threads that can price batches. A batch has the same costs wherever it is run, so none is ever waited for. */
export interface ParallelEvaluator {
  /** They work from the last batch backwards, until they are offered others. */
  offer(setup: Setup, batches: readonly Batch[], onDone: (batch: number, costs: Float64Array) => void): void;
}

/** Gives each decision's cost in each of the futures. A search often comes back to one, so none is walked twice while it is remembered. */
export function costCache(simulator: Simulator, workers?: ParallelEvaluator) {
  const { setup } = simulator;
  const kept = lastMade<Map<number, number>>(KEPT_DECISIONS);
  const blank = () => new Map<number, number>();
  return function* (decisions: readonly Decision[], futures: Int32Array): Work<never, Float64Array[]> {
    const known = decisions.map(({ choices, point }) => kept(choicesKey(choices) + point.join(), blank));
    const tasks = decisions.flatMap((decision, k) => {
      const wanted = futures.filter((future) => !known[k].has(future));
      if (wanted.length === 0 || known.indexOf(known[k]) < k) return [];
      const policy = policyOf(decision, setup.plan);
      return range(Math.ceil(wanted.length / BATCH)).map((part) => ({
        batch: { choices: decision.choices, policy, futures: wanted.slice(part * BATCH, (part + 1) * BATCH) },
        into: known[k],
      }));
    });
    const batches = tasks.map(({ batch }) => batch);
    const onDone = (k: number, costs: Float64Array) =>
      batches[k].futures.forEach((future, place) => tasks[k].into.set(future, costs[place]));
    workers?.offer(setup, batches, onDone);
    for (const [k, { batch, into }] of tasks.entries()) {
      if (!into.has(batch.futures[0])) onDone(k, simulator.costs(batch));
      yield;
    }
    return known.map((costs) => new Float64Array(futures.length).map((_, k) => costs.get(futures[k]) ?? 0));
  };
}

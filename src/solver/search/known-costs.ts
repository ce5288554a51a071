import { lastMade } from '../../model/basics/last-made';
import type { Work } from '../../model/basics/pausable';
import { range } from '../../model/basics/vectors';
import type { Setup } from '../../model/world';
import { policyOf, type Decision, type Management } from './decision';
import type { Helpers, Walker } from './walker';

const KEPT = 120;
/** The futures in one errand: a few milliseconds' work. */
const ERRAND = 120;

/** One decision's costs, by future. */
class Known {
  /** Each future's place in the list. A map would allocate for every fraction that it held. */
  private readonly places = new Map<number, number>();
  private readonly costs: number[] = [];

  /** Those of the futures that have not been walked. */
  lacking(futures: Int32Array): Int32Array {
    if (this.places.size === 0) return futures;
    const lacking: number[] = [];
    for (const future of futures) if (!this.places.has(future)) lacking.push(future);
    return Int32Array.from(lacking);
  }

  add(futures: Int32Array, costs: Float64Array): void {
    for (let k = 0; k < futures.length; k++) this.places.set(futures[k], this.costs.push(costs[k]) - 1);
  }

  in(futures: Int32Array): Float64Array {
    const costs = new Float64Array(futures.length);
    for (let k = 0; k < futures.length; k++) costs[k] = this.costs[this.places.get(futures[k]) ?? -1];
    return costs;
  }
}

/** What decisions cost, by future. A search comes back to a decision with more futures, and with the same ones. */
export class KnownCosts {
  private readonly kept = lastMade<Known>(KEPT);
  private readonly managements: Management[] = [];

  constructor(
    private readonly setup: Setup,
    private readonly walker: Walker,
    private readonly helpers?: Helpers,
  ) {}

  /** The cost of each decision in each of the futures. None is walked twice while it is remembered. */
  *in(decisions: readonly Decision[], futures: Int32Array): Work<never, Float64Array[]> {
    const known = decisions.map((decision) => this.of(decision));
    const errands = decisions.flatMap((decision, k) => {
      if (known.indexOf(known[k]) < k) return [];
      const { choices, management } = decision;
      const conduct = { choices, policy: policyOf(decision, this.setup.plan), signals: management.signals };
      const wanted = known[k].lacking(futures);
      return range(Math.ceil(wanted.length / ERRAND)).map((part) => ({
        errand: { conduct, futures: wanted.slice(part * ERRAND, (part + 1) * ERRAND) },
        into: known[k],
        done: false,
      }));
    });
    const onDone = (k: number, found: Float64Array) => {
      errands[k].into.add(errands[k].errand.futures, found);
      errands[k].done = true;
    };
    this.helpers?.offer(
      this.setup,
      errands.map(({ errand }) => errand),
      onDone,
    );
    for (const [k, one] of errands.entries()) {
      if (one.done) continue;
      onDone(k, this.walker.costs(one.errand));
      yield;
    }
    return known.map((costs) => costs.in(futures));
  }

  private of({ choices, point, management }: Decision): Known {
    if (!this.managements.includes(management)) this.managements.push(management);
    const key = `${JSON.stringify(choices)} ${point.join()} ${this.managements.indexOf(management)}`;
    return this.kept(key, () => new Known());
  }
}

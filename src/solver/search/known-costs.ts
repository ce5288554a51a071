import { lastMade } from '../../model/basics/last-made';
import type { Decision, Management } from './decision';

const KEPT = 120;

/** One decision's costs, by future. */
export class Known {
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

/** What decisions have cost. A search comes back to a decision with more futures, and with the same ones. */
export class KnownCosts {
  private readonly kept = lastMade<Known>(KEPT);
  private readonly managements: Management[] = [];

  of({ choices, point, management }: Decision): Known {
    if (!this.managements.includes(management)) this.managements.push(management);
    const key = `${JSON.stringify(choices)} ${point.join()} ${this.managements.indexOf(management)}`;
    return this.kept(key, () => new Known());
  }
}

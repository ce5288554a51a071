/** The solver's worker shares the search's batches with the pool's, which would otherwise wait for it. */

import type { Setup } from '../model/world';
import type { ParallelEvaluator } from '../solver/search/cost-cache';
import { Simulator, type Batch } from '../solver/search/simulator';
import { nextTask } from './next-task';

interface Offer {
  /** It is sent only when it is new. */
  readonly setup?: Setup;
  readonly offer: number;
  readonly batches: readonly (readonly [place: number, batch: Batch])[];
}

interface Done {
  readonly offer: number;
  readonly place: number;
  readonly costs: Float64Array;
}

/** The solver's end. A helper that is slow, busy or dead only leaves it more to do. */
export class WorkerEvaluator implements ParallelEvaluator {
  private setup?: Setup;
  private offers = 0;
  private isOffering = false;
  private ports: readonly MessagePort[] = [];

  /** The helpers may change in the middle of a search. */
  enlist(ports: readonly MessagePort[]): void {
    for (const port of this.ports) port.close();
    this.ports = ports;
    this.setup = undefined;
  }

  offer(setup: Setup, batches: readonly Batch[], onDone: (place: number, costs: Float64Array) => void): void {
    const offer = ++this.offers;
    // The solver is about to start on the first.
    const others = [...batches.entries()].slice(1).reverse();
    // An empty offer only stops the work on the last.
    if (others.length === 0 && !this.isOffering) return;
    this.isOffering = others.length > 0;
    this.ports.forEach((port, helper) => {
      port.onmessage = ({ data }: MessageEvent<Done>) =>
        data.offer === offer && onDone(data.place, data.costs);
      const own = others.filter((_, k) => k % this.ports.length === helper);
      port.postMessage({
        setup: setup === this.setup ? undefined : setup,
        offer,
        batches: own,
      } satisfies Offer);
    });
    this.setup = setup;
  }
}

/** A helper's end. It drops an offer as soon as the next one comes. */
export function assist(port: MessagePort): void {
  let simulator: Simulator;
  let latest = 0;
  port.onmessage = async ({ data: { setup, offer, batches } }: MessageEvent<Offer>) => {
    if (setup) simulator = new Simulator(setup);
    latest = offer;
    for (const [place, batch] of batches) {
      await nextTask();
      if (latest !== offer) return;
      port.postMessage({ offer, place, costs: simulator.costs(batch) } satisfies Done);
    }
  };
}

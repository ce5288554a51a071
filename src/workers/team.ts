/** The solver's worker shares the search's errands with the pool's, which would otherwise wait for it. */

import type { Setup } from '../model/world';
import { Walker, type Errand, type Helpers } from '../solver/search/walker';
import { nextTask } from './next-task';

interface Offer {
  /** It is sent only when it is new. */
  readonly setup?: Setup;
  readonly batch: number;
  readonly errands: readonly (readonly [place: number, errand: Errand])[];
}

interface Done {
  readonly batch: number;
  readonly place: number;
  readonly costs: Float64Array;
}

/** The solver's end. A helper that is slow, busy or dead only leaves it more to do. */
export class Team implements Helpers {
  private setup?: Setup;
  private batch = 0;
  private ports: readonly MessagePort[] = [];

  /** The helpers may change in the middle of a search. */
  enlist(ports: readonly MessagePort[]): void {
    for (const port of this.ports) port.close();
    this.ports = ports;
    this.setup = undefined;
  }

  offer(
    setup: Setup,
    errands: readonly Errand[],
    onDone: (place: number, costs: Float64Array) => void,
  ): void {
    const batch = ++this.batch;
    // The solver is about to start on the first.
    const others = [...errands.entries()].slice(1).reverse();
    this.ports.forEach((port, helper) => {
      port.onmessage = ({ data }: MessageEvent<Done>) =>
        data.batch === batch && onDone(data.place, data.costs);
      const own = others.filter((_, k) => k % this.ports.length === helper);
      port.postMessage({
        setup: setup === this.setup ? undefined : setup,
        batch,
        errands: own,
      } satisfies Offer);
    });
    this.setup = setup;
  }
}

/** A helper's end. It drops a batch as soon as the next one comes. */
export function assist(port: MessagePort): void {
  let walker: Walker;
  let latest = 0;
  port.onmessage = async ({ data: { setup, batch, errands } }: MessageEvent<Offer>) => {
    if (setup) walker = new Walker(setup);
    latest = batch;
    for (const [place, errand] of errands) {
      await nextTask();
      if (latest !== batch) return;
      port.postMessage({ batch, place, costs: walker.costs(errand) } satisfies Done);
    }
  };
}

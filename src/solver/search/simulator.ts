import { decided, type Choices } from '../../model/plan/choices';
import { coursesOf, type Course } from '../../model/lives/household';
import { lastMade } from '../../model/basics/last-made';
import { Walk } from '../../model/ledger/walk';
import type { Policy } from '../../model/policy/policy';
import { backdropOf, stageOn, type Backdrop, type Setup, type Stage } from '../../model/world';
import { futuresKey, spreadFutures, type Futures } from './futures';
import { ROUGH, poolSize, FINAL } from './budgets';

/** A search comes back to the same choices often. A couple's stage takes about half a megabyte. */
const KEPT = { courses: 40, stages: 60 };

/** No slider changes the futures. */
const keptFutures = lastMade<Futures>(2);

/** A policy with its choices, and the places in the search's pool of some futures to follow it through. It can be sent to another thread. */
export interface Batch {
  readonly choices: Choices;
  readonly policy: Policy;
  readonly futures: Int32Array;
}

/** Other threads that can price batches. A batch has the same costs wherever it is run, so none is ever waited for. */
export interface ParallelEvaluator {
  /** They work from the last batch backwards, until they are offered others. */
  offer(setup: Setup, batches: readonly Batch[], onDone: (batch: number, costs: Float64Array) => void): void;
}

/** The ledger as the search knows it: a cost for each future, as a share of the savings. */
export class Simulator {
  readonly backdrop: Backdrop;
  private readonly courses = lastMade<readonly Course[]>(KEPT.courses);
  private readonly fundings = lastMade<Stage['funding']>(KEPT.stages);
  private readonly stages = lastMade<Stage>(KEPT.stages);
  private draws?: Futures;
  private last?: { policy: Policy; walk: Walk };

  constructor(private readonly setup: Setup) {
    this.backdrop = backdropOf(setup);
  }

  costs({ choices, policy, futures }: Batch): Float64Array {
    const draws = this.pool(Math.max(...futures) + 1);
    if (this.last?.policy !== policy)
      this.last = { policy, walk: new Walk(this.stage(choices), draws, policy) };
    const { walk } = this.last;
    const { savings } = this.setup.plan;
    const costs = new Float64Array(futures.length);
    for (let k = 0; k < costs.length; k++) costs[k] = walk.costOf(futures[k]) / savings;
    return costs;
  }

  /** The pool's first futures, and perhaps more. */
  pool(count: number): Futures {
    if (this.draws && this.draws.count >= count) return this.draws;
    this.last = undefined;
    const size = count > ROUGH.pool ? poolSize(this.setup.plan, FINAL) : ROUGH.pool;
    return (this.draws = keptFutures(`${size} ${futuresKey(this.setup)}`, () =>
      spreadFutures(this.setup, size),
    ));
  }

  /** Most choices leave the household's years as they are, and what its guardrails count on too. */
  private stage(choices: Choices): Stage {
    return this.stages(JSON.stringify(choices), () => {
      const plan = decided(this.setup.plan, choices);
      const claims = `${plan.claimAge} ${plan.partnerClaimAge} ${plan.survivorClaimAge}`;
      const stage = stageOn(
        this.backdrop,
        plan,
        this.courses(claims, () => coursesOf(plan, this.backdrop.fates)),
      );
      const income = `${claims} ${plan.deferredAge} ${plan.deferredRate} ${plan.ladderYears} ${plan.ladderAccount}`;
      return { ...stage, funding: this.fundings(income, () => stage.funding) };
    });
  }
}

import { decided, type Choices } from '../../model/plan/choices';
import { coursesOf, type Course } from '../../model/lives/household';
import { lastMade } from '../../model/basics/last-made';
import { Walk } from '../../model/ledger/walk';
import type { Policy } from '../../model/policy/policy';
import { backdropOf, stageOn, type Backdrop, type Setup, type Stage } from '../../model/world';
import { POOL, poolSize } from './effort';
import { futuresKey, spreadFutures, type Futures } from './futures';

/** A search comes back to the same choices often. A couple's stage takes about half a megabyte. */
const KEPT = { courses: 40, stages: 60 };

/** No slider changes the futures. */
const keptFutures = lastMade<Futures>(2);

/** A way of living, in a form that can be sent to another thread. */
export interface Conduct {
  readonly choices: Choices;
  readonly policy: Policy;
  readonly signals: readonly Float64Array[];
}

export interface Errand {
  readonly conduct: Conduct;
  /** Places in the search's pool. */
  readonly futures: Int32Array;
}

/** Other threads that can run errands. An errand has the same result wherever it is run, so none is ever waited for. */
export interface Helpers {
  /** They work from the last errand backwards, until they are offered others. */
  offer(
    setup: Setup,
    errands: readonly Errand[],
    onDone: (errand: number, costs: Float64Array) => void,
  ): void;
}

/** The ledger as the search knows it: a cost for each future, as a share of the savings. */
export class Walker {
  readonly backdrop: Backdrop;
  private readonly courses = lastMade<readonly Course[]>(KEPT.courses);
  private readonly fundings = lastMade<Stage['funding']>(KEPT.stages);
  private readonly stages = lastMade<Stage>(KEPT.stages);
  private draws?: Futures;
  private last?: { conduct: Conduct; walk: Walk };

  constructor(private readonly setup: Setup) {
    this.backdrop = backdropOf(setup);
  }

  costs({ conduct, futures }: Errand): Float64Array {
    const draws = this.pool(Math.max(...futures) + 1);
    if (this.last?.conduct !== conduct)
      this.last = {
        conduct,
        walk: new Walk(this.stage(conduct.choices), draws, conduct.policy, conduct.signals),
      };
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
    const size = poolSize(this.setup.plan, count > POOL.rough ? 'final' : 'rough');
    return (this.draws = keptFutures(`${size} ${futuresKey(this.setup)}`, () =>
      spreadFutures(this.setup, size),
    ));
  }

  /** Most choices leave the household's years as they are, and what its guardrails count on too. */
  stage(choices: Choices): Stage {
    return this.stages(JSON.stringify(choices), () => {
      const plan = decided(this.setup.plan, choices);
      const claims = `${plan.claimAge} ${plan.partnerClaimAge} ${plan.survivorClaimAge}`;
      const stage = stageOn(
        this.backdrop,
        plan,
        this.courses(claims, () => coursesOf(plan, this.backdrop.fates)),
      );
      const income = `${claims} ${plan.deferredAge} ${plan.deferredRate} ${plan.ladderYears}`;
      return { ...stage, funding: this.fundings(income, () => stage.funding) };
    });
  }
}

import { lastMade } from '../../model/basics/last-made';
import { Walk } from '../../model/ledger/walk';
import { coursesOf, type Course } from '../../model/lives/household';
import { choicesKey, decided, type Choices } from '../../model/plan/choices';
import type { Policy } from '../../model/policy/policy';
import { backdropOf, stageOn, type Backdrop, type Setup, type Stage } from '../../model/world';
import { finalSize } from './budgets';
import { spreadFutures, type Futures } from './futures';

/** A search comes back to the same choices often. A couple's stage takes about half a megabyte. */
const KEPT = { courses: 40, stages: 60 };
/** They save a quarter of the work. */
const SHORTCUTS = { estateYears: 4, taxSlack: 0.005 };

/** A policy with its choices, and the places in the search's pool of some futures to follow it through. It can be sent to another thread. */
export interface Batch {
  readonly choices: Choices;
  readonly policy: Policy;
  readonly futures: Int32Array;
}

/** The ledger as the search knows it: a cost for each future, as a share of the savings. */
export class Simulator {
  readonly backdrop: Backdrop;
  readonly futures: Futures;
  private readonly courses = lastMade<readonly Course[]>(KEPT.courses);
  private readonly fundings = lastMade<Stage['funding']>(KEPT.stages);
  private readonly stages = lastMade<Stage>(KEPT.stages);
  private last?: { policy: Policy; walk: Walk };

  constructor(
    readonly setup: Setup,
    shortcuts = SHORTCUTS,
  ) {
    this.backdrop = { ...backdropOf(setup), shortcuts };
    this.futures = spreadFutures(setup, finalSize(setup.plan));
  }

  costs({ choices, policy, futures }: Batch): Float64Array {
    if (this.last?.policy !== policy)
      this.last = { policy, walk: new Walk(this.stage(choices), this.futures, policy) };
    const costs = new Float64Array(futures.length);
    for (let k = 0; k < costs.length; k++)
      costs[k] = this.last.walk.costOf(futures[k]) / this.setup.plan.savings;
    return costs;
  }

  /** Most choices leave the household's years as they are, and what its guardrails count on too. */
  private stage(choices: Choices): Stage {
    return this.stages(choicesKey(choices), () => {
      const plan = decided(this.setup.plan, choices);
      const claims = `${plan.claimAge} ${plan.partnerClaimAge} ${plan.survivorClaimAge}`;
      const courses = this.courses(claims, () => coursesOf(plan, this.backdrop.fates));
      const stage = stageOn(this.backdrop, plan, courses);
      const income = `${claims} ${plan.deferredAge} ${plan.deferredRate} ${plan.ladderYears} ${plan.ladderAccount}`;
      return { ...stage, funding: this.fundings(income, () => stage.funding) };
    });
  }
}

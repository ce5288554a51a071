import { create } from 'zustand';
import { setupOf } from '../data/setup';
import { decided } from '../model/choices';
import { InputError, messageOf, type Conflict } from '../model/errors';
import type { Plan } from '../model/plan';
import type { Outlook } from '../planning/will-it-last/outlook';
import { onlySlidersDiffer, planKey } from '../planning/solving/plan-key';
import type { Results } from '../planning/planner';
import type { Bridge } from '../workers/bridge';
import type { Pool } from '../workers/pool';

/** In milliseconds: the rest that a slider must come to before it is solved for, and before that is confirmed. */
const REST = { quick: 300, final: 600 };
const REHEARSALS = 6;

/**
 * How good the shown outlook is for the plan in the form, from worst to best:
 *   stale     it belongs to an earlier plan
 *   preview   an earlier plan's policy, followed under the new sliders
 *   progress  the best that the optimiser has found so far
 *   quick     optimal, but solved from the last answer
 *   final     optimal and solved from nothing, so that the same plan always ends at the same numbers
 */
export type Stage = 'stale' | 'preview' | 'progress' | 'quick' | 'final';

export interface Solved {
  /** The plan in the form, unless it ended in an error. */
  readonly plan?: Plan;
  readonly outlook?: Outlook;
  /** The latest from the optimiser. During a preview it is older than the outlook. */
  readonly results?: Results;
  /** Counts the changes of `results`. */
  readonly revision: number;
  readonly stage: Stage;
  readonly busy: boolean;
  readonly error?: string;
  readonly conflict?: Conflict;
}

export const useSolved = create<Solved>(() => ({ stage: 'stale', busy: true, revision: 0 }));

export interface Crew {
  readonly solver: Pick<Bridge, 'run' | 'enlist'>;
  readonly preview: Pick<Bridge, 'run'>;
  readonly pool: Pick<Pool, 'pause' | 'bridges'>;
}

const sleep = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Keeps `useSolved` up with the plan. A newer plan cancels the work on an older one. */
export class Solving {
  private key?: string;
  private running?: AbortController;
  private previewing = false;

  constructor(private readonly crew: Crew) {}

  follow(plan: Plan): void {
    const key = planKey(plan);
    if (key === this.key) return;
    this.key = key;
    void this.solve(plan);
  }

  /** Keeps the best plan so far. */
  stop(): void {
    this.running?.abort();
    this.rest();
  }

  retry(plan: Plan): void {
    this.key = undefined;
    this.follow(plan);
  }

  private rest(changes: Partial<Solved> = {}): void {
    useSolved.setState({ ...changes, busy: false });
    this.crew.pool.pause(false);
  }

  private async solve(plan: Plan): Promise<void> {
    this.running?.abort();
    const { signal } = (this.running = new AbortController());
    const show = (stage: Stage) => (results: Results) => {
      if (signal.aborted) return;
      useSolved.setState(({ revision }) => ({
        results,
        outlook: results.outlook,
        stage,
        revision: revision + 1,
      }));
      if (stage !== 'progress' || results.unsearched) void this.rehearse(plan, results, signal);
    };
    try {
      setupOf(plan);
      const last = useSolved.getState().results;
      const sliding = last !== undefined && onlySlidersDiffer(last.asked, plan);
      this.crew.pool.pause(true);
      useSolved.setState({
        plan,
        busy: true,
        error: undefined,
        conflict: undefined,
        stage: sliding ? 'preview' : 'stale',
      });
      const rested = sleep(sliding ? REST.final : 0);
      const quick =
        sliding &&
        (plan.steady ? !last.unsearched : plan.strategy === 'paper' && plan.precision === 'standard');
      if (sliding) {
        void this.preview();
        await sleep(REST.quick);
      }
      if (quick) {
        // The slider may move again, and its preview then needs a core.
        if (plan.steady && !signal.aborted) this.crew.solver.enlist([]);
        show('quick')(await this.crew.solver.run('results', { plan, afresh: false }, { signal }));
        await rested;
      }
      const enlist = () => plan.steady && !signal.aborted && this.crew.solver.enlist(this.crew.pool.bridges);
      // Starting the helpers would hold up the first look.
      const onReport = (report: Results) => {
        show('progress')(report);
        enlist();
      };
      if (quick) enlist();
      const results = await this.crew.solver.run(
        'results',
        { plan, afresh: true },
        { signal, onReport: quick ? undefined : onReport, urgent: plan.steady },
      );
      if (signal.aborted) return;
      show('final')(results);
      this.rest();
    } catch (error) {
      const conflict = error instanceof InputError ? error.conflict : undefined;
      if (!signal.aborted) this.rest({ plan: undefined, error: messageOf(error), conflict, stage: 'stale' });
    }
  }

  private previewed(plan: Plan, { choices, policy, representatives }: Results): Promise<Outlook> {
    return this.crew.preview.run('preview', {
      plan: decided(plan, choices),
      policy,
      futures: representatives,
    });
  }

  /** The first previews of a new kind of plan are slow, as their code is still being compiled, so they are done before a slider moves. */
  private async rehearse(plan: Plan, results: Results, signal: AbortSignal): Promise<void> {
    try {
      for (let k = 0; k < REHEARSALS && !signal.aborted; k++) await this.previewed(plan, results);
    } catch {
      // Nobody is waiting for it.
    }
  }

  /** One preview runs at a time. When it ends, the next takes whatever the sliders say by then. */
  private async preview(): Promise<void> {
    if (this.previewing) return;
    this.previewing = true;
    try {
      for (let done: Plan | undefined; ;) {
        const { plan, results, stage } = useSolved.getState();
        if (stage !== 'preview' || !plan || !results || plan === done) return;
        const outlook = await this.previewed(plan, results);
        const now = useSolved.getState();
        if (now.stage === 'preview' && now.results === results) useSolved.setState({ outlook });
        done = plan;
      }
    } catch {
      // The optimiser's own answer, or its error, is on the way.
    } finally {
      this.previewing = false;
    }
  }
}

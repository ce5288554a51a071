import { create } from 'zustand';
import { setupOf } from '../data/setup';
import { decided } from '../model/plan/choices';
import { InputError, messageOf, type Conflict } from '../model/basics/errors';
import type { Plan } from '../model/plan/plan';
import type { Outlook } from '../planning/will-it-last/outlook';
import { onlySlidersDiffer, planKey } from '../planning/solving/plan-key';
import type { Results } from '../planning/planner';
import { solutionOf, type Progress } from '../planning/solving/solution';
import type { Bridge } from '../workers/bridge';
import type { Pool } from '../workers/pool';
import type { Answers } from './answers';
import { usesSearch } from '../model/plan/engine';
import { sleep } from '../workers/next-task';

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
  /** What the search is doing, while it is. */
  readonly doing?: Progress<Results>['stage'];
  readonly error?: string;
  readonly conflict?: Conflict;
}

export const useSolved = create<Solved>(() => ({ stage: 'stale', busy: true, revision: 0 }));

export interface Workers {
  readonly solver: Pick<Bridge, 'run' | 'enlist'>;
  readonly preview: Pick<Bridge, 'run'>;
  readonly pool: Pick<Pool, 'pause' | 'bridges'>;
  quiet(): Promise<void>;
}

/** Names the results on show, for keying jobs. It is absent while newer ones are on the way. */
export const jobKeyOf = ({ busy, stage, revision }: Solved) =>
  busy || stage === 'stale' || stage === 'preview' ? undefined : String(revision);

/** Keeps `useSolved` up with the plan. A newer plan cancels the work on an older one. */
export class Solving {
  private key?: string;
  private running?: AbortController;
  /** The place of the open plan among the user's. */
  private owner = '';
  private previewing = false;
  private rehearsed?: Results;

  constructor(
    private readonly workers: Workers,
    private readonly answers: Pick<Answers, 'find' | 'keep'>,
  ) {}

  follow(plan: Plan, owner = this.owner): void {
    const key = `${owner} ${planKey(plan)}`;
    if (key === this.key) return;
    this.key = key;
    this.owner = owner;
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
    useSolved.setState({ ...changes, busy: false, doing: undefined });
    this.workers.pool.pause(false);
  }

  private async solve(plan: Plan): Promise<void> {
    this.running?.abort();
    const { signal } = (this.running = new AbortController());
    try {
      setupOf(plan);
      const results = this.answers.find(plan) ?? (await this.workOut(plan, signal));
      this.show('final', results, signal);
      this.answers.keep(this.owner, results);
      this.rest({ plan, error: undefined, conflict: undefined });
      void this.workers.quiet().then(() => this.rehearse());
    } catch (error) {
      const conflict = error instanceof InputError ? error.conflict : undefined;
      if (!signal.aborted) this.rest({ plan: undefined, error: messageOf(error), conflict, stage: 'stale' });
    }
  }

  private async workOut(plan: Plan, signal: AbortSignal): Promise<Results> {
    const { results } = useSolved.getState();
    const last = results && onlySlidersDiffer(results.asked, plan) ? results : undefined;
    this.workers.pool.pause(true);
    useSolved.setState({
      plan,
      busy: true,
      doing: undefined,
      error: undefined,
      conflict: undefined,
      stage: last ? 'preview' : 'stale',
    });
    const slid = last !== undefined && (await this.slide(plan, last, signal));
    return this.fromNothing(plan, signal, !slid);
  }

  /** Follows a slider with previews, and then with a quick answer if the plan has one. It says whether it had. */
  private async slide(plan: Plan, last: Results, signal: AbortSignal): Promise<boolean> {
    const rested = sleep(REST.final);
    void this.preview();
    await sleep(REST.quick);
    signal.throwIfAborted();
    if (!usesSearch(plan) && (plan.strategy !== 'paper' || plan.precision !== 'standard')) return false;
    this.show(
      'quick',
      await this.workers.solver.run('slide', { plan, answer: solutionOf(last) }, { signal }),
      signal,
    );
    await rested;
    return true;
  }

  /** `showing` is whether the best plan so far is better than what is on show. */
  private fromNothing(plan: Plan, signal: AbortSignal, showing: boolean): Promise<Results> {
    signal.throwIfAborted();
    const { solver, pool } = this.workers;
    const onReport = ({ stage: doing, best }: Progress<Results>) => {
      useSolved.setState({ doing });
      if (best && showing) this.show('progress', best, signal);
      // Any sooner, the helpers would take the cores on which the page is drawn and the solver compiled.
      if (doing === 'checking') solver.enlist(pool.bridges.slice(1));
    };
    return solver.run('results', { plan }, { signal, onReport, urgent: usesSearch(plan) });
  }

  /** A late answer to an older plan goes no further. */
  private show(stage: Stage, results: Results, signal: AbortSignal): void {
    signal.throwIfAborted();
    useSolved.setState(({ revision }) => ({
      results,
      outlook: results.outlook,
      stage,
      revision: revision + 1,
    }));
  }

  private previewed(plan: Plan, { choices, policy, representatives }: Results): Promise<Outlook> {
    return this.workers.preview.run('preview', {
      plan: decided(plan, choices),
      policy,
      futures: representatives,
    });
  }

  /**
   * The first previews of a new kind of plan are slow, as their code is still being compiled. So a few are done before a
   * slider moves: when the user reaches for one, or once the workers have nothing else to do.
   */
  async rehearse(): Promise<void> {
    const { results } = useSolved.getState();
    if (!results || (this.rehearsed && onlySlidersDiffer(this.rehearsed.asked, results.asked))) return;
    this.rehearsed = results;
    try {
      for (let k = 0; k < REHEARSALS && !this.previewing; k++) await this.previewed(results.asked, results);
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

import type { JobName, Jobs } from '../planning/jobs';
import type { Bridge, RunOptions } from './bridge';

/** Each worker holds its own copy of HiGHS, so more than this cost more memory than they save time. */
const MOST_WORKERS = 6;

/** One for each core. The pool is paused whenever a slider or the solver needs them. */
export function poolSize(cores: number): number {
  return Math.min(MOST_WORKERS, cores);
}

/** Workers for background jobs, which are taken in order, the urgent ones first. While it is paused, running jobs wait and none starts. */
export class Pool {
  private readonly idle: Bridge[];
  private waiting: { readonly lend: (bridge: Bridge) => void; readonly urgent: boolean }[] = [];
  private paused = false;

  constructor(readonly bridges: readonly Bridge[]) {
    this.idle = [...bridges];
  }

  async run<Name extends JobName>(
    name: Name,
    input: Jobs[Name]['input'],
    options: RunOptions<Name>,
  ): Promise<Jobs[Name]['output']> {
    const bridge = await this.borrow(options);
    try {
      return await bridge.run(name, input, options);
    } finally {
      this.idle.push(bridge);
      this.lend();
    }
  }

  /** It is paused only while the solver is at work. */
  get isBusy(): boolean {
    return this.paused || this.waiting.length > 0 || this.idle.length < this.bridges.length;
  }

  pause(paused: boolean): void {
    this.paused = paused;
    for (const bridge of this.bridges) bridge.pause(paused);
    this.lend();
  }

  private borrow({
    signal,
    urgent = false,
  }: Pick<RunOptions<JobName>, 'signal' | 'urgent'>): Promise<Bridge> {
    return new Promise((resolve, reject) => {
      this.waiting = [...this.waiting, { lend: resolve, urgent }].sort(
        (a, b) => Number(b.urgent) - Number(a.urgent),
      );
      signal?.addEventListener('abort', () => {
        this.waiting = this.waiting.filter(({ lend }) => lend !== resolve);
        reject(signal.reason);
      });
      this.lend();
    });
  }

  private lend(): void {
    const count = this.paused ? 0 : Math.min(this.idle.length, this.waiting.length);
    const bridges = this.idle.splice(this.idle.length - count);
    this.waiting.splice(0, count).forEach(({ lend }, k) => lend(bridges[k]));
  }
}

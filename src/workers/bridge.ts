import { proxy, transfer, wrap, type Endpoint, type Remote } from 'comlink';
import { messageOf } from '../model/basics/errors';
import type { JobName, Jobs } from '../planning/jobs';
import type { Engine } from './engine';

/** In milliseconds: a worker this long silent has hung, and one this slow to cancel is not worth waiting for. */
export const PATIENCE = { silence: 45_000, cancelling: 3000 };

export type Spawned = Endpoint & { terminate(): void };

export interface RunOptions<Name extends JobName> {
  readonly signal?: AbortSignal;
  readonly onReport?: (report: Jobs[Name]['report']) => void;
  /** Someone is waiting for it: it reports at once, and goes before a pool's other jobs. */
  readonly urgent?: boolean;
}

/** Errors that a sound worker throws. Only their name and message survive the trip. */
const isAnswer = (error: unknown) =>
  error instanceof Error && ['InputError', 'NumericalError'].includes(error.name);

/** One worker, started when first needed and again after it fails. Jobs run in turn. An aborted job rejects. */
export class Bridge {
  private live?: { worker: Spawned; engine: Remote<Engine> };
  private current?: { heard(report?: unknown): void; fail(error: Error): void };
  private turn: Promise<unknown> = Promise.resolve();
  private paused = false;

  constructor(
    private readonly spawn: () => Spawned,
    private readonly onRestart: (cause: string) => void,
    private readonly patience = PATIENCE,
  ) {}

  run<Name extends JobName>(
    name: Name,
    input: Jobs[Name]['input'],
    options: RunOptions<Name> = {},
  ): Promise<Jobs[Name]['output']> {
    const result = this.turn.then(async () => {
      try {
        return await this.attempt(name, input, options);
      } catch (error) {
        if (options.signal?.aborted || isAnswer(error)) throw error;
        this.onRestart(messageOf(error));
        return this.attempt(name, input, options);
      }
    });
    this.turn = result.catch(() => {});
    return result;
  }

  /** Starts the worker, unless it is running. */
  private open(): Remote<Engine> {
    return (this.live ??= this.start()).engine;
  }

  /** Has the others help with this worker's searches, until one of them is restarted or this is called again. */
  enlist(others: readonly Bridge[]): void {
    const ports = others.map((other) => {
      const { port1, port2 } = new MessageChannel();
      void other.open().assist(transfer(port1, [port1]));
      return port2;
    });
    void this.open().enlist(transfer(ports, ports));
  }

  pause(paused: boolean): void {
    if (paused !== this.paused) void this.live?.engine.pause(paused);
    this.paused = paused;
  }

  stop(): void {
    this.live?.worker.terminate();
    this.live = undefined;
  }

  private start() {
    const worker = this.spawn();
    const engine = wrap<Engine>(worker);
    worker.addEventListener('error', () => {
      if (this.live?.worker !== worker) return;
      this.current?.fail(new Error('The calculator crashed.'));
      this.stop();
    });
    // One listener serves every job, since each proxy holds a message channel open.
    void engine.listen(proxy((report) => this.current?.heard(report)));
    void engine.pause(this.paused);
    return { worker, engine };
  }

  private async attempt<Name extends JobName>(
    name: Name,
    input: Jobs[Name]['input'],
    { signal, onReport, urgent }: RunOptions<Name>,
  ) {
    signal?.throwIfAborted();
    const engine = this.open();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const wait = (milliseconds: number) => {
      clearTimeout(timer);
      timer = setTimeout(
        () => this.current?.fail(new Error('The calculator stopped answering.')),
        milliseconds,
      );
    };
    const cancel = () => {
      void engine.cancel();
      wait(this.patience.cancelling);
    };
    signal?.addEventListener('abort', cancel);
    wait(this.patience.silence);
    // A terminated worker leaves its promise pending, so failure comes by a promise of its own.
    const failure = new Promise<never>((_, fail) => {
      const heard = (report?: unknown) => {
        if (signal?.aborted) return;
        wait(this.patience.silence);
        if (report !== undefined) onReport?.(report as Jobs[Name]['report']);
      };
      this.current = { heard, fail };
    });
    let output;
    try {
      output = await Promise.race([engine.run(name, input, urgent), failure]);
    } catch (error) {
      if (!isAnswer(error)) this.stop();
      throw error;
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', cancel);
      this.current = undefined;
    }
    signal?.throwIfAborted();
    return output as Jobs[Name]['output'];
  }
}

import { range } from '../model/basics/vectors';
import { Bridge } from '../workers/bridge';
import { sleep } from '../workers/next-task';
import { Pool, poolSize } from '../workers/pool';
import { notify } from './notices';

function bridge(name: string): Bridge {
  return new Bridge(
    () =>
      new Worker(new URL('../workers/engine.worker.ts', import.meta.url), {
        type: 'module',
        /* @vite-ignore */ name,
      }),
    (cause) =>
      notify({
        topic: 'worker',
        kind: 'warning',
        text: `A calculation failed and was restarted. Your plan is unchanged. (${cause})`,
      }),
  );
}

const solver = bridge('solver');
const others = range(poolSize(navigator.hardwareConcurrency || 2)).map(() => bridge('pool'));

const pool = new Pool(others);
/** For jobs that follow an answer and end with it. The solver and those who helped it are then idle, and have already compiled the ledger. */
const searchers = new Pool([solver, ...others.slice(1)]);

/** How often to look whether the workers are busy, in milliseconds, and for how many looks. */
const LOOKS = { every: 500, most: 20 };

/** The page's workers. None starts before it has a job. */
export const workers = {
  solver,
  preview: bridge('preview'),
  /** For files and other short jobs, which should not queue behind a sweep. */
  helper: bridge('helper'),
  pool,
  searchers,
  /** Waits, for a while at most, until no plan is being solved and no job is left. Work that nobody is waiting for comes after it. */
  async quiet(): Promise<void> {
    // A view asks for its jobs a moment after the answer, so one look could fall between the two.
    for (let look = 0, idle = 0; look < LOOKS.most && idle < 2; look++) {
      await sleep(LOOKS.every);
      idle = pool.isBusy || searchers.isBusy ? 0 : idle + 1;
    }
  },
};

import { range } from '../model/basics/vectors';
import { Bridge } from '../workers/bridge';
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

/** The page's workers. None starts before it has a job. */
export const workers = {
  solver,
  preview: bridge('preview'),
  /** For files and other short jobs, which should not queue behind a sweep. */
  helper: bridge('helper'),
  pool: new Pool(others),
  /** For jobs that follow an answer and end with it. The solver and those who helped it are then idle, and have already compiled the ledger. */
  searchers: new Pool([solver, ...others.slice(1)]),
};

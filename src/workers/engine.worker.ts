import { expose } from 'comlink';
import wasmUrl from 'highs/runtime?url';
import { Engine } from './engine';

// Only a worker that is asked for the paper's program fetches HiGHS.
expose(
  new Engine(async (withHighs) => {
    const [highs, { Planner }] = await Promise.all([
      withHighs
        ? import('highs').then(({ default: load }) => load({ locateFile: () => wasmUrl }))
        : undefined,
      import('../planning/planner'),
    ]);
    return new Planner(highs);
  }),
);

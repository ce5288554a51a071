import { expose } from 'comlink';
import wasmUrl from 'highs/runtime?url';
import { Engine } from './engine';

// Only a worker that is asked to solve fetches HiGHS.
expose(
  new Engine(async () => {
    const [{ default: loadHighs }, { Planner }] = await Promise.all([
      import('highs'),
      import('../planning/planner'),
    ]);
    return new Planner(await loadHighs({ locateFile: () => wasmUrl }));
  }),
);

import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { fraction } from '../basics/vectors';

/** Scenarios as rows of the history: `rows[scenario * horizon + year]`, with years counted from 0. */
export interface Draws {
  readonly count: number;
  readonly horizon: number;
  readonly rows: Int32Array;
  /**
   * One number in [0, 1) a scenario, which picks a couple's fate. Where fates are not drawn, a single-life annuity
   * pays while it is below `Mortality.annuityPays`.
   */
  readonly luck: Float64Array;
}

/**
 * Two more even draws for a scenario, taken from the later digits of its luck: one for the cut in benefits, and one for
 * the care before a first death. Median luck gives both 0.9, at which neither is likely.
 */
export const cutDraw = (luck: number) => fraction(1001 * luck + 0.4);
export const careDraw = (luck: number) => fraction(100_019 * luck + 0.4);

export interface DrawOptions {
  readonly seed: number;
  readonly stream: 'training' | 'test';
  readonly count: number;
  readonly horizon: number;
  readonly historyLength: number;
  readonly blockLength: number;
}

/**
 * The bootstrap. Every scenario has its own stretch of the generator, 2^64 numbers long, so a longer horizon or more
 * scenarios leave the earlier draws alone. Training scenarios take the odd stretches and test scenarios the even
 * ones. A block that passes the last year wraps to the first, so that all years are equally likely.
 */
export function drawScenarios({
  seed,
  stream,
  count,
  horizon,
  historyLength,
  blockLength,
}: DrawOptions): Draws {
  const rows = new Int32Array(count * horizon);
  const luck = new Float64Array(count);
  const stretches = xoroshiro128plus(seed);
  if (stream === 'test') stretches.jump();
  for (let s = 0; s < count; s++) {
    stretches.jump();
    const random = stretches.clone();
    stretches.jump();
    luck[s] = uniformFloat64(random);
    for (let t = 0, row = 0; t < horizon; t++) {
      row =
        t % blockLength === 0
          ? Math.floor(uniformFloat64(random) * historyLength)
          : (row + 1) % historyLength;
      rows[s * horizon + t] = row;
    }
  }
  return { count, horizon, rows, luck };
}

/** Scenarios that are given rather than drawn, each a list of history rows. The household has median luck. */
export function givenDraws(scenarios: readonly (readonly number[])[], horizon: number): Draws {
  return {
    count: scenarios.length,
    horizon,
    rows: Int32Array.from(scenarios.flat()),
    luck: new Float64Array(scenarios.length).fill(0.5),
  };
}

/** Some of the scenarios, in the order given. */
export function someDraws({ horizon, rows, luck }: Draws, scenarios: readonly number[]): Draws {
  const kept = new Int32Array(scenarios.length * horizon);
  scenarios.forEach((s, k) => kept.set(rows.subarray(s * horizon, (s + 1) * horizon), k * horizon));
  return { count: scenarios.length, horizon, rows: kept, luck: Float64Array.from(scenarios, (s) => luck[s]) };
}

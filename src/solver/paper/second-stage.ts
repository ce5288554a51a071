import { noMultipliers, pricesOf, type Multipliers, type Prices } from './cuts';
import { DualSimplex, workSpace } from './dual-simplex';
import type { Highs } from '../highs';
import type { Path } from './path';
import type { Program } from './program';
import { solveByRowGeneration } from './row-generation';
import { SalesLp, salesLpSize, salesSpace } from './sales-lp';

export interface ScenarioAnswer {
  /** The penalty for shortfalls less the estate. */
  readonly cost: number;
  readonly prices: Prices;
  /** R, as `[t * assetCount + asset]`. */
  readonly sales: Float64Array;
}

/** Every scenario's LP with its last basis. It serves all programs that have the same duals. */
export class SecondStage {
  private readonly lps: SalesLp[] = [];
  private readonly warm: (DualSimplex | undefined)[] = [];
  /** By scenario: its last two-sided prices, which do not depend on the point. */
  private readonly last: ({ program: Program; prices: Prices } | undefined)[] = [];
  private readonly work: ReturnType<typeof workSpace>;
  private readonly space: ReturnType<typeof salesSpace>;
  private readonly multipliers: Multipliers;

  constructor(
    private readonly highs: Highs,
    program: Program,
  ) {
    this.work = workSpace(...salesLpSize(program));
    this.space = salesSpace(program);
    this.multipliers = noMultipliers(program);
  }

  /** Tries the last basis, then a fresh one, then HiGHS. */
  solve(path: Path, twoSided: boolean): ScenarioAnswer {
    const { scenario, program } = path;
    const lp = (this.lps[scenario] ??= new SalesLp(path, this.space));
    lp.load(path);
    let solution = this.warm[scenario]?.solve();
    const last = solution?.unmoved && twoSided ? this.last[scenario] : undefined;
    if (!solution) {
      const fresh = new DualSimplex(lp, this.work);
      solution = fresh.solve();
      this.warm[scenario] = solution && fresh;
    }
    const { x, y } = solution ?? solveByRowGeneration(this.highs, lp);
    const sales = x.subarray(0, program.horizon * program.assetCount);
    for (let at = 0; at < sales.length; at++) if (sales[at] < 0) sales[at] = 0;
    lp.unscale(y, this.multipliers);
    // Near the answer most scenarios keep their basis, and the master knows a cut again by its prices.
    const same =
      last?.program === program && last.prices.need.every((price, t) => price === this.multipliers.need[t]);
    const prices = same ? last.prices : pricesOf(path, this.multipliers, true, twoSided);
    this.last[scenario] = twoSided ? { program, prices } : undefined;
    return { cost: lp.costOf(sales), sales, prices };
  }
}

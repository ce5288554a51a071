import { holdToLimits, type MixLimits } from '../markets/limits';
import { mixAt, startingMix, type Policy, type RulePolicy, type WealthPolicy } from '../policy/policy';
import { dot } from '../basics/vectors';
import type { Stage } from '../world';
import type { AdaptiveMix } from './adaptive-mix';
import type { Terms } from './terms';
import type { Year } from './year';
import { Yields, yieldsOf } from './yields';

/**
 * The mix that every account holds, and how it changes. Rebalancing costs no tax, as if every trade were made inside
 * the sheltered accounts.
 */
export class Portfolio {
  /** The shares held through this year, and those to hold through the next. */
  private held: Float64Array;
  private next: Float64Array;
  readonly yields = new Yields();

  private readonly first: Float64Array;
  /** The mix that is returned to every year, if there is one. */
  private readonly constant?: Float64Array;
  /** Whether that is held by now, and what a dollar in it becomes, by row. */
  private settled = false;
  private readonly constantGrowth: Float64Array;
  /** The adaptive mix, from the second year on. */
  private adapting: AdaptiveMix | undefined = undefined;
  /** The years take turns to write their mix in one of these. */
  private readonly spare: readonly Float64Array[];
  private readonly trades: Float64Array;
  private readonly growths: Float64Array;
  private readonly savingMix: Float64Array;
  private readonly limits: MixLimits;

  /**
   * `signals` are the features along the directions of a rule policy, by cell. One with a single entry for each year
   * serves every future.
   */
  constructor(
    stage: Stage,
    private readonly terms: Terms,
    private readonly policy: Policy,
    private readonly signals: readonly Float64Array[],
    readonly adaptive: AdaptiveMix | undefined,
  ) {
    this.held = this.next = this.first = Float64Array.from(startingMix(policy));
    this.spare = [this.first.slice(), this.first.slice()];
    this.trades = this.first.slice();
    this.growths = stage.growth;
    this.savingMix = Float64Array.from(stage.savingMix);
    this.limits = stage.mixLimits;
    this.constantGrowth = new Float64Array(policy.kind === 'mix' && !adaptive ? stage.rises.length : 0);
    if (policy.kind !== 'mix' || adaptive) return;
    this.constant = Float64Array.from(policy.mix);
    if (this.limits.bind) holdToLimits(this.limits, this.constant);
    for (let row = 0; row < stage.rises.length; row++)
      this.constantGrowth[row] = dot(this.constant, this.growths, row * stage.assetCount);
  }

  /** The shares held through this year. */
  get mix(): Float64Array {
    return this.adapting ? this.adapting.write(this.adapting.held, this.spare[0]) : this.held;
  }

  reset(): void {
    this.next = this.first;
    this.settled = false;
    this.adapting = undefined;
  }

  grow(year: Year): void {
    if (this.adaptive !== undefined && year.t > 0) (this.adapting = this.adaptive).grow(year, this.yields);
    else if (this.settled) year.growth = this.constantGrowth[year.row];
    else this.growAnew(year);
  }

  private growAnew(year: Year): void {
    const { growths, next: mix } = this;
    let growth = 0;
    for (let i = 0, at = year.row * mix.length; i < mix.length; i++, at++) growth += mix[i] * growths[at];
    year.growth = growth;
    this.held = mix;
    this.settled = mix === this.constant;
    if (this.terms.taxed && (this.settled || year.taxable > 0)) yieldsOf(this.terms, mix, this.yields);
  }

  /** Adds each asset's part of this amount, as growth has left the shares, to the year's totals. */
  addHeld({ t, row, growth }: Year, amount: number, totals: Float64Array): void {
    const { growths, mix } = this;
    const n = mix.length;
    const before = amount / growth;
    for (let i = 0, at = row * n; i < n; i++, at++) totals[t * n + i] += mix[i] * growths[at] * before;
  }

  /** Sets the next year's mix. */
  rebalance(year: Year): void {
    if (this.adaptive !== undefined) this.adaptive.rebalance(year);
    else if (!this.settled) this.trade(year);
  }

  private trade(year: Year): void {
    const { policy, limits, constant } = this;
    if (constant !== undefined) {
      this.next = constant;
      return;
    }
    const next = (this.next = this.spare[year.t & 1]);
    if (policy.kind === 'wealth' && year.t + 1 < this.terms.horizon) this.followTable(policy, year);
    else this.untraded(year, next);
    if (policy.kind === 'rule' && this.signals.length > 0) this.followRule(policy, year);
    if (limits.bind) holdToLimits(limits, next);
  }

  /** Purchases plus sales made to rebalance, once that is done. */
  traded(year: Year): number {
    const { adaptive, trades: before } = this;
    const next = adaptive ? adaptive.write(adaptive.next, this.spare[1]) : this.next;
    this.untraded(year, before);
    let moved = 0;
    for (let i = 0; i < next.length; i++) moved += Math.abs(next[i] - before[i]);
    return moved * year.end;
  }

  /** Writes the shares after growth and new savings. */
  private untraded({ row, growth, value, end }: Year, out: Float64Array): void {
    const { growths, mix } = this;
    const shrink = 1 / growth;
    for (let i = 0, at = row * mix.length; i < mix.length; i++, at++) out[i] = mix[i] * growths[at] * shrink;
    if (this.terms.saveInMix || end <= value) return;
    const old = value / end;
    for (let i = 0; i < out.length; i++) out[i] = old * out[i] + (1 - old) * this.savingMix[i];
  }

  private followTable(policy: WealthPolicy, year: Year): void {
    const table = year.annuitant ? policy.mixes : (policy.survivorMixes ?? policy.mixes);
    mixAt(policy.balances, table, year.t + 1, year.end / year.prices, this.next);
  }

  /** The rule's trades, scaled down to the turnover cap. No holding is sold below zero. */
  private followRule({ weights }: RulePolicy, year: Year): void {
    const { signals, trades, next, terms } = this;
    const n = trades.length;
    let wanted = 0;
    for (let k = 0; k < signals.length; k++) {
      const signal = signals[k][signals[k].length === terms.horizon ? year.t : year.cell];
      wanted = 0;
      for (let i = 0; i < n; i++)
        wanted += Math.abs((trades[i] = (k > 0 ? trades[i] : 0) + weights[k * n + i] * signal));
    }
    if (wanted === 0 || year.end <= 0) return;
    const allowed = Math.min(1, (terms.turnover * year.lastValue) / wanted);
    let long = 0;
    for (let i = 0; i < n; i++) long += trades[i] = Math.max(0, next[i] * year.end + allowed * trades[i]);
    if (long === 0) return;
    const shrink = 1 / long;
    for (let i = 0; i < n; i++) next[i] = trades[i] * shrink;
  }
}

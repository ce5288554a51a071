import { holdToLimits, type MixLimits } from '../limits';
import { mixAt, startingMix, type Policy, type RulePolicy, type WealthPolicy } from '../policy';
import type { Stage } from '../world';
import type { Terms } from './terms';
import type { Year } from './year';

/**
 * The mix that every account holds, and how it changes. Rebalancing costs no tax, as if every trade were made inside
 * the sheltered accounts.
 */
export class Portfolio {
  /** The shares held through this year, and those to hold through the next. */
  mix: Float64Array;
  private next: Float64Array;
  /** What a dollar in the mix became this year, after fees. */
  growth = 1;
  private row = 0;

  private readonly first: Float64Array;
  /** The mix that is returned to every year, if there is one. */
  private readonly constant?: Float64Array;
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
  ) {
    this.mix = this.next = this.first = Float64Array.from(startingMix(policy));
    this.spare = [this.first.slice(), this.first.slice()];
    this.trades = this.first.slice();
    this.growths = stage.growth;
    this.savingMix = Float64Array.from(stage.savingMix);
    this.limits = stage.mixLimits;
    if (policy.kind !== 'mix') return;
    this.constant = Float64Array.from(policy.mix);
    if (this.limits.bind) holdToLimits(this.limits, this.constant);
  }

  reset(): void {
    this.next = this.first;
  }

  grow(row: number): void {
    const { growths, next: mix } = this;
    let growth = 0;
    for (let i = 0, at = row * mix.length; i < mix.length; i++, at++) growth += mix[i] * growths[at];
    this.mix = mix;
    this.row = row;
    this.growth = growth;
  }

  /** Adds each asset's part of this amount, as growth has left the shares, to the totals for year t. */
  addHeld(amount: number, totals: Float64Array, t: number): void {
    const { growths, mix } = this;
    const n = mix.length;
    const before = amount / this.growth;
    for (let i = 0, at = this.row * n; i < n; i++, at++) totals[t * n + i] += mix[i] * growths[at] * before;
  }

  /** Writes the shares as growth has left them. */
  private drifted(out: Float64Array): void {
    const { growths, mix } = this;
    const shrink = 1 / this.growth;
    for (let i = 0, at = this.row * mix.length; i < mix.length; i++, at++)
      out[i] = mix[i] * growths[at] * shrink;
  }

  /** Sets the next year's mix. */
  rebalance(year: Year, cell: number): void {
    const { policy, limits, constant } = this;
    if (constant) {
      this.next = constant;
      return;
    }
    const next = (this.next = this.spare[year.when.t & 1]);
    if (policy.kind === 'wealth' && year.when.t + 1 < this.terms.horizon) this.followTable(policy, year);
    else this.untraded(year, next);
    if (policy.kind === 'rule' && this.signals.length > 0) this.followRule(policy, year, cell);
    if (limits.bind) holdToLimits(limits, next);
  }

  /** Purchases plus sales made to rebalance, once that is done. */
  traded(year: Year): number {
    const { next, trades: before } = this;
    this.untraded(year, before);
    let moved = 0;
    for (let i = 0; i < next.length; i++) moved += Math.abs(next[i] - before[i]);
    return moved * year.savings.end;
  }

  /** Writes the shares after growth and new savings. */
  private untraded({ savings: { value, end } }: Year, out: Float64Array): void {
    this.drifted(out);
    if (this.terms.saveInMix || end <= value) return;
    const old = value / end;
    for (let i = 0; i < out.length; i++) out[i] = old * out[i] + (1 - old) * this.savingMix[i];
  }

  private followTable(policy: WealthPolicy, { when, savings }: Year): void {
    const table = when.annuitant ? policy.mixes : (policy.survivorMixes ?? policy.mixes);
    mixAt(policy.balances, table, when.t + 1, savings.end / when.prices, this.next);
  }

  /** The rule's trades, scaled down to the turnover cap. No holding is sold below zero. */
  private followRule({ weights }: RulePolicy, { when, savings }: Year, cell: number): void {
    const { signals, trades, next, terms } = this;
    const n = trades.length;
    let wanted = 0;
    for (let k = 0; k < signals.length; k++) {
      const signal = signals[k][signals[k].length === terms.horizon ? when.t : cell];
      wanted = 0;
      for (let i = 0; i < n; i++)
        wanted += Math.abs((trades[i] = (k > 0 ? trades[i] : 0) + weights[k * n + i] * signal));
    }
    if (wanted === 0 || savings.end <= 0) return;
    const allowed = Math.min(1, (terms.turnover * savings.lastValue) / wanted);
    let long = 0;
    for (let i = 0; i < n; i++) long += trades[i] = Math.max(0, next[i] * savings.end + allowed * trades[i]);
    if (long === 0) return;
    const shrink = 1 / long;
    for (let i = 0; i < n; i++) next[i] = trades[i] * shrink;
  }
}

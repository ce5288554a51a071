import { TRUSTEES } from '../../law/social-security';
import { listOf } from '../basics/records';
import { range } from '../basics/vectors';
import type { Funding } from '../policy/funding';
import { drawThresholds, simplified, spendingRange, Thresholds } from '../policy/guardrails';
import type { Guardrails, Start } from '../policy/policy';
import type { LaterQuotes } from '../products/quotes';
import type { Stage } from '../world';

/** A policy's thresholds in every year and state of the household. */
export class GuardrailSchedule {
  /** While nobody has died: by whether benefits have been cut, and by year. Each is worked out when a future first needs it. */
  private readonly known: (Thresholds | undefined)[][];
  /** A survivor's differ with the date of the death, so they are seldom needed twice, and one record is written again and again. */
  private readonly survivors = new Thresholds();
  private readonly funding: Funding;
  private readonly range;
  private readonly quotes: LaterQuotes;
  private readonly reserveYears: number;

  constructor(
    stage: Stage,
    private readonly start: Start,
    readonly rules: Guardrails,
    private readonly horizon: number,
  ) {
    this.known = listOf(2, () => listOf<Thresholds | undefined>(horizon, () => undefined));
    this.funding = stage.funding();
    this.quotes = stage.expectedQuotes ?? stage.laterQuotes;
    this.reserveYears = stage.plan.reserveYears;
    this.range = spendingRange(stage.plan);
  }

  /** By year, while nobody has died and benefits are whole. */
  get together(): Thresholds[] {
    return range(this.horizon).map((t) => this.at(t, 0, 0, 0));
  }

  /** `bereaved` and `isCut` are as the year has them, so that no death or cut is foreseen. */
  at(t: number, fate: number, bereaved: number, isCut: number): Thresholds {
    return bereaved > 0
      ? this.draw(this.survivors, t, fate, bereaved, isCut)
      : (this.known[isCut][t] ??= this.draw(new Thresholds(), t, fate, bereaved, isCut));
  }

  /** Past the years for which the rules were made, the last year's stand. */
  private draw(lines: Thresholds, year: number, fate: number, bereaved: number, isCut: number): Thresholds {
    const { together, surviving } = this.funding;
    const values = bereaved > 0 ? surviving(fate) : together;
    const t = Math.min(year, together.length - 1);
    const quote = this.quotes[bereaved]?.[t];
    drawThresholds(
      lines,
      this.range,
      this.rules,
      this.start,
      values[t],
      values[t + 1],
      quote,
      isCut * TRUSTEES.cut,
    );
    return simplified(lines, values[t], this.reserveYears);
  }
}

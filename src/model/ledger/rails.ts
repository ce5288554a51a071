import type { Funding } from '../funding';
import { linesOf, spendingRange, type Lines } from '../guardrails';
import type { Guardrails, Start } from '../policy';
import type { Stage } from '../world';
import type { When } from './year';

/** A policy's lines for each year and fate, each drawn when it is first reached. */
export class Rails {
  private readonly funding: Funding;
  private readonly range;
  /** For the years before a first death, and then for each fate. */
  private readonly drawn: (Lines | undefined)[];

  constructor(
    private readonly stage: Stage,
    private readonly start: Start,
    readonly rules: Guardrails,
  ) {
    this.funding = stage.funding();
    this.range = spendingRange(stage.plan);
    this.drawn = Array<Lines | undefined>((1 + stage.fates.length) * this.funding.together.length).fill(
      undefined,
    );
  }

  /** Past the years for which they were drawn, the last lines stand. */
  at({ t, fate, bereaved }: Pick<When, 't' | 'fate' | 'bereaved'>): Lines {
    const { length } = this.funding.together;
    const year = Math.min(t, length - 1);
    return (this.drawn[(bereaved ? 1 + fate : 0) * length + year] ??= this.draw(year, fate, bereaved));
  }

  private draw(t: number, fate: number, bereaved: number): Lines {
    const worths = bereaved ? this.funding.surviving[fate] : this.funding.together;
    return linesOf(
      this.range,
      this.rules,
      this.start,
      [worths[t], worths[t + 1]],
      (this.stage.expectedQuotes ?? this.stage.laterQuotes)[bereaved]?.[t],
    );
  }
}

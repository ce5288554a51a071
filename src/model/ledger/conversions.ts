import { statusFigures } from '../../law/figures';
import { blankLines, bracketTop, incomeLines, preferredIncome } from '../../law/income-tax';
import type { Level } from '../phases';
import { Crossing } from './crossing';
import { creditIncome } from './marketplace';
import type { Taxes, Year } from './year';

/** A dollar over Medicare's edge, or over the health credit's cliff, costs thousands. Conversions stop this far below. */
const CLEARANCE = 1;

/** A level of conversions: which income it measures, and the rate of the bracket or the multiple of the poverty line. */
export interface Ceiling {
  readonly of: 'ordinary' | 'taxable' | 'medicare' | 'credit';
  readonly rate: number;
}

export function ceilingOf(level: Level): Ceiling | undefined {
  if (level === 'none') return undefined;
  const of =
    level === 'free-gains'
      ? 'taxable'
      : level === 'medicare'
        ? 'medicare'
        : level.startsWith('poverty')
          ? 'credit'
          : 'ordinary';
  return { of, rate: Number(/\d+/.exec(level)?.[0] ?? 0) / 100 };
}

/** The most income that the level allows in the return's year. */
function topOf(
  { of, rate }: Ceiling,
  { form: { year, joint, index }, povertyLine, benchmark }: Taxes,
): number {
  // A death can end the cover, and the poverty line then sets no level.
  if (of === 'credit') return benchmark > 0 ? rate * povertyLine - CLEARANCE : -Infinity;
  if (of === 'ordinary') return bracketTop(year, joint, index, rate);
  const figures = statusFigures(year, joint);
  return of === 'taxable' ? figures.freeGainsTop * index : figures.medicareEdges[0] * index - CLEARANCE;
}

/** Moves tax-deferred money to the Roth until income reaches the year's level. What is spent counts towards it. */
export class Conversions {
  private readonly filling = new Crossing();
  private readonly lines = blankLines();
  private ceiling: Ceiling | undefined = undefined;
  private top = 0;
  /** The tax-deferred money that must move to reach the level, and the gains for which that was worked out. */
  private fill = 0;
  private gains = 0;

  /** Each year's search starts from the year before. No future may start from another's. */
  reset(): void {
    this.fill = 0;
    this.filling.slope = 1;
  }

  open(ceiling: Ceiling | undefined, { savings: { older, younger }, taxes }: Year): void {
    this.ceiling = older.available + younger.available > 0 ? ceiling : undefined;
    older.converted = younger.converted = 0;
    this.gains = NaN;
    if (this.ceiling) this.top = topOf(this.ceiling, taxes);
    if (this.top === -Infinity) this.ceiling = undefined;
  }

  /** Converts beside what has been taken. A sale's gains move the room, so this follows each withdrawal that is tried. */
  convert(year: Year): void {
    if (!this.ceiling) return;
    const { older, younger } = year.savings;
    if (year.taxes.form.longTermGains !== this.gains) this.findFill(this.ceiling, year);
    const room = Math.max(0, this.fill - older.taken - younger.taken);
    const all = this.fill === older.available + younger.available;
    older.converted = Math.min(all ? Infinity : room, older.available - older.taken);
    younger.converted = Math.min(all ? Infinity : room - older.converted, younger.available - younger.taken);
  }

  private findFill({ of }: Ceiling, { savings, taxes }: Year): void {
    const { filling, lines } = this;
    const { form } = taxes;
    filling.start(this.fill, savings.older.available + savings.younger.available);
    let income: number;
    do {
      form.ordinary = Math.max(0, taxes.ordinary + filling.amount);
      incomeLines(form, lines);
      // Income under the deduction counts as negative, so that it rises with every dollar.
      if (of === 'medicare') income = lines.agi + form.taxExemptInterest;
      else if (of === 'credit') income = creditIncome(form, lines);
      else income = lines.agi - lines.deduction - (of === 'ordinary' ? preferredIncome(form) : 0);
    } while (filling.moves(income - this.top));
    this.fill = filling.amount;
    this.gains = form.longTermGains;
  }
}

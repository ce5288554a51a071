import { MEDICAL_FLOOR } from '../../law/figures';
import { BILL_SIZES, SPENDING_REPLACED, yearsInCare, type Bill } from '../lives/care';
import { SELLING_COST } from '../lives/home';
import { peopleOf, type Person } from '../plan/people';
import { estateWorth } from '../policy/estate';
import type { Stage } from '../world';
import type { Year } from './year';

/** By bill, for one person who dies in one year: its chance, its years, and its cost after insurance in today's money. */
const [CHANCE, YEARS, COST, FIELDS] = [0, 1, 2, 3];

/** No choice changes them, so all of a search's plans share them. */
const tables = new WeakMap<Stage['careBills'], readonly Float64Array[]>();

function tableOf({ plan, kappas }: Stage, person: Person, bills: readonly Bill[]): Float64Array {
  const insured = Math.min(plan.careCost, person.careBenefit);
  return Float64Array.from(
    [...kappas.keys()].flatMap((t) =>
      bills.flatMap((bill) => {
        const years = yearsInCare(bill, person.age, t);
        return [
          years > 0 ? bill.chance : 0,
          years,
          years * plan.careCost - Math.min(years, plan.careBenefitYears) * insured,
        ];
      }),
    ),
  );
}

/**
 * The care before the household's last death. That death is a weight on each year and not a date, so its care is not drawn
 * either: each size of bill comes off that year's estate, with its own chance.
 */
export class LastCare {
  /** By bill, in today's money: the estate that is left. It is negative by what the home or Medicaid must pay. */
  readonly left = new Float64Array(BILL_SIZES);
  private readonly byPerson: readonly Float64Array[];
  private table: Float64Array;

  constructor(stage: Stage) {
    const { plan, careBills } = stage;
    this.byPerson =
      tables.get(careBills) ?? peopleOf(plan).map((person) => tableOf(stage, person, careBills[person.who]));
    tables.set(careBills, this.byPerson);
    this.table = this.byPerson[0];
  }

  reset({ course: { first } }: Year): void {
    this.table = this.byPerson[first ? 1 - first.who : 0];
  }

  chanceOf(bill: number, { t }: Year): number {
    return this.table[(t * BILL_SIZES + bill) * FIELDS + CHANCE];
  }

  /** What a death in this year would leave is worth, on average over the bills. It writes `left`. */
  meanWorth(year: Year): number {
    const { table, left } = this;
    const { terms, federal, bought } = year;
    const real = 1 / year.prices;
    const estate = year.estate * real;
    const replaced = SPENDING_REPLACED * (year.regular - year.trim - year.shortfall) * real;
    // Tax-deferred money that pays for care is deducted, so it escapes the heirs' tax. So does some of those years' own income.
    const deferredTax = year.heirsTax * real + bought.heirsTax;
    const undeducted = terms.federal
      ? (MEDICAL_FLOOR * federal.agi + year.filing.schedule.deduction * year.form.index) * real
      : Infinity;
    const ownTax = federal.totalTax * real;
    let none = 1;
    let worth = 0;
    for (let k = 0, at = year.t * BILL_SIZES * FIELDS; k < BILL_SIZES; k++, at += FIELDS) {
      const years = table[at + YEARS];
      const cost = table[at + COST];
      const deducted = years > 0 ? cost - undeducted * Math.ceil(years) : 0;
      const relief = deducted > 0 ? Math.min(terms.heirsRate * deducted, deferredTax + years * ownTax) : 0;
      const net = cost - relief - (replaced > 0 ? years * replaced : 0);
      left[k] = net > 0 ? estate - net : estate;
      none -= table[at + CHANCE];
      worth += table[at + CHANCE] * estateWorth(terms.estate, left[k]);
    }
    return worth + none * estateWorth(terms.estate, estate);
  }

  /** The chance that a death in this year leaves a bill that the estate and the home cannot pay. It follows `meanWorth`. */
  chanceOfMedicaid(year: Year, homeEquity: number): number {
    let chance = 0;
    for (let k = 0; k < BILL_SIZES; k++)
      if (this.left[k] + ((1 - SELLING_COST) * homeEquity) / year.prices < 0)
        chance += this.chanceOf(k, year);
    return chance;
  }

  /** What is left after the bill that a draw from 0 to 1 picks, in the year's dollars. It follows `meanWorth`. */
  drawn(year: Year, draw: number): number {
    for (let k = 0, below = 0; k < BILL_SIZES; k++)
      if (draw < (below += this.chanceOf(k, year))) return this.left[k] * year.prices;
    return year.estate;
  }
}

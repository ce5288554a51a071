import { NUMBER_INPUTS } from '../model/inputs';
import type { Plan } from '../model/plan';
import { range, sum } from '../model/vectors';

const CURVE_POINTS = 19;
const MAP_SHIFTS = range(9).map((k) => (2 * k) / 100);
const OTHER_SEEDS = 7;

type Means = Pick<Plan, 'savings' | 'incomes' | 'age' | 'horizon'>;

/** Other income in an average year of the plan. */
function meanIncome({ incomes, age, horizon }: Means): number {
  const yearsOf = (from: number, to: number) =>
    Math.max(0, Math.min(to, age + horizon - 1) - Math.max(from, age) + 1);
  return sum(incomes.map((flow) => flow.amount * yearsOf(flow.fromAge, flow.toAge))) / horizon;
}

/** 1% of savings, unless other income dwarfs them. */
function levelStep(plan: Means): number {
  const step = Math.max(plan.savings, 2 * meanIncome(plan)) / 100;
  return Number(Math.min(step, NUMBER_INPUTS.spending.max / 100).toPrecision(2));
}

/** From 2% to 20% of savings, on top of other income: $10,000 to $100,000 in steps of $5,000 at $500,000. */
export function spendingLevels(plan: Means): number[] {
  const step = levelStep(plan);
  const first = Math.min(
    Math.round(meanIncome(plan) / step) + 2,
    Math.floor(NUMBER_INPUTS.spending.max / step) - CURVE_POINTS,
  );
  return range(CURVE_POINTS).map((k) => (first + k) * step);
}

/** A round step for the spending slider: $1,000 at $500,000. */
export function spendingStep(plan: Means): number {
  return 10 ** Math.round(Math.log10(levelStep(plan) / 5));
}

export interface MapCell {
  readonly spending: number;
  readonly shift: number;
}

/** The map's axes, and its cells from coarse to fine. Cells with one shift stay together, since they share cuts. */
export function annuityMap(plan: Means): { spendings: number[]; shifts: number[]; cells: MapCell[] } {
  const spendings = spendingLevels(plan);
  const coarseness = (k: number) => [4, 2, 1].find((stride) => k % stride === 0) ?? 1;
  const cells = [4, 2, 1].flatMap((stride) =>
    MAP_SHIFTS.flatMap((shift, row) =>
      spendings.flatMap((spending, column) =>
        Math.min(coarseness(row), coarseness(column)) === stride ? { spending, shift } : [],
      ),
    ),
  );
  return { spendings, shifts: MAP_SHIFTS, cells };
}

export function otherSeeds(seed: number): number[] {
  return range(OTHER_SEEDS).map((k) => (seed + k + 1) % (NUMBER_INPUTS.seed.max + 1));
}

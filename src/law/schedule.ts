import {
  BENEFIT_TAXATION,
  BRACKET_RATES,
  figuresFor,
  INVESTMENT_INCOME_TAX,
  SENIOR_DEDUCTION,
  statusFigures,
} from './figures';

/** Who files a return, and for which year. */
export interface Heading {
  year: number;
  joint: boolean;
  /** The number of people on the return who are 65 or more at the end of the year. */
  seniors: number;
}

/** For each bracket in turn: its top, its rate, and the relief. The tax is that rate on all of an income, less the relief for the brackets below. */
function bracketsOf(tops: readonly number[]): Float64Array {
  let relief = 0;
  return Float64Array.from(
    BRACKET_RATES.flatMap((rate, k) => [
      tops[k],
      rate,
      k > 0 ? (relief += (rate - BRACKET_RATES[k - 1]) * tops[k - 1]) : 0,
    ]),
  );
}

function lookUp({ year, joint, seniors }: Heading) {
  const figures = statusFigures(year, joint);
  const status = joint ? 'joint' : 'single';
  return {
    brackets: bracketsOf(figures.bracketTops),
    freeGainsTop: figures.freeGainsTop,
    middleGainsTop: figures.middleGainsTop,
    /** The standard deduction with its additions for age. */
    deduction: figures.standardDeduction + seniors * figures.ageAddition,
    /** No income up to this brings Medicare's surcharges, whichever kind of return it was on. */
    medicareFrom: statusFigures(year, false).medicareEdges[0],
    /** How many get the senior deduction, and the AGI from which it is phased out. */
    seniors: year <= SENIOR_DEDUCTION.lastYear ? seniors : 0,
    seniorFrom: SENIOR_DEDUCTION.phaseOutFrom[status],
    lowerFrom: BENEFIT_TAXATION.lowerFrom[status],
    upperFrom: BENEFIT_TAXATION.upperFrom[status],
    investmentTaxFrom: INVESTMENT_INCOME_TAX.from[status],
  };
}

/** All the figures that one federal return needs. Those that follow prices are at the published level. */
export type Schedule = Readonly<ReturnType<typeof lookUp>>;

const known = new Map<string, Schedule>();

/** Most years of a plan have the same figures. They share one record, which then stays in the processor's cache. */
export function scheduleOf(heading: Heading): Schedule {
  const { year, joint, seniors } = heading;
  const key = `${figuresFor(year).year} ${year <= SENIOR_DEDUCTION.lastYear} ${joint} ${seniors}`;
  const schedule = known.get(key) ?? lookUp(heading);
  known.set(key, schedule);
  return schedule;
}

/** The taxable income at the top of the bracket with this rate: 0 for a rate of 0, and Infinity for the highest. */
export function bracketTop(year: number, joint: boolean, index: number, rate: number): number {
  if (rate === 0) return 0;
  const bracket = BRACKET_RATES.indexOf(rate);
  if (bracket < 0) throw new RangeError(`No tax bracket has the rate ${rate}.`);
  return statusFigures(year, joint).bracketTops[bracket] * index;
}

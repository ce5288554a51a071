/** The order in which the accounts pay for a year. */
import { SENIOR_AGE } from '../../law/figures';
import { flag, listOf } from '../basics/records';
import { insuredYears } from '../lives/insurance';
import { agesOf } from '../plan/people';
import type { Plan } from '../plan/plan';
import { ceilingOf } from './ceilings';
import { findFill } from './conversions';
import { priceSale } from './taxable';
import type { Year } from './year';

/** Medicare's surcharges follow the income of this many years before. */
const LOOK_BACK = 2;

export function orderOf(plan: Plan, horizon: number) {
  const { order, startYear } = plan;
  const above = order === 'roth-above';
  const rothFirst = order === 'roth-first' || order === 'roth-then-stocks';
  const years = plan.tax !== 'us' ? 0 : above ? horizon : rothFirst ? Math.max(0, insuredYears(plan).to) : 0;
  const oldest = Math.max(...agesOf(plan));
  return {
    /** The tax-deferred money that pays before the Roth, unless more is needed to fill the level of conversions. */
    beforeRoth: rothFirst ? 0 : Infinity,
    stocksLast: flag(order === 'stocks-last' || order === 'roth-then-stocks'),
    /**
     * By year, the income up to which tax-deferred money still goes first: on the marketplace, and otherwise. Even with
     * the Roth first it is enough for the health credit, since no plan should count on having steered into Medicaid.
     */
    cliffs: listOf(years, (t) => ({
      credit: ceilingOf(above ? 'poverty-400' : 'poverty-150', startYear + t),
      medicare:
        above && oldest + t + LOOK_BACK >= SENIOR_AGE ? ceilingOf('medicare', startYear + t) : undefined,
    })),
  };
}

/** Stocks wait for their step-up only while they have a gain, are within the limit, and no penalty is in sight. */
export function holdBackStocks(year: Year): void {
  year.waiting =
    year.terms.stocksLast && year.basis < 1 && !year.overLimit && !year.filing.early
      ? year.taxable - year.safe
      : 0;
}

/** Finds the room under the year's level, and how much tax-deferred money pays before the Roth. Both hang on the gains. */
export function findRooms(year: Year): void {
  const { terms, ceiling } = year;
  year.beforeRoth = terms.beforeRoth;
  if (year.t < terms.cliffs.length && year.roth > 0) keepUnderCliff(year);
  if (ceiling === undefined) return;
  findFill(ceiling, year);
  if (year.fill > year.beforeRoth) year.beforeRoth = year.fill;
}

function keepUnderCliff(year: Year): void {
  const { credit, medicare } = year.terms.cliffs[year.t];
  const cliff = year.benchmark > 0 ? credit : medicare;
  if (cliff === undefined) return;
  findFill(cliff, year);
  // Where income is already past the cliff, the Roth can save nothing.
  if (year.fill > 0) year.beforeRoth = year.fill;
  year.fill = 0;
}

/** The taxable account pays first, but for the stocks that wait until all else is gone. */
export function takeTaxable(year: Year): void {
  const { raised, taxable, waiting, available } = year;
  if (raised >= available - waiting) year.sale = taxable - (available - raised);
  else year.sale = raised < taxable - waiting ? raised : taxable - waiting;
  year.taxableTaken = year.sale;
  priceSale(year);
}

/** The other accounts pay the rest, in the plan's order. */
export function takeSheltered(year: Year): void {
  const { raised, beforeRoth, older, younger, roth } = year;
  const left = raised >= year.available - year.waiting ? Infinity : raised - year.taxableTaken;
  if (year.filing.early) return takeEarly(year, left);
  let deferred = older + younger;
  if (beforeRoth < deferred) deferred = beforeRoth;
  if (left <= deferred) {
    deferred = left;
    year.rothTaken = 0;
  } else if (left - deferred < roth) year.rothTaken = left - deferred;
  else deferred = left - (year.rothTaken = roth);
  year.olderTaken = deferred < older ? deferred : older;
  year.youngerTaken = deferred <= older ? 0 : Math.min(deferred - older, younger);
}

/** Takes up to `most` more of the tax-deferred money that owes a penalty, or that owes none, the older person's first. It returns what is still wanted. */
function takeDeferred(year: Year, most: number, penalised: boolean): number {
  const { olderTaken, youngerTaken, filing } = year;
  let left = most;
  if (filing.olderPenalty > 0 === penalised)
    left -= (year.olderTaken = Math.min(year.older, olderTaken + left)) - olderTaken;
  if (filing.youngerPenalty > 0 === penalised && left > 0)
    left -= (year.youngerTaken = Math.min(year.younger, youngerTaken + left)) - youngerTaken;
  return left > 0 ? left : 0;
}

/** Money that owes no penalty goes before any that does. */
function takeEarly(year: Year, wanted: number): void {
  const { beforeRoth } = year;
  year.olderTaken = year.youngerTaken = year.rothTaken = 0;
  if (wanted === 0) return;
  let left =
    wanted <= beforeRoth
      ? takeDeferred(year, wanted, false)
      : wanted + (takeDeferred(year, beforeRoth, false) - beforeRoth);
  if (left <= 0) return;
  left -= year.rothTaken = Math.min(left, year.roth, year.rothFree);
  left = takeDeferred(year, left, false);
  year.rothTaken = Math.min(year.rothTaken + takeDeferred(year, left, true), year.roth);
}

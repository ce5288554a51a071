/** Paying for a year: what its receipts do not cover is raised from the accounts, grossed up for its own tax. */

import { coverAt, CREDIT_RANGE } from '../../law/health-insurance';
import { stateIncomeTax } from '../../law/states/state-tax';
import { convert } from './conversions';
import { chargePremium, creditIncome } from './marketplace';
import { chargeEarly, incomeTax, rothEarnings, wagesOf } from './tax';
import { findRooms, holdBackStocks, takeSheltered, takeTaxable } from './order';
import { declareKinds, declareWithdrawals } from './state-return';
import type { Year } from './year';
import { shareSaving } from './balances';

/** Half a cent, or what floating point can tell of a very large amount. */
const CLOSE = 0.005;
const RELATIVE = 1e-13;
/** After this many secant steps the search bisects, which always ends. */
const SECANT_STEPS = 8;
const MOST_STEPS = 80;
const LEAST_SLOPE = 0.05;

export function withdraw(year: Year): void {
  const { terms, flows } = year;
  holdBackStocks(year);
  year.available = year.taxable + year.older + year.younger + year.roth;
  if (year.contribution > 0 && flows.pay > 0) saveWhatIsSpared(year);
  const extra = distributed(year) + (year.contribution - year.sheltered);
  year.gap = year.spending - year.income - year.annuities - year.ladder - extra;
  let overdrawn = false;
  if (!terms.taxed) raiseUntaxed(year);
  else if (year.benchmark > 0) overdrawn = raiseInsured(year);
  else {
    // The search starts from last year's tax.
    year.raised = year.gap + year.tax;
    raise(year, false);
  }
  if (year.ceiling !== undefined) convert(year);

  const over = year.raised - year.gap - year.tax;
  year.shortfall = over < 0 && year.raised === year.available ? -over : 0;
  const surplus = over > 0 && (year.raised === 0 || overdrawn) ? over : 0;
  // Money that the household did not choose to receive as income is saved even where other surplus income is not.
  year.saved = terms.saveSurplus || overdrawn ? surplus : Math.min(surplus, extra + year.home);
  year.unspent = surplus - year.saved;
}

const distributed = (year: Year) =>
  year.olderRequired +
  year.youngerRequired +
  year.olderEarmarked +
  year.youngerEarmarked +
  year.rothEarmarked;

/** Nobody saves out of pay and withdraws in the same year, so the saving is cut until the year's receipts cover the rest. */
function saveWhatIsSpared(year: Year): void {
  const { taxed } = year.terms;
  const planned = year.contribution;
  for (let step = 0, lastLacking = 0, cut = 0; step < MOST_STEPS; step++) {
    year.raised = 0;
    year.form.longTermGains = NaN;
    if (taxed) assessTax(year);
    const lacking = year.spending + year.tax - year.income - year.annuities - year.ladder - distributed(year);
    if (lacking > 0 ? year.contribution === 0 : year.contribution === planned || lacking > -CLOSE) return;
    // A dollar less saved leaves less than a dollar after its tax, which the last step has measured.
    const afterTax = cut === 0 ? 1 : Math.max(LEAST_SLOPE, (lastLacking - lacking) / cut);
    cut = year.contribution - within(year.contribution - (lacking + CLOSE / 2) / afterTax, planned);
    lastLacking = lacking;
    year.contribution -= cut;
    year.income += cut;
    if (!taxed) continue;
    shareSaving(year);
    year.ordinary += wagesOf(year) - year.wages;
    year.wages = wagesOf(year);
    if (year.filing.state?.byKind) declareKinds(year);
  }
}

function raiseUntaxed(year: Year): void {
  year.raised = Math.min(year.available, Math.max(0, year.gap));
  takeTaxable(year);
  takeSheltered(year);
}

/**
 * The premium jumps at each end of the credit's range, so two amounts can cover the year, or none exactly. It is solved
 * under one cover at a time, the credit first, which finds the smaller. It returns whether more was taken than is spent.
 */
function raiseInsured(year: Year): boolean {
  const guess = year.gap + year.tax;
  year.cover = 'credit';
  for (let covers = 0; covers < 2; covers++) {
    year.raised = guess;
    raise(year, false);
    const cover = coverAt(creditIncome(year), year.povertyLine, year.terms.medicaidTop);
    if (cover === year.cover) return false;
    year.cover = cover;
  }
  // Paying in full would lift income to the floor, where the credit starts. So just enough is taken to get there.
  year.cover = 'credit';
  raise(year, true);
  return true;
}

/**
 * Moves `raised`, by the secant method, to the amount that just covers the year, or to the end of its range that is
 * nearest to that. `toFloor` finds instead the amount, no larger, that just earns the health credit.
 */
function raise(year: Year, toFloor: boolean): void {
  const most = toFloor ? year.raised : year.available;
  let amount = within(year.raised, most);
  let below = -Infinity;
  let above = Infinity;
  let lastAmount = amount;
  let lastOver = 0;
  const slack = toFloor ? 0 : year.terms.taxSlack * year.prices;
  // No return has been worked yet.
  year.form.longTermGains = NaN;
  for (let step = 0; ; step++) {
    year.raised = amount;
    assessTax(year);
    const over = toFloor ? overFloor(year) : amount - year.gap - year.tax;
    if (
      amount === (over > 0 ? 0 : most) ||
      Math.abs(over) <= CLOSE + RELATIVE * amount ||
      step === MOST_STEPS
    )
      return;

    if (over > 0) above = amount;
    else below = amount;
    if (amount !== lastAmount) year.slope = Math.max(LEAST_SLOPE, (over - lastOver) / (amount - lastAmount));
    lastAmount = amount;
    lastOver = over;
    amount = within(amount - over / year.slope, most);
    if (Math.abs(over) < slack) {
      year.raised = amount;
      year.tax += (amount - lastAmount) * (1 - year.slope);
      takeTaxable(year);
      return takeSheltered(year);
    }
    if ((amount <= below || amount >= above || step >= SECANT_STEPS) && above - below < Infinity)
      amount = (below + above) / 2;
  }
}

const within = (amount: number, most: number) => (amount > most ? most : amount > 0 ? amount : 0);

const overFloor = (year: Year) => creditIncome(year) - CREDIT_RANGE.floor * year.povertyLine - 1;

/**
 * Finishes the return for the amount that is being tried. A sale's gains move the room for conversions. The return is
 * worked again only if its income has moved, which it does not while conversions make up the rest of the level.
 */
function assessTax(year: Year): void {
  const { form, filing } = year;
  takeTaxable(year);
  const gains = year.gains + year.saleGains;
  const lastGains = form.longTermGains;
  if (gains !== lastGains) {
    form.longTermGains = gains;
    findRooms(year);
  }
  takeSheltered(year);
  const taken = year.olderTaken + year.youngerTaken;
  let ordinary = year.ordinary + (taken > year.fill ? taken : year.fill);
  if (filing.early) {
    chargeEarly(year);
    ordinary += rothEarnings(year);
  }
  if (ordinary < 0) ordinary = 0;
  const { state } = filing;
  if (gains !== lastGains || ordinary !== form.ordinary) {
    form.ordinary = ordinary;
    if (state?.byWithdrawal) declareWithdrawals(year);
    incomeTax(year, year.federal);
    if (year.benchmark > 0) chargePremium(year);
  } else if (state?.byWithdrawal && declareWithdrawals(year))
    stateIncomeTax(state, form, year.federal, year.state);
  year.tax =
    year.medicare + year.payroll + year.earlyPenalty + year.premium + year.federal.totalTax + year.state.tax;
}

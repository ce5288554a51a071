/**
 * The taxable account's two lots. Where accounts hold different things, one is its stocks and the other is `safe`: its
 * safer assets and its cash. Otherwise the first is the whole mix. Each lot has one average cost.
 */
import type { Year } from './year';

/** Shares `year.sale` between the lots, and finds its gains. The first lot pays after `safeFirst` of the other, and before the rest of that. */
export function priceSale(year: Year): void {
  const { sale, safe, safeFirst } = year;
  const held = year.taxable - safe;
  const beyond = sale - safeFirst;
  const stocks = safe === 0 ? sale : beyond <= 0 ? 0 : beyond < held ? beyond : held;
  year.safeSold = sale - stocks;
  year.saleGains = stocks * (1 - year.basis) + (sale - stocks) * (1 - year.safeBasis);
}

/** Makes the sale that was last priced. */
export function makeSale(year: Year): void {
  const { safeSold, safeFirst } = year;
  const taxable = (year.taxable -= year.sale);
  const safe = year.safe - safeSold;
  year.safe = safe <= 0 ? 0 : safe < taxable ? safe : Math.max(0, taxable);
  year.safeFirst = safeFirst > safeSold ? safeFirst - safeSold : 0;
}

/** Sells this much outside the year's withdrawal. Its gains go on the next return. */
export function sellTaxable(year: Year, amount: number): void {
  year.sale = amount;
  priceSale(year);
  makeSale(year);
  year.tradeGains += year.saleGains;
}

export function addSaved(year: Year): void {
  const { saved } = year;
  if (year.terms.places) {
    year.safeBasis = (year.safeBasis * year.safe + saved) / (year.safe + saved);
    year.safe += saved;
  } else year.basis = (year.basis * year.taxable + saved) / (year.taxable + saved);
  year.taxable += saved;
}

/** Jointly held savings get a new basis at a first death, in part or in whole. */
export function stepUpBasis(year: Year): void {
  const { steppedUp } = year.terms;
  year.basis += steppedUp * (1 - year.basis);
  year.safeBasis += steppedUp * (1 - year.safeBasis);
}

/** The whole account's cost, in dollars. */
export const costOf = ({ taxable, safe, basis, safeBasis }: Year) =>
  basis * (taxable - safe) + safeBasis * safe;

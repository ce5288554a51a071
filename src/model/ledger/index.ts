export { followPolicy, outcomesOf, type Ledger, type Tested } from './follow';
export { cashPath, heldToday, ledgerPath } from './statement';
export type { AccountYear, CashYear, LedgerYear, TaxYear, TradesYear } from './statement-rows';

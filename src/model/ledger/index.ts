export { followPolicy, outcomesOf, type Ledger } from './follow';
export { ledgerPath, type AccountYear, type LedgerYear, type TaxYear } from './statement';

export { followPolicy, outcomesOf, type Ledger } from './follow';
export {
  cashPath,
  ledgerPath,
  type AccountYear,
  type CashYear,
  type LedgerYear,
  type TaxYear,
} from './statement';

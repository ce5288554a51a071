import { fairRate, type AnnuityTerms, type Lives } from '../model/mortality';
import { columnsOf } from './tables/columns';
import { IAM_2012 } from './tables/iam-2012';

/** The basis that reproduces the published quotes: a share of the table's death rates, interest, and mid-year payments. */
const QUOTE_BASIS = { mortality: 0.85, interest: 0.053, paidAt: 0.5 };

const [, male, female] = columnsOf(IAM_2012);

/** The estimate as its input holds it. */
export const quotedRate = (lives: Lives, terms: AnnuityTerms, most: number) =>
  Math.min(most, Number(estimatedRate(lives, terms).toFixed(4)));

/** What an insurer might pay a year for each dollar of premium. Its usual quote takes no account of health. */
export function estimatedRate(lives: Lives, terms: AnnuityTerms): number {
  const { mortality, interest, paidAt } = QUOTE_BASIS;
  const buyers = { ...lives, health: mortality, partnerHealth: mortality };
  return fairRate(buyers, { male, female }, terms, interest, paidAt) ?? 0;
}

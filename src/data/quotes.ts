import type { AnnuityTerms, LifeTable, Lives } from '../model/lives/mortality';
import { rateOn } from '../model/products/quotes';
import { columnsOf } from './tables/columns';
import { IAM_2012 } from './tables/iam-2012';

const [, male, female] = columnsOf(IAM_2012);

/** The lives of people who buy annuities. */
export const INSURERS_TABLE: LifeTable = { male, female };

export const estimatedRate = (lives: Lives, terms: AnnuityTerms) => rateOn(INSURERS_TABLE, lives, terms);

/** The estimate as its input holds it. */
export const quotedRate = (lives: Lives, terms: AnnuityTerms, most: number) =>
  Math.min(most, Number(estimatedRate(lives, terms).toFixed(4)));

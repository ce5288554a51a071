import { annuitantsOf, type AnnuityTerms, type LifeTable } from '../model/lives/mortality';
import type { Choices } from '../model/plan/choices';
import { INPUTS } from '../model/plan/inputs';
import type { Plan } from '../model/plan/plan';
import { deferredTerms } from '../model/products/products';
import { rateOn } from '../model/products/quotes';
import { columnsOf } from './tables/columns';
import { IAM_2012 } from './tables/iam-2012';

const [, male, female] = columnsOf(IAM_2012);

/** The lives of people who buy annuities. */
export const INSURERS_TABLE: LifeTable = { male, female };

export const estimatedRate = (plan: Plan, terms: AnnuityTerms) =>
  rateOn(INSURERS_TABLE, annuitantsOf(plan), terms);

/** The estimate as its input holds it. */
export const quotedRate = (plan: Plan, terms: AnnuityTerms, most: number) =>
  Math.min(most, Number(estimatedRate(plan, terms).toFixed(4)));

/** The choices with the estimated quote for the deferred annuity's age. A quote that the user has typed fixes that age, and stands. */
export function quoted(plan: Plan, choices: Choices): Choices {
  if (choices.deferredAge === undefined) return choices;
  const terms = deferredTerms({ age: plan.age, deferredAge: choices.deferredAge });
  return { ...choices, deferredRate: quotedRate(plan, terms, INPUTS.deferredRate.max) };
}

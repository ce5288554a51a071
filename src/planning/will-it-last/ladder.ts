import { workingYears } from '../../model/lives/employment';
import type { Plan } from '../../model/plan/plan';
import { ladderOf } from '../../model/products/products';
import { range } from '../../model/basics/vectors';

export interface Rung {
  readonly year: number;
  readonly age: number;
  /** In today's money. */
  readonly pays: number;
  readonly cost: number;
}

/** What a ladder of this cost pays in each year, and what that year's rung costs today. */
export function rungsOf(plan: Plan, cost: number): Rung[] {
  const start = workingYears(plan);
  const pays = cost * ladderOf(plan, start + 1).pays[start];
  return range(plan.ladderYears).map((k) => ({
    year: plan.startYear + start + k,
    age: plan.age + start + k,
    pays,
    cost: pays / (1 + plan.ladderYield) ** (start + k + 1),
  }));
}

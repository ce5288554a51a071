/** What is said when the spending does not hold. */

import { insuredYears } from '../../model/lives/insurance';
import type { Plan } from '../../model/plan/plan';
import type { SpendingFound } from '../what-would-help/most-spending';
import { canBeCut, trimsAtOnce } from '../will-it-last/cuts';
import type { Outlook } from '../will-it-last/outlook';
import { verdictOf } from './answer';
import { listText, plainChance } from './numbers';

/** Whether the most that can be met should be found and offered. */
export const needsOffer = (outlook: Outlook, accepted = outlook.plan.shortChance) =>
  verdictOf(outlook, accepted) !== 'holds' || trimsAtOnce(outlook.cuts);

/** The risks at the spending that is offered. */
export const offerRisksText = (plan: Plan, { chanceShort, chanceCut }: SpendingFound) =>
  `The chance of running short is then ${plainChance(chanceShort.mean)}${canBeCut(plan) ? `, and of cuts ${plainChance(chanceCut)}` : ''}.`;

/** Why even no spending at all is too much: the costs that the plan pays beside it. */
export function nothingMetText(plan: Plan): string {
  const insured = insuredYears(plan);
  const costs = [
    insured.from < insured.to && 'health insurance until 65',
    plan.mortgage > 0 && 'the mortgage',
    plan.expenses.some(({ toAge, amount }) => toAge >= plan.age && amount > 0) && 'your listed expenses',
  ];
  return `No spending is safe enough: your savings and income may not even pay for ${listText(costs) || 'your tax'}.`;
}

/** The risks that the answer counts beside the markets, in words. */

import { hasBenefits, possibleCut } from '../../model/lives/benefits';
import { peopleOf } from '../../model/plan/people';
import type { Plan } from '../../model/plan/plan';
import { canBeCut, LEAST_CUT } from '../will-it-last/cuts';
import type { Outlook } from '../will-it-last/outlook';
import { listText, percent, plainChance, vagueDollars } from './numbers';

function cutText(plan: Plan): string | false {
  const { chance } = possibleCut(plan);
  if (plan.benefitCut > 0 || chance === 1) return hasBenefits(plan) && 'a cut in Social Security';
  const odds = Math.abs(chance - 1 / 3) < 0.005 ? 'our guess: one in three' : `chance ${percent(chance)}`;
  return chance > 0 && `a possible cut in Social Security (${odds})`;
}

/** The line under the answer. */
export function includedText({ plan, care }: Outlook): string {
  const counted = ['bad markets', 'a long life', care !== undefined && 'paid care', cutText(plan)];
  const medicaid = care
    ? ` The chance of needing Medicaid for care is ${plainChance(care.chanceOfMedicaid)}.`
    : '';
  const cuts = canBeCut(plan) ? ` A cut means spending at least ${percent(LEAST_CUT)} less.` : '';
  return `This counts ${listText(counted)}.${cuts}${medicaid}`;
}

export function careText({ care }: Outlook): string | undefined {
  return (
    care &&
    `Your own chance of paying for care is ${percent(care.chanceOfPaying)}, and if you do, it costs ${vagueDollars(care.meanCost / care.chanceOfPaying || 0)} on average in today’s money.`
  );
}

export function insuranceText(plan: Plan, premium: number): string {
  const whose = plan.couple ? 'care for you both' : 'your care';
  const more = peopleOf(plan).some(({ careBenefit }) => careBenefit > 0)
    ? ', beyond the policy that you hold,'
    : '';
  if (premium < 100) return `Insurance for all ${whose}${more} would be worth next to nothing to you.`;
  return `Insurance that paid for all ${whose}${more} would be worth about ${vagueDollars(premium)} a year to you, paid for life and rising with prices. A real policy covers less, so it should cost less than that.`;
}

import { survivorFullAge } from '../../law/social-security';
import { benefitsByYear, survivorsBenefit } from '../../model/lives/benefits';
import { INPUTS } from '../../model/plan/inputs';
import { type Who, youngestAge, peopleOf, ownersAge } from '../../model/plan/people';
import type { Plan } from '../../model/plan/plan';
import type { Outlook } from '../will-it-last/outlook';
import { dollars, isNamed, listText, rate, roughDollars, vagueDollars } from './numbers';

/** What Social Security would pay the survivor for life: after a death this year, and after one once both have claimed. */
function benefitsText(plan: Plan, who: Who): string | false {
  const last = Math.max(0, INPUTS.claimAge.max - youngestAge(plan));
  const lasting = (t: number) => benefitsByYear(plan, last + 1, { who, t })[last];
  const [{ age, claimAge }] = peopleOf(plan, who);
  const { amount, claimed } = survivorsBenefit(plan, who, 0);
  const [soon, late] = [Math.max(12 * amount, lasting(0)), lasting(last)];
  const fullAge = Math.ceil(survivorFullAge(plan.startYear - age) / 12);
  const starts = soon > 12 * amount + 1 ? claimAge : claimed ? age : fullAge;
  const first = `about ${roughDollars(soon)} a year of Social Security${starts > age ? ` from age ${starts}` : ''}`;
  if (roughDollars(soon) === roughDollars(late)) return late > 0 && first;
  return `${first} after a death in ${plan.startYear} (${roughDollars(late)} after one in ${plan.startYear + last} or later)`;
}

function ifDies({ plan, annuityPremium, deferredPremium }: Outlook, who: Who): string {
  const survivor = who === 0 ? 'partner' : 'you';
  const kept = [
    benefitsText(plan, who),
    isNamed(annuityPremium + deferredPremium, plan) && (plan.annuityJoint || who === 1) && 'the annuity',
    ...plan.incomes.map(({ name, amount, owner, survivorShare, fromAge, toAge }) => {
      const share = owner === survivor ? 1 : survivorShare;
      const [first, last] = [fromAge, toAge].map((at) => plan.startYear + at - ownersAge(plan, owner));
      const from = first > plan.startYear ? ` from ${first}` : '';
      const until = last < plan.startYear + plan.horizon - 1 ? ` until ${last}` : '';
      return (
        share > 0 && last >= plan.startYear && `${dollars(share * amount)} a year of “${name}”${from}${until}`
      );
    }),
    'the savings',
  ];
  return `${who === 0 ? 'If you die first, your partner keeps' : 'If your partner dies first, you keep'} ${listText(kept)}.`;
}

/** What each of a couple would be left with. */
export function survivorLines(outlook: Outlook): string[] {
  const { couple, survivorSpending, spending } = outlook.plan;
  if (!couple) return [];
  return [
    ifDies(outlook, 0),
    ifDies(outlook, 1),
    `The plan then allows ${vagueDollars(survivorSpending * spending)} a year, ${rate(survivorSpending)} of what you spend together. The survivor should make a new plan.`,
  ];
}

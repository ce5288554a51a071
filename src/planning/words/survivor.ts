import { survivorFullAge } from '../../law/social-security';
import { benefitsByYear } from '../../model/lives/benefits';
import { INPUTS } from '../../model/plan/inputs';
import type { Person } from '../../model/lives/mortality';
import type { Outlook } from '../will-it-last/outlook';
import { dollars, isNamed, listText, rate, vagueDollars } from './numbers';

function ifDies({ plan, annuityPremium, deferredPremium }: Outlook, who: Person): string {
  // By then both have claimed, so the amount is the one that lasts.
  const t = Math.max(0, INPUTS.claimAge.max - Math.min(plan.age, plan.partnerAge));
  const benefits = benefitsByYear(plan, t + 1, { who, t })[t];
  const survivor = who === 0 ? 'partner' : 'you';
  const [age, claimAge] = who === 0 ? [plan.partnerAge, plan.partnerClaimAge] : [plan.age, plan.claimAge];
  const starts = Math.min(claimAge, Math.ceil(survivorFullAge(plan.startYear - age) / 12));
  const kept = [
    benefits > 0 &&
      `about ${vagueDollars(benefits)} a year of Social Security${starts > age ? ` from age ${starts}` : ''}`,
    isNamed(annuityPremium + deferredPremium, plan) && (plan.annuityJoint || who === 1) && 'the annuity',
    ...plan.incomes.map(({ name, amount, owner, survivorShare, fromAge, toAge }) => {
      const share = owner === survivor ? 1 : survivorShare;
      const ownersAge = owner === 'partner' ? plan.partnerAge : plan.age;
      const [first, last] = [fromAge, toAge].map((at) => plan.startYear + at - ownersAge);
      const from = first > plan.startYear ? ` from ${first}` : '';
      const until = last < plan.startYear + plan.horizon - 1 ? ` until ${last}` : '';
      return (
        share > 0 && last >= plan.startYear && `${dollars(share * amount)} a year of “${name}”${from}${until}`
      );
    }),
    'the savings',
  ].filter((part) => part !== false);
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

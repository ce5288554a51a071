import { fullRetirementAge } from '../../law/social-security';
import { claimingAges } from '../../model/lives/benefits';
import { isOpen } from '../../model/plan/choices';
import { PHASE_KEYS } from '../../model/lives/phases';
import type { Plan } from '../../model/plan/plan';
import { mayLocate } from '../../model/policy/placing';
import { purchasesOf } from '../../model/policy/policy';
import { ANNUITY, DEFERRED_ANNUITY, LADDER } from '../../model/products/products';
import type { Results } from '../planner';
import { orderText } from '../words/accounts';
import { convertingPhases } from '../words/choices';
import { local } from '../words/local';
import { isNamed } from '../words/numbers';
import { isPossible, type Lever } from './levers';
import { usesSearch } from '../../model/plan/engine';
import type { Who } from '../../model/plan/people';

const KEYS = ['claimAge', 'partnerClaimAge'] as const;
const PEOPLE: readonly Who[] = [0, 1];

/** One thing that the plan does. Its changes do the usual thing in its place. */
export interface Reason extends Lever {
  readonly usual: string;
}

/** The usual claim is at full retirement age, or at once for someone past it. */
function claimReason(plan: Plan): Reason | false {
  const claims = PEOPLE.flatMap((person) => {
    const key = KEYS[person];
    const full = fullRetirementAge(plan.startYear - [plan.age, plan.partnerAge][person]) / 12;
    const usual = claimingAges(plan, person).find((age) => age >= full);
    return isOpen(plan, key) && usual !== undefined && usual !== plan[key] ? [{ key, usual, person }] : [];
  });
  const text = (ageOf: (claim: (typeof claims)[number]) => number) =>
    claims
      .map((claim) => `${plan.couple ? ['you ', 'your partner '][claim.person] : ''}at ${ageOf(claim)}`)
      .join(' and ');
  return (
    claims.length > 0 && {
      label: `Claiming${plan.couple ? ',' : ''} ${text(({ key }) => plan[key])}`,
      usual: `claiming${plan.couple ? ',' : ''} ${text(({ usual }) => usual)}`,
      changes: Object.fromEntries(claims.map(({ key, usual }) => [key, usual])),
    }
  );
}

/** Each thing that the search chose to do and most people do not. */
export function reasonsOf({ asked, outlook }: Results): Reason[] {
  const { plan } = outlook;
  if (!usesSearch(plan)) return [];
  const product = (k: number, label: string, changes: Partial<Plan>) =>
    isNamed(purchasesOf(outlook)[k], plan) && {
      label,
      usual: 'the best plan without it',
      changes,
      without: k === LADDER ? undefined : k,
    };
  return [
    claimReason(plan),
    product(LADDER, 'The TIPS ladder', { ladder: false }),
    product(ANNUITY, 'The annuity', {
      annuity: false,
      ...(plan.deferredAnnuity && { deferredAnnuity: true }),
    }),
    product(DEFERRED_ANNUITY, 'The deferred annuity', { deferredAnnuity: false }),
    outlook.cuts.buysLater > 0 && {
      label: 'An annuity later, if savings fall behind',
      usual: 'buying today or never',
      changes: { buyLater: false },
    },
    convertingPhases(outlook).length > 0 && {
      label: 'The Roth conversions',
      usual: 'making none',
      changes: Object.fromEntries(PHASE_KEYS.map((key) => [key, 'none'])),
    },
    mayLocate(plan) && {
      label: 'Bonds in tax-deferred accounts, and stocks in the others',
      usual: 'the same mix in each account',
      changes: { locate: false },
    },
    outlook.firstYear.trades?.kept === true && {
      label: 'Keeping your stocks',
      usual: `selling down to the mix${outlook.firstYear.trades.over ? '. Part of the gain is the reward for risk over your limit' : ''}`,
      changes: { keepStocks: false },
    },
    plan.order !== 'usual' && {
      label: local(plan, `Drawing on ${orderText(plan, convertingPhases(outlook).length > 0)}`),
      usual: local(plan, orderText({ ...plan, order: 'usual' }, false)),
      changes: { order: 'usual' as const },
    },
    outlook.adapting !== undefined && {
      label: 'A mix that follows how well funded you are',
      usual: 'one mix for life',
      changes: { adaptMix: false },
    },
    outlook.rebalances &&
      !outlook.adapting &&
      outlook.mix.filter((share) => share > 0).length > 1 && {
        label: 'Rebalancing each year',
        usual: 'holding what you buy',
        changes: { rebalance: false },
      },
  ]
    .filter((reason) => reason !== false)
    .filter((reason) => isPossible(asked, reason));
}

/** The things to do, in the fewest words. One that will surprise has its reason and its cost. */
import { fullRetirementAge, ownBenefit } from '../../law/social-security';
import { sum } from '../../model/basics/vectors';
import { claimingAges, hasLateRecord, mainEarner } from '../../model/lives/benefits';
import { peopleOf, agesOf } from '../../model/plan/people';
import type { Plan } from '../../model/plan/plan';
import { ownedLadders } from '../../model/products/owned';
import { LADDER } from '../../model/products/products';
import { riskyName } from './funds';
import { savingsToday, type Outlook } from '../will-it-last/outlook';
import { claimsOf, type Claim } from './choices';
import { local } from './local';
import { accountMoves } from './money';
import { dollars, isNamed, listText, percent, vagueDollars } from './numbers';
import { namedPurchases, priceText, startingAge } from './purchases';
import { roundedSplit } from './rounding';

export interface Action {
  readonly text: string;
  /** What cannot be undone is never left out of the answer. This says it when words are short. */
  readonly brief?: string;
  /** Of the others, one that will surprise is the last to be left out. */
  readonly surprising?: boolean;
}

/** The answer warns of a reverse mortgage that is more likely than this. */
const LIKELY = 0.5;
/** From this multiple of the average risk of dying, waiting for a benefit or buying an annuity needs a reason. */
const POOR_HEALTH = 1.5;

/** A smaller conversion is left to the steps. */
const LEAST_CONVERSION = 1000;

const isFrail = (plan: Plan) => peopleOf(plan).every(({ health }) => health >= POOR_HEALTH);

/** For the larger benefit, which lasts as long as either lives: a wait in poor health, or an early claim in good health. */
function claimReason(plan: Plan, claim: Claim): string | undefined {
  const { who: person, age, benefit: pia, health } = mainEarner(plan);
  const [soonest] = claimingAges(plan, person);
  if (claim.person !== person || soonest === undefined || hasLateRecord(plan)) return undefined;
  const birthYear = plan.startYear - age;
  const monthly = (at: number) => ownBenefit({ birthYear, pia, claimAgeMonths: 12 * at });
  const full = fullRetirementAge(birthYear) / 12;
  if (health >= POOR_HEALTH && claim.at > soonest) {
    const forgone = vagueDollars(12 * monthly(soonest) * (claim.at - soonest));
    return `waiting forgoes ${forgone}, but ${isFrail(plan) ? 'insures a long life' : 'protects the survivor'}`;
  }
  return !isFrail(plan) && claim.at + 1 < full
    ? `that spares savings, but costs ${vagueDollars(monthly(full) - monthly(claim.at))} a month`
    : undefined;
}

function claiming(plan: Plan): Action | undefined {
  const claims = claimsOf(plan);
  const [first, second] = claims;
  if (!first) return undefined;
  const when = ({ person, at }: Claim) => (at === agesOf(plan)[person] ? `in ${plan.startYear}` : `at ${at}`);
  const lead = `${first.person === 0 ? 'Claim' : 'Your partner claims'} ${first.name} ${when(first)}`;
  if (second?.person === 0) {
    const text = `${lead}, then ${second.name.replace(' Social Security', '')} ${when(second)}.`;
    return { text, brief: text.replace(' Social Security', ' benefit') };
  }
  const [reason, partnersReason] = claims.map((claim) => claimReason(plan, claim));
  const brief = `${lead}${second ? `, your partner ${when(second)}` : ''}.`;
  if (reason)
    return { text: `${lead}: ${reason}.${second ? ` Your partner claims ${when(second)}.` : ''}`, brief };
  return {
    text: partnersReason ? `${lead}. Your partner claims ${when(second)}: ${partnersReason}.` : brief,
    brief,
  };
}

function buying(outlook: Outlook): Action | undefined {
  const { plan } = outlook;
  // The ladder goes first, so that its price does not run on from an annuity's.
  const purchases = namedPurchases(outlook).sort((a, b) => b.product - a.product);
  if (purchases.length === 0) return undefined;
  const tips = (price: number, name: string) =>
    `${priceText(price)} ${ownedLadders(plan).length > 0 ? 'more ' : ''}of ${name}`;
  const parts = purchases.map(({ product, price }) =>
    product === LADDER
      ? tips(price, 'inflation-protected Treasuries (TIPS)')
      : `${startingAge(plan, product) > plan.age ? 'a deferred' : 'an'} annuity for ${priceText(price)}`,
  );
  const ladder = purchases
    .filter(({ product }) => product === LADDER)
    .map(({ price }) => tips(price, 'TIPS'));
  const annuities = sum(purchases.map(({ product, price }) => (product === LADDER ? 0 : price)));
  const reason =
    isFrail(plan) && annuities > 0 ? ': an early death forfeits it, but a long life is insured' : '';
  return {
    text: `Buy ${listText(parts)}${reason}.`,
    brief: `Buy ${listText([...ladder, annuities > 0 && `${priceText(annuities)} of annuities`])}.`,
  };
}

function borrowing({ plan, firstYear, home }: Outlook): Action | undefined {
  if (plan.homePlan !== 'borrow' || !home) return undefined;
  if (firstYear.home < 1)
    return home.chance > LIKELY ? { text: 'Expect to borrow on your home.', surprising: true } : undefined;
  const text = `${plan.reverseDebt > 0 ? 'Draw on your' : 'Open a'} reverse mortgage in ${plan.startYear}.`;
  return { text, brief: text };
}

function investing(outlook: Outlook): Action | undefined {
  const { plan, firstYear } = outlook;
  if (sum(roundedSplit(outlook).holdings) === 0) return undefined;
  const { stocks, savings } = savingsToday(outlook);
  const share = percent(stocks / savings);
  if (firstYear.trades?.over)
    return {
      text: `Keep your stocks: ${share} is over your limit, but selling costs more in tax.`,
      surprising: true,
    };
  const remaining = namedPurchases(outlook).some(({ product }) => product !== LADDER) ? 'remaining ' : '';
  return {
    text: isNamed(stocks, plan)
      ? `Hold ${share} of ${remaining}savings in ${riskyName(outlook)}.`
      : 'Hold no stocks.',
  };
}

function converting(outlook: Outlook): Action | undefined {
  const amount = sum(accountMoves(outlook).map(({ converted }) => converted));
  return amount >= LEAST_CONVERSION ? { text: `Convert about ${dollars(amount)} to a Roth.` } : undefined;
}

/** The largest and least reversible first. */
export function actionsOf(outlook: Outlook): Action[] {
  const { plan } = outlook;
  return [
    buying(outlook),
    claiming(plan),
    borrowing(outlook),
    investing(outlook),
    converting(outlook),
  ].flatMap((action) => (action ? { ...action, text: local(plan, action.text) } : []));
}

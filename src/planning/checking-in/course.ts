/** After a check-in: where the advice departs from the last plan's, whose choices the plan still stores. */
import { claimingAges, survivorAges } from '../../model/lives/benefits';
import { isOpen } from '../../model/plan/choices';
import { usesSearch } from '../../model/plan/engine';
import type { Plan } from '../../model/plan/plan';
import { LADDER } from '../../model/products/products';
import type { Results } from '../planner';
import type { Lever } from '../what-would-help/levers';
import type { Trial } from '../what-would-help/trial';
import { orderText } from '../words/accounts';
import { effectsText } from '../words/choices';
import { local } from '../words/local';
import { dollars, listText, vagueDollars } from '../words/numbers';
import { namedPurchases, withArticle } from '../words/purchases';
import { hasRecord } from './standing';

type Advice = Pick<Results, 'asked' | 'outlook'>;

/** Each change, with the inputs that would undo it. */
function departures({ asked, outlook }: Advice): Lever[] {
  const { plan } = outlook;
  const claims = (
    [
      ['claimAge', claimingAges(asked, 0), 'you claim'],
      ['partnerClaimAge', claimingAges(asked, 1), 'your partner claims'],
      ['survivorClaimAge', survivorAges(asked), 'the survivor’s benefit starts'],
    ] as const
  )
    .filter(([key, ages]) => isOpen(asked, key) && ages.includes(asked[key]) && plan[key] !== asked[key])
    .map(([key, , who]) => ({
      label: `${who} at ${plan[key]}, not ${asked[key]}`,
      changes: { [key]: asked[key] },
    }));
  const order = { label: `you draw on ${orderText(plan, true)}`, changes: { order: asked.order } };
  return [...claims, ...(plan.order === asked.order ? [] : [order])];
}

/** The change that keeps to the last plan's course, if the advice does not. */
export function keptCourse(advice: Advice): Lever | undefined {
  const changed = hasRecord(advice.asked) && usesSearch(advice.asked) ? departures(advice) : [];
  if (changed.length === 0) return undefined;
  const changes = Object.assign({}, ...changed.map((one) => one.changes)) as Partial<Plan>;
  return { label: 'your earlier course', changes };
}

/**
 * A plan does not store the purchases that the last one advised, and the user may have put them off. So today's are
 * named without being called new, and keeping course refuses none of them.
 */
function purchasesText({ outlook }: Advice): string {
  const purchases = namedPurchases(outlook).map(
    ({ product, name, price }) => `${dollars(price)} into ${product === LADDER ? 'TIPS' : withArticle(name)}`,
  );
  return purchases.length > 0 ? `This year’s plan puts ${listText(purchases)}.` : 'There is nothing to buy.';
}

/** `trial` is of keeping course, once that has been worked out. */
export function courseText(advice: Advice, trial?: Trial): string | undefined {
  const { asked } = advice;
  if (!hasRecord(asked) || !usesSearch(asked)) return undefined;
  const changed = departures(advice).map(({ label }) => label);
  if (changed.length === 0) return local(asked, `Your claiming ages stay the same. ${purchasesText(advice)}`);
  const what = local(asked, `New since your last plan: ${listText(changed)}.`);
  if (!trial) return what;
  if (trial.gain.tie || trial.gain.mean > 0) return `${what} Keeping last year’s plan is about as good.`;
  const safer = trial.estate.tie || trial.estate.mean > 0;
  const effects = effectsText(trial);
  return `${what} With your savings as they now are, that is worth about ${vagueDollars(-trial.gain.mean)}${safer ? ', because it lessens the harm of bad years' : ''}.${effects && ` Last year’s plan has ${effects}.`}`;
}

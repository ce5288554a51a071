/** What stands behind the answer, for those who ask. */
import { balancesOf, TAXABLE } from '../../model/lives/accounts';
import { spendingRange } from '../../model/policy/guardrails';
import { places } from '../../model/policy/placing';
import { bindingLimits } from '../will-it-last/binding';
import type { Outlook } from '../will-it-last/outlook';
import { careText } from './care';
import { pricesText } from './choices';
import { local } from './local';
import { dollars, isNamed, listText, percent, plainChance, rate, vagueDollars } from './numbers';

function cutsText({ plan, cuts: { depth, years, told } }: Outlook): string | undefined {
  const { least, most } = spendingRange(plan);
  if (least === most) return undefined;
  return years === 0
    ? 'In 19 of 20 simulated lifetimes there is no cut.'
    : `In the worst 1 in 20 simulated lifetimes, you spend about ${percent(Math.max(0.01, depth))} less${told > 1 ? ' than in the first year' : ''} for ${years} year${years > 1 ? 's' : ''}.`;
}

function homeText({ plan, home }: Outlook): string | undefined {
  if (!home) return undefined;
  const need = plan.homePlan === 'borrow' ? 'borrowing on it' : 'needing it';
  const which = plan.homePlan === 'move' ? `The home, after a move at ${plan.moveAge},` : 'The home';
  return `${which} adds about ${vagueDollars(home.equity)}. The chance of ${need} is ${plainChance(home.chance)}.`;
}

export function bindingText(outlook: Outlook): string | undefined {
  const names = bindingLimits(outlook).map(({ name }) => name);
  return names.length > 0
    ? `The plan is at ${outlook.firstYear.trades?.over ? 'or over ' : ''}${names.length > 1 ? 'its limits' : 'its limit'} of ${listText(names)}.`
    : undefined;
}

/** What the answer rests on that the user has not told us. */
export function assumedText({ plan }: Outlook): string | undefined {
  return plan.following.includes('taxDeferred') && plan.tax !== 'none' && plan.taxDeferred > 0
    ? local(plan, `It assumes that ${dollars(plan.taxDeferred)} of your savings is in your IRAs or 401(k)s.`)
    : undefined;
}

function heldText({ plan }: Outlook): string | undefined {
  return places(plan) && isNamed(balancesOf(plan)[TAXABLE], plan)
    ? `It assumes that your taxable savings are ${rate(plan.taxableStocks)} stocks, and were bought for ${rate(plan.costBasis)} of their value.`
    : undefined;
}

export function notesOf(outlook: Outlook): string[] {
  const estate =
    outlook.chanceOfLegacy !== undefined &&
    `The likely estate is ${vagueDollars(outlook.medianEstate)} in today’s money.`;
  return [
    estate,
    ...[cutsText, careText, homeText, bindingText, assumedText, heldText, pricesText].map((text) =>
      text(outlook),
    ),
  ].filter((note) => typeof note === 'string');
}

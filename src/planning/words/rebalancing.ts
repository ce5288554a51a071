/** What to do at the first year's end, for a plan that has no table of rules to say it. */
import type { Results } from '../planner';
import { nameInSentence, riskyName } from './funds';
import { dollars, isNamed, listText, percent, rate } from './numbers';
import { roundedSplit, roundedTrades } from './rounding';

/** As the end of a sentence. */
export function rebalancingText({ outlook, firstTrades }: Pick<Results, 'outlook' | 'firstTrades'>): string {
  const { plan, assets, risky, rebalances, firstYear } = outlook;
  if (rebalances) return 'rebalance to that same mix';
  if (!firstTrades) return 'rebalance to the mix that the wealth-aware rule gives for your age and balance';
  // A holding shrinks with the year's withdrawals, and its growth is not counted on.
  const kept = firstYear.start > 0 ? Math.min(1, firstYear.end / firstYear.start) : 0;
  const held = roundedSplit(outlook).holdings.map(
    (amount, i) => kept * Math.min(amount, outlook.holdings[i]),
  );
  const wanted = firstTrades.map((amount) => (isNamed(Math.abs(amount), plan) ? amount : 0));
  const trades = roundedTrades(wanted, held).flatMap((amount, i) =>
    amount === 0
      ? []
      : `${amount > 0 ? 'buy' : 'sell'} ${dollars(Math.abs(amount))} of ${nameInSentence(assets[i], plan)}`,
  );
  const trims = listText([
    plan.mostInStocks < 1 && `${riskyName(outlook)} if they are over ${rate(plan.mostInStocks)}`,
    plan.mostInOneStock < 1 && `any one kind of stock that is over ${percent(plan.mostInOneStock)}`,
  ]);
  return listText([...trades, risky.includes(true) && trims && `trim ${trims}`]) || 'leave your mix as it is';
}

/** Where purchases leave few funds, their mix has little slope, and a descent neither reaches all stocks nor leaves them. */

import { stockShare, withStocks } from '../../../model/markets/limits';
import { adapts } from '../../../model/policy/adapting';
import { LADDER } from '../../../model/products/products';
import { FIRST_ASSET, type Decision } from '../decision';
import type { Judge } from '../judge';
import { withDials } from './guardrails';
import type { Question } from './question';

/** From this share of the funds, they are all in stocks. */
const ALL = 0.95;
/** What is tried instead: this share of the funds in stocks, beside this much of the ladder. */
const BACK = { stocks: 0.8, ladder: 0.85 };

function inStocks({ walker }: Judge, from: Decision, share: number): Decision {
  const point = from.point.slice();
  point.set(withStocks(walker.backdrop.mixLimits, point.subarray(FIRST_ASSET), share), FIRST_ASSET);
  return { ...from, point };
}

export const allStocksQuestion = (judge: Judge): Question => ({
  steps: [
    (current) =>
      adapts(judge.plan)
        ? [[current, withDials(current, { slope: 0 })].map((one) => inStocks(judge, one, 1))]
        : [],
  ],
});

export const someBondsQuestion = (judge: Judge): Question => ({
  reach: 0.01,
  steps: [
    (current) => {
      const { point } = current;
      const stocks = stockShare(judge.walker.backdrop.mixLimits, point.subarray(FIRST_ASSET));
      if (!adapts(judge.plan) || stocks < ALL || point[LADDER] === 0) return [];
      const smaller = { ...current, point: point.with(LADDER, BACK.ladder * point[LADDER]) };
      return [[inStocks(judge, smaller, BACK.stocks)]];
    },
  ],
});

import { InputError } from '../model/basics/errors';
import type { History } from '../model/markets/history';
import { sum } from '../model/basics/vectors';

/**
 * The most that a dollar may be expected to become within the horizon. HiGHS begins to fail at about a thousand times
 * this, and the best built-in asset, over all its years, makes a dollar a few thousand in 60 years.
 */
const MOST_GROWTH = 1e12;

/**
 * Refuses a history in which some asset compounds past what the optimisers can weigh against a year's spending. It
 * reads neither the seed nor pessimism, so that no slider or sweep crosses the limit halfway.
 */
export function checkGrowth({ assets, years, returns }: History, horizon: number): void {
  const means = assets.map(
    (_, i) => sum(years.map((__, row) => returns[row * assets.length + i])) / years.length,
  );
  const tooFast = means.flatMap((mean, i) =>
    (1 + mean) ** horizon > MOST_GROWTH
      ? `“${assets[i].name}” averages ${Math.round(100 * mean).toLocaleString('en-US')}% a year`
      : [],
  );
  if (tooFast.length === 0) return;
  const longest = Math.floor(Math.log(MOST_GROWTH) / Math.log(1 + Math.max(...means)));
  throw new InputError(
    `${tooFast.join(' and ')}. Over ${horizon} years that turns a dollar into more than a trillion, which no plan can rest on. Leave ${tooFast.length === 1 ? 'it' : 'them'} out, use other years of history, or plan for at most ${longest} years.`,
  );
}

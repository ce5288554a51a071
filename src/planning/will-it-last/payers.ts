import { range } from '../../model/basics/vectors';
import type { Ledger } from '../../model/ledger';
import { amountAt } from '../../model/lives/household';

/**
 * What pays for each year: means over the futures, in today's money. Annuities and ladders count alike whether they are
 * owned or yet to be bought. `savings` is what the funds and the home pay, less what goes back into the funds.
 */
export type Payers = Record<'income' | 'annuities' | 'ladders' | 'savings' | 'shortfall', number[]>;

export function payersOf({ world, annuity, ladder, sales, saved, shortfall, home }: Ledger): Payers {
  const { count, horizon } = world.draws;
  const received = world.cells().income;
  const [income, annuities, ladders, savings, short] = range(5).map(() => new Float64Array(horizon));
  for (let s = 0, cell = 0; s < count; s++) {
    for (let t = 0; t < horizon; t++, cell++) {
      const prices = world.prices[cell];
      const weight = 1 / (count * prices);
      const { owned, ownedRungs, moving } = world.courseOf[s].years[t];
      const rungs = ownedRungs * prices;
      income[t] += weight * (received[cell] - owned.all - rungs - amountAt(moving, prices));
      annuities[t] += weight * (annuity[cell] + owned.all);
      ladders[t] += weight * (ladder[cell] + rungs);
      savings[t] += weight * (sales[cell] + (home?.raised[cell] ?? 0) - saved[cell]);
      short[t] += weight * shortfall[cell];
    }
  }
  const paid = (means: Float64Array) => Array.from(means, (mean) => Math.max(0, mean));
  return {
    income: paid(income),
    annuities: paid(annuities),
    ladders: paid(ladders),
    savings: paid(savings),
    shortfall: paid(short),
  };
}

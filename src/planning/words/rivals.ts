import { purchasesOf } from '../../model/policy';
import { sum } from '../../model/vectors';
import type { Results } from '../planner';
import { purchaseRounded } from './advice';
import { dollars, isNamed, plainChance, vagueDollars } from './numbers';

const PRODUCTS = ['Annuity', 'Deferred annuity', 'TIPS ladder'];
const WITHOUT = ['No annuity', 'No deferred annuity'];

/** The answer beside the best plan without each annuity, and beside the paper's. The first row is the heading. */
export function rivalsTable({ outlook, rivals }: Pick<Results, 'outlook' | 'rivals'>): string[][] {
  const { plan, risky } = outlook;
  const plans = [outlook, ...rivals];
  const amounts = (name: string, of: (one: (typeof plans)[number]) => number) =>
    plans.some((one) => isNamed(of(one), plan))
      ? [
          [
            name,
            ...plans.map((one) =>
              isNamed(of(one), plan) ? dollars(purchaseRounded(of(one), plan)) : 'None',
            ),
          ],
        ]
      : [];
  return [
    ['Plan', 'Yours', ...rivals.map(({ without }) => (without ? WITHOUT[without.product] : 'The paper’s'))],
    ...PRODUCTS.flatMap((name, k) => amounts(name, (one) => purchasesOf(one)[k])),
    ...amounts('Stocks', ({ holdings }) => sum(holdings.filter((_, i) => risky[i]))),
    ...amounts('Safer assets', ({ holdings }) => sum(holdings.filter((_, i) => !risky[i]))),
    ['Chance short', ...plans.map(({ measures }) => plainChance(measures.chanceShort.mean))],
    ['Likely estate', ...plans.map(({ medianEstate }) => vagueDollars(medianEstate))],
  ];
}

/** What each annuity gains over the best plan without it. */
export function gainsText({ rivals }: Pick<Results, 'rivals'>): string[] {
  return rivals.flatMap(({ without }) =>
    without
      ? `The ${PRODUCTS[without.product].toLowerCase()} gains about ${vagueDollars(without.gain)} over the best plan without it, with risk counted at your safety.`
      : [],
  );
}

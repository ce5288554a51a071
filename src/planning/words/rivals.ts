import { sum } from '../../model/basics/vectors';
import { canBeCut } from '../will-it-last/cuts';
import type { Outlook } from '../will-it-last/outlook';
import type { Rival } from '../will-it-last/rivals';
import { dollars, plainChance, vagueDollars } from './numbers';
import { PRODUCT_NAMES } from './purchases';
import { roundedSplit, type Split } from './rounding';

const nameOf = (product: number) => PRODUCT_NAMES[product].toLowerCase();

/** The answer beside the best plan without each annuity, and beside the paper's. The first row is the heading. */
export function rivalsTable(outlook: Outlook, rivals: readonly Rival[]): string[][] {
  const { risky } = outlook;
  const plans = [outlook, ...rivals];
  const splits = plans.map(roundedSplit);
  const cuts = [outlook.cuts.chance, ...rivals.map(({ chanceCut }) => chanceCut)];
  const amounts = (name: string, of: (split: Split) => number) => {
    const row = splits.map(of);
    return sum(row) > 0 ? [[name, ...row.map((amount) => (amount > 0 ? dollars(amount) : 'None'))]] : [];
  };
  return [
    [
      'Plan',
      'Yours',
      ...rivals.map(({ without }) => (without ? `No ${nameOf(without.product)}` : 'The paper’s')),
    ],
    ...PRODUCT_NAMES.flatMap((name, k) => amounts(name, ({ purchases }) => purchases[k])),
    ...amounts(
      outlook.assets.some(({ kind }) => kind === 'other') ? 'Stocks and other risky assets' : 'Stocks',
      ({ holdings }) => sum(holdings.filter((_, i) => risky[i])),
    ),
    ...amounts('Safer assets', ({ holdings }) => sum(holdings.filter((_, i) => !risky[i]))),
    ['Chance short', ...plans.map(({ measures }) => plainChance(measures.chanceShort.mean))],
    ...(canBeCut(outlook.plan) ? [['Chance of cuts', ...cuts.map(plainChance)]] : []),
    ['Likely estate', ...plans.map(({ medianEstate }) => vagueDollars(medianEstate))],
  ];
}

/** What each annuity gains over the best plan without it. */
export function gainsText(rivals: readonly Rival[]): string[] {
  return rivals.flatMap(({ without }) =>
    without
      ? `The ${nameOf(without.product)} gains about ${vagueDollars(without.gain)} over the best plan without it, once risk is counted.`
      : [],
  );
}

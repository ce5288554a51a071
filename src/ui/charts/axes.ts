import { range } from '../../model/basics/vectors';
import type { Money } from '../../planning/will-it-last/outlook';
import { dollars, percent, shortDollars } from '../../planning/words/numbers';

export const MONEY_NAMES: Record<Money, string> = { today: 'Today’s money', future: 'Future money' };
export const DOLLAR_AXIS = { format: shortDollars, exact: dollars };
export const SHARE_AXIS = {
  format: (share: number) => percent(share),
  exact: (share: number) => percent(share, 1),
};

export const ageAxis = (first: number, length: number, label = 'Age') => ({
  label,
  format: String,
  values: range(length).map((t) => first + t),
});

export const inMoney = (money: Money) => `in ${MONEY_NAMES[money].toLowerCase()}`;

import { range } from '../../model/basics/vectors';
import type { Plan } from '../../model/plan/plan';
import type { Money } from '../../planning/will-it-last/outlook';
import { dollars, percent, shortDollars } from '../../planning/words/numbers';

const AGE_GAP = 4;

export const MONEY_NAMES: Record<Money, string> = { today: 'Today’s money', future: 'Future money' };
export const SCALES = { linear: 'Linear', log: 'Log' };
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

/** A couple's plan runs for the younger's life. Where that is a much younger partner, your own age would run past reach. */
export const chartAge = ({ age, couple, partnerAge }: Pick<Plan, 'age' | 'couple' | 'partnerAge'>) =>
  couple && partnerAge < age - AGE_GAP ? partnerAge : age;

export const agesAxis = (plan: Plan, length: number, during = false, from = 0) =>
  ageAxis(
    chartAge(plan) + from,
    length,
    `${!plan.couple ? 'Age' : chartAge(plan) === plan.age ? 'Your age' : 'Your partner’s age'}${during ? ' during the year' : ''}`,
  );

export const inMoney = (money: Money) => `in ${MONEY_NAMES[money].toLowerCase()}`;

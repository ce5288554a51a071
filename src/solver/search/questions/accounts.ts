/** What each account holds, and the order in which they pay. */
import { balancesOf, ROTH, TAXABLE } from '../../../model/lives/accounts';
import { insuredYears } from '../../../model/lives/insurance';
import { canConvert } from '../../../model/lives/phases';
import { decided, isOpen, type Choices } from '../../../model/plan/choices';
import { INPUTS } from '../../../model/plan/inputs';
import type { Plan } from '../../../model/plan/plan';
import { LOW_BASIS, mayLocate, places } from '../../../model/policy/placing';
import { varied } from '../decision';
import { othersOf, type Asking, type Options } from './question';

type Order = Plan['order'];

const UNDER_THE_CLIFF: Choices[] = [{ conversionInsured: 'none' }, { conversionInsured: 'poverty-400' }];

const isInsured = (plan: Plan) => insuredYears(plan).from < insuredYears(plan).to;

/** The orders that can differ for this household. */
export function ordersOf(plan: Plan): Order[] {
  const balances = balancesOf(plan);
  const works = plan.working && plan.yearlySaving > 0;
  const sheltered = balances[TAXABLE] < plan.savings || works;
  const roth = canConvert(plan) || (balances[ROTH] > 0 && balances[ROTH] + balances[TAXABLE] < plan.savings);
  const taxable = sheltered && plan.tax !== 'none' && (balances[TAXABLE] > 0 || works);
  const differs: Record<Order, boolean> = {
    usual: true,
    'roth-first': roth,
    'roth-above': roth && plan.tax === 'us',
    'stocks-last': taxable,
    'roth-then-stocks': roth && taxable,
  };
  return (Object.keys(INPUTS.order.options) as Order[]).filter((order) => differs[order]);
}

/** At first, stocks with a low basis are kept, and the Roth guards the health credit. What `like` has chosen stands if it can. */
export function firstAccounts(plan: Plan, like: Choices = {}): Choices {
  const low = balancesOf(plan)[TAXABLE] > 0 && 1 - plan.costBasis > (1 - LOW_BASIS) * plan.taxableStocks;
  const wanted = like.order ?? (isInsured(plan) ? 'roth-above' : 'usual');
  return {
    ...(isOpen(plan, 'order') && { order: ordersOf(plan).find((order) => order === wanted) ?? 'usual' }),
    ...(places(plan) && {
      locate: mayLocate(plan) && (like.locate ?? true),
      keepStocks: plan.keepStocks && (like.keepStocks ?? low),
    }),
  };
}

export const accountQuestions: Asking = (plan) => {
  const orders = isOpen(plan, 'order') ? ordersOf(plan) : [];
  // The health credit is won only by an order and a level of conversions together.
  const levels: Choices[] = isInsured(plan) && isOpen(plan, 'conversionInsured') ? UNDER_THE_CLIFF : [];
  // Stocks that wait leave room for conversions that their gains would have taken.
  const filling: Choices[] =
    canConvert(plan) && isOpen(plan, 'conversion') ? [{ conversion: 'free-gains' }] : [];
  const order: Options = (current, near) => [
    othersOf(orders, decided(plan, current.choices).order).flatMap((other) =>
      [{}, ...(near ? [] : levels), ...(other === 'roth-then-stocks' ? filling : [])].map((level) =>
        varied(current, { ...level, order: other }),
      ),
    ),
  ];
  const turned =
    (key: 'locate' | 'keepStocks'): Options =>
    (current) => [[varied(current, { [key]: !current.choices[key] })]];
  const steps = [
    ...(orders.length > 1 ? [order] : []),
    ...(places(plan) && plan.keepStocks ? [turned('keepStocks')] : []),
    ...(mayLocate(plan) ? [turned('locate')] : []),
  ];
  return steps.length > 0 ? [{ steps }] : [];
};

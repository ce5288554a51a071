/** How the plan reacts, in dollars: one table for the end of this year, and the lines of later ones. */
import { firstSpendingYear } from '../../model/lives/employment';
import type { Plan } from '../../model/plan/plan';
import { spendingRange, type Thresholds } from '../../model/policy/guardrails';
import { mayLocate, places } from '../../model/policy/placing';
import { LADDER } from '../../model/products/products';
import type { Outlook } from '../will-it-last/outlook';
import { riskyName } from './funds';
import { local } from './local';
import { stepOf, toStep } from './money';
import { dollars, isNamed, percent, vagueDollars, type Table } from './numbers';

/** The later years that are shown are this far apart. */
const EVERY = 5;

/** Thresholds are read at the end of a year, and so at the next age. */
export function linesByAge({ plan, guardrails }: Outlook): (Thresholds & { age: number })[] {
  return (guardrails?.lines ?? []).map((lines, t) => ({ ...lines, age: plan.age + t + 1 }));
}

const hasLadders = ({ amounts }: Outlook) => amounts.today.products[LADDER][0] > 0;

function placingText(plan: Plan): string {
  if (mayLocate(plan))
    return ' Hold stocks in Roth and taxable accounts first, and trade inside IRAs where you can.';
  return places(plan)
    ? ' Hold the same mix in each account.'
    : ' Trade outside taxable savings where you can: the plan assumes that these trades are not taxed.';
}

/** There is none for a plan that does the same whatever happens. */
export function rulesTable(outlook: Outlook): Table | undefined {
  const { plan, guardrails, yearEnds, firstYear } = outlook;
  if (!guardrails || yearEnds.length < 2) return undefined;
  const spends = firstSpendingYear(plan) <= 1;
  const buys = yearEnds.some(({ annuity }) => isNamed(annuity, plan));
  const accounts = firstYear.accounts.filter(({ end }) => isNamed(end, plan)).length;
  // Stocks that are only kept for their tax have no share to trade to.
  const trades = yearEnds.some(({ kept }) => !kept);
  if (!spends && !trades && !buys) return undefined;
  const where = !trades
    ? ' Keep the stocks in taxable savings, and buy no others.'
    : accounts > 1
      ? placingText(plan)
      : '';
  return {
    title: `If your savings on December 31, ${plan.startYear} are…`,
    how: local(
      plan,
      `Count every account${hasLadders(outlook) ? ', with your TIPS' : ''}. If you fall between two rows, use figures in between.${where}`,
    ),
    columns: [
      'Savings',
      ...(spends ? [`Spend in ${plan.startYear + 1}`] : []),
      ...(trades ? [`In ${riskyName(outlook)}`] : []),
      ...(buys ? ['Annuity quotes'] : []),
    ],
    rows: yearEnds.map(({ savings, spending, stocks, annuity }) => [
      dollars(savings),
      ...(spends ? [dollars(toStep(spending, stepOf(plan)))] : []),
      ...(trades ? [percent(stocks)] : []),
      ...(buys ? [isNamed(annuity, plan) ? `Yes, for ${vagueDollars(annuity)}` : 'No'] : []),
    ]),
  };
}

export interface LaterLine {
  readonly name: string;
  /** By year, in today's money and with the ladders. The first year is the table's, and none is past reach. */
  readonly values: readonly (number | undefined)[];
}

/** The lines that the chart draws, for a household in which nobody has died and no later annuity has been bought. */
export function laterLines(outlook: Outlook): Record<'trim' | 'raise' | 'buy', LaterLine> {
  const { plan, amounts, savings, reach } = outlook;
  const { least, most } = spendingRange(plan);
  const line = (name: string, of: (lines: Thresholds, spends: boolean) => number | false) => ({
    name,
    values: linesByAge(outlook).map((lines, t) => {
      const funds = t > 0 && t < reach && of(lines, t >= firstSpendingYear(plan));
      // The ledger reads a line before the year's payments, and a person counts their savings after them.
      const left = Number(funds) + amounts.today.products[LADDER][t + 1] - savings.today.usualDraws[t];
      return funds && funds > 0 && left > 0 ? left : undefined;
    }),
  });
  return {
    trim: line('Trim below', ({ trimBelow }, spends) => spends && least < 1 && trimBelow),
    raise: line('Raise above', ({ raiseAbove }, spends) => spends && most > 1 && raiseAbove),
    buy: line(
      'Annuity quotes below',
      ({ buyBelow, buyAbove }) => buyBelow > Math.max(0, buyAbove) && buyBelow,
    ),
  };
}

export function laterTable(outlook: Outlook): Table | undefined {
  const { plan } = outlook;
  const lines = Object.values(laterLines(outlook)).filter(({ values }) => values.some(Boolean));
  const years = (lines[0]?.values ?? [])
    .map((_, t) => t)
    .filter((t) => (t + 1) % EVERY === 0 && lines.some(({ values }) => values[t]));
  if (years.length === 0) return undefined;
  return {
    title: 'The rules in later years',
    how: `Savings on December 31, in today’s money${plan.couple ? ' and while you both live' : ''}. Each check-in makes a new table.`,
    columns: ['Year', ...lines.map(({ name }) => name)],
    rows: years.map((t) => [
      String(plan.startYear + t),
      ...lines.map(({ values }) => (values[t] ? vagueDollars(values[t]) : '–')),
    ]),
  };
}

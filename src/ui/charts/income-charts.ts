import { ACCOUNT_NAMES } from '../../planning/what-to-live-on/ledger-columns';
import type { Money, Outlook } from '../../planning/will-it-last/outlook';
import type { Quartiles, TaxOutlook } from '../../planning/what-to-live-on/tax-outlook';
import type { Plan } from '../../model/plan';
import { local } from '../../planning/words/local';
import { ageAxis, DOLLAR_AXIS, inMoney, SHARE_AXIS } from './axes';
import type { Chart } from './chart';
import { COLOURS, seriesColour } from './palette';
import { xyChart } from './xy-chart';
import type { Series } from './xy-spec';

const STACK = { shape: 'stack', opacity: 0.85 } as const;
const yearsAxis = (age: number, years: number) => ageAxis(age, years, 'Age during the year');
const isUsed = ({ values }: Series) => values.some((value = 0) => value >= 1);

export function incomeChart({ plan, amounts }: Outlook, money: Money): Chart {
  const { income, annuity, ladder, sales, shortfall, trim, tax } = amounts[money].sources;
  const spending = amounts[money].sources.spending.map((wanted, t) => wanted - trim[t]);
  const sources: Series[] = [
    { ...STACK, name: 'Social Security and other income', values: income, colour: COLOURS.neutral },
    { ...STACK, name: 'Annuities', values: annuity, colour: COLOURS.annuity },
    { ...STACK, name: 'TIPS ladder', values: ladder, colour: COLOURS.ladder },
    { ...STACK, name: 'Withdrawals', values: sales, colour: COLOURS.main },
    { ...STACK, name: 'Shortfall', values: shortfall, colour: COLOURS.danger },
  ];
  const line = { colour: COLOURS.ink, dots: spending.length === 1 };
  const taxed = spending.map((spent, t) => spent + tax[t]);
  return xyChart({
    title: 'Where each year’s income comes from',
    subtitle: `Averages ${inMoney(money)}, while ${plan.couple ? 'either of you is' : 'you are'} alive. Anything above the lines is ${plan.saveSurplus ? 'saved' : 'left over'}.`,
    x: yearsAxis(plan.age, plan.horizon),
    y: { ...DOLLAR_AXIS, label: `A year, ${inMoney(money)}` },
    series: [
      ...sources.filter(isUsed),
      { ...line, name: 'Spending', values: spending, line: 'dashed' },
      ...(plan.tax === 'none'
        ? []
        : [{ ...line, name: 'Spending and tax', values: taxed, line: 'solid' } as const]),
    ],
  });
}

export function fateChart({ plan, fates }: Outlook): Chart {
  return xyChart({
    title: 'Funded, short or dead',
    subtitle: 'The chance of each at every age.',
    x: ageAxis(plan.age, plan.horizon + 1),
    y: { ...SHARE_AXIS, label: 'Chance', top: 1 },
    series: [
      { ...STACK, name: 'Alive and short', values: [0, ...fates.short], colour: COLOURS.danger },
      { ...STACK, name: 'Alive and funded', values: [1, ...fates.funded], colour: COLOURS.main },
      {
        ...STACK,
        name: plan.couple ? 'Both dead' : 'Dead',
        values: [0, ...fates.dead],
        colour: COLOURS.neutral,
        opacity: 0.35,
      },
    ],
  });
}

function spread([low, median, high]: Quartiles, colour: string): Series[] {
  const upper = { names: ['25th percentile', '75th percentile'], values: high } as const;
  return [
    { name: 'Half of futures', values: low, upper, colour, opacity: 0.22 },
    { name: 'Median', values: median, colour, line: 'solid', dots: median.length === 1 },
  ];
}

export function taxCharts(plan: Plan, taxes: TaxOutlook): Record<'tax' | 'rate' | 'balances', Chart> {
  const { age } = plan;
  const years = taxes.tax[1].length;
  const balances = taxes.balances.map(([, median], k): Series => ({
    name: local(plan, ACCOUNT_NAMES[k]),
    values: median,
    colour: seriesColour(2 * k + 1),
    line: 'solid',
  }));
  const converted: Series = {
    name: local(plan, 'Converted to the Roth in the year'),
    values: taxes.converted[1],
    colour: COLOURS.ink,
    line: 'dashed',
  };
  return {
    tax: xyChart({
      title: 'Tax by age',
      subtitle: `Income tax${plan.tax === 'us' ? ', with any payroll tax, penalty, Medicare surcharge or health premium' : ''}, in today’s money.`,
      x: yearsAxis(age, years),
      y: { ...DOLLAR_AXIS, label: 'A year, in today’s money' },
      series: spread(taxes.tax, COLOURS.second),
    }),
    rate: xyChart({
      title: 'Marginal rate by age',
      subtitle: local(plan, 'The tax on one more dollar of ordinary income, such as an IRA withdrawal.'),
      x: yearsAxis(age, years),
      y: { ...SHARE_AXIS, label: 'Marginal rate' },
      series: spread(taxes.marginalRate, COLOURS.second),
    }),
    balances: xyChart({
      title: 'Balances by account',
      subtitle: local(
        plan,
        'The median of each at the start of the year, in today’s money. IRA stands for 401(k)s too.',
      ),
      x: ageAxis(age, years),
      y: { ...DOLLAR_AXIS, label: 'Balance in today’s money' },
      series: [...balances, converted].filter(isUsed),
    }),
  };
}

import { range, sum } from '../../model/vectors';
import type { Money, Outlook } from '../../planning/outlook';
import { count, dollars, percent, shortDollars } from '../../planning/wording';
import { bars } from './bars';
import type { Chart } from './chart';
import { heatmap } from './heatmap';
import { assetColour, COLOURS } from './palette';
import { xyChart } from './xy-chart';
import type { Series } from './xy-spec';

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

const inMoney = (money: Money) => `in ${MONEY_NAMES[money].toLowerCase()}`;
const futuresOf = ({ plan }: Outlook) => `${count(plan.testScenarios)} test futures`;

/** The annuity, then each asset. */
export function partsOf({
  plan,
  assets,
}: Pick<Outlook, 'plan' | 'assets'>): { name: string; colour: string }[] {
  return [
    { name: 'Annuity', colour: COLOURS.annuity },
    ...assets.map(({ id, name }) => ({ name, colour: assetColour(plan, id) })),
  ];
}

export function splitChart(outlook: Outlook): Chart {
  const { savings } = outlook.plan;
  const amounts = [outlook.annuityPremium, ...outlook.holdings];
  const rows = partsOf(outlook).map((part, k) => ({ ...part, value: amounts[k], text: dollars(amounts[k]) }));
  return bars(
    { title: 'What to buy today', subtitle: `How your ${dollars(savings)} is split, in today’s money.` },
    rows,
    savings,
    () => ({
      columns: [
        { label: 'Holding' },
        { label: 'Amount', format: dollars },
        { label: 'Share of savings', format: SHARE_AXIS.exact },
      ],
      rows: rows.map(({ name, value }) => [name, value, value / savings]),
    }),
  );
}

export function valueChart(outlook: Outlook, money: Money, log: boolean, pinned?: Outlook): Chart {
  const { plan } = outlook;
  const {
    percentiles: [lowest, low, median, high, highest],
    mean,
    paths,
  } = outlook.amounts[money];
  const x = ageAxis(plan.age, plan.horizon + 1);
  const pinnedMedian =
    pinned &&
    x.values.map((age): number | undefined => pinned.amounts[money].percentiles[2][age - pinned.plan.age]);
  const series: Series[] = [
    {
      name: '9 in 10 futures',
      values: lowest,
      upper: { names: ['5th percentile', '95th percentile'], values: highest },
      colour: COLOURS.main,
      opacity: 0.14,
    },
    {
      name: 'Half of futures',
      values: low,
      upper: { names: ['25th percentile', '75th percentile'], values: high },
      colour: COLOURS.main,
      opacity: 0.3,
    },
    ...paths.map((values, k): Series => ({
      name: `Sample future ${k + 1}`,
      group: 'Sample futures',
      values,
      colour: COLOURS.neutral,
      line: 'solid',
      thin: true,
    })),
    { name: 'Median', values: median, colour: COLOURS.main, line: 'solid' },
    { name: 'Mean', values: mean, colour: COLOURS.second, line: 'dashed' },
    ...(pinnedMedian
      ? [{ name: 'Pinned plan’s median', values: pinnedMedian, colour: COLOURS.ink, line: 'dashed' } as const]
      : []),
  ];
  return xyChart({
    title: 'Portfolio value by age',
    subtitle: `Before each year’s spending, ${inMoney(money)}, over ${futuresOf(outlook)}.${log ? ' An empty portfolio is drawn at the foot.' : ''}`,
    x,
    y: { ...DOLLAR_AXIS, label: `Value ${inMoney(money)}`, log },
    series,
  });
}

export function allocationChart(outlook: Outlook, money: Money, asShares: boolean): Chart {
  const { plan } = outlook;
  const { premium, holdings } = outlook.amounts[money];
  const amounts = [premium, ...holdings];
  const totals = premium.map((_, date) => sum(amounts.map((row) => row[date])));
  const parts = partsOf(outlook);
  return heatmap({
    title: 'Allocation by age',
    subtitle: `Mean holdings over ${futuresOf(outlook)}, ${asShares ? 'as shares of the whole' : inMoney(money)}. The annuity’s row is the premium paid; it cannot be sold.`,
    columns: ageAxis(plan.age, plan.horizon + 1),
    rows: {
      label: 'Holding',
      names: parts.map(({ name }) => name),
      colours: parts.map(({ colour }) => colour),
    },
    ...(asShares
      ? {
          ...SHARE_AXIS,
          top: 1,
          values: amounts.map((row) =>
            row.map((amount, date) => (totals[date] > 0 ? amount / totals[date] : 0)),
          ),
        }
      : { ...DOLLAR_AXIS, top: Math.max(...amounts.flat()), values: amounts, root: true }),
  });
}

export function incomeChart(outlook: Outlook, money: Money): Chart {
  const { income, annuity, sales, shortfall, spending } = outlook.amounts[money].sources;
  const stack = { shape: 'stack', opacity: 0.85 } as const;
  return xyChart({
    title: 'Where each year’s income comes from',
    subtitle: `Means over ${futuresOf(outlook)}, ${inMoney(money)}, if you are alive.`,
    x: ageAxis(outlook.plan.age, outlook.plan.horizon, 'Age during the year'),
    y: { ...DOLLAR_AXIS, label: `A year, ${inMoney(money)}` },
    series: [
      { ...stack, name: 'Other income', values: income, colour: COLOURS.neutral },
      { ...stack, name: 'Annuity', values: annuity, colour: COLOURS.annuity },
      { ...stack, name: 'Sales from the portfolio', values: sales, colour: COLOURS.main },
      { ...stack, name: 'Shortfall', values: shortfall, colour: COLOURS.danger },
      {
        name: 'Spending',
        values: spending,
        colour: COLOURS.ink,
        line: 'dashed',
        dots: spending.length === 1,
      },
    ],
  });
}

export function fateChart(outlook: Outlook): Chart {
  const { plan, fates } = outlook;
  const stack = { shape: 'stack', opacity: 0.85 } as const;
  return xyChart({
    title: 'Funded, short or dead',
    subtitle: `The chance of each at every age, over ${futuresOf(outlook)} and the life table.`,
    x: ageAxis(plan.age, plan.horizon + 1),
    y: { ...SHARE_AXIS, label: 'Chance', top: 1 },
    series: [
      { ...stack, name: 'Alive and funded', values: [1, ...fates.funded], colour: COLOURS.main },
      { ...stack, name: 'Alive and short', values: [0, ...fates.short], colour: COLOURS.danger },
      {
        ...stack,
        name: plan.couple ? 'Both dead' : 'Dead',
        values: [0, ...fates.dead],
        colour: COLOURS.neutral,
        opacity: 0.35,
      },
    ],
  });
}

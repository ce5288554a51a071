import { spendingRange, type Lines } from '../../model/policy/guardrails';
import { firstSpendingYear } from '../../model/lives/employment';
import type { Money, Outlook } from '../../planning/will-it-last/outlook';
import { dryAge } from '../../planning/words/advice';
import { linesByAge, mayBuy } from '../../planning/words/guardrails';
import { ageAxis, DOLLAR_AXIS, inMoney } from './axes';
import { bands } from './bands';
import type { Chart } from './chart';
import { COLOURS } from './palette';
import { xyChart } from './xy-chart';
import type { Series } from './xy-spec';

/** The axis ends this far above the median's peak. Luckier futures leave the chart. */
const HEADROOM = 1.15;

function dryMarker(outlook: Outlook) {
  const [worst, middle] = [dryAge(outlook, 0), dryAge(outlook, 2)];
  if (worst === undefined) return undefined;
  return {
    at: worst,
    label: `1 in 20 run dry by ${worst}${middle === undefined ? '' : `, half by ${middle}`}`,
  };
}

/** In future money the lines follow average inflation. */
function guardrailLines(outlook: Outlook, money: Money): Series[] {
  const { least, most } = spendingRange(outlook.plan);
  const first = firstSpendingYear(outlook.plan);
  const line = (
    name: string,
    colour: string,
    of: (lines: Lines, retired: boolean) => number | false,
  ): Series => ({
    name,
    colour,
    line: 'dashed',
    values: [
      undefined,
      ...linesByAge(outlook).map((lines, t) => {
        const amount = of(lines, t >= first);
        return amount && amount > 0
          ? amount * (money === 'today' ? 1 : (1 + outlook.inflation) ** (t + 1))
          : undefined;
      }),
    ],
  });
  return [
    line('Trim below', COLOURS.ink, ({ trimBelow }, retired) => retired && least < 1 && trimBelow),
    line('Raise above', COLOURS.ladder, ({ raiseAbove }, retired) => retired && most > 1 && raiseAbove),
    line('Annuity quotes below', COLOURS.annuity, (lines) => mayBuy(lines) && lines.buyBelow),
  ].filter(({ values }) => values.some((value) => value !== undefined));
}

export function valueChart(outlook: Outlook, money: Money, log: boolean, pinned?: Outlook): Chart {
  const { plan } = outlook;
  const { percentiles, mean, paths } = outlook.amounts[money];
  const [lowest, , median] = percentiles;
  const x = ageAxis(plan.age, plan.horizon + 1, plan.couple ? 'Your age' : 'Age');
  const pinnedMedian =
    pinned &&
    x.values.map((age): number | undefined => pinned.amounts[money].percentiles[2][age - pinned.plan.age]);
  const series: (Series | false | undefined)[] = [
    ...bands(percentiles),
    ...paths.map((values, k): Series => ({
      name: `Sample future ${k + 1}`,
      group: 'Samples',
      values,
      colour: COLOURS.neutral,
      line: 'solid',
      thin: true,
    })),
    { name: 'Median', values: median, colour: COLOURS.main, line: 'solid' },
    { name: 'Worst 1 in 20', values: lowest, colour: COLOURS.danger, line: 'solid', echo: true },
    ...guardrailLines(outlook, money),
    log && { name: 'Mean', values: mean, colour: COLOURS.second, line: 'dashed' },
    pinnedMedian && {
      name: 'Pinned plan’s median',
      values: pinnedMedian,
      colour: COLOURS.ink,
      line: 'dashed',
    },
  ];
  const top = HEADROOM * Math.max(...median, ...(pinnedMedian ?? []).map((value) => value ?? 0));
  return xyChart({
    title: 'Portfolio value by age',
    subtitle: `If you live that long, ${inMoney(money)}. ${log ? 'An empty portfolio is drawn at the foot.' : 'Lucky futures run off the top.'}`,
    x,
    y: { ...DOLLAR_AXIS, label: `Value ${inMoney(money)}`, log, top: log || top === 0 ? undefined : top },
    series: series.filter((one) => !!one),
    marker: dryMarker(outlook),
  });
}

import {
  Area,
  Bar,
  CartesianGrid,
  ComposedChart,
  Line,
  ReferenceLine,
  Tooltip,
  XAxis,
  YAxis,
} from 'recharts';
import { range } from '../../model/vectors';
import { FONT_SIZE, type Chart, type Format, type Heading } from './chart';
import { COLOURS, dashesOf, type Look } from './palette';

type Values = readonly (number | undefined)[];

export interface Series extends Look {
  readonly name: string;
  readonly values: Values;
  /** With these, the series is a band from `values` up to them. */
  readonly upper?: { readonly names: readonly [string, string]; readonly values: Values };
  readonly shape?: 'stack' | 'bar';
  readonly thin?: boolean;
  readonly dots?: boolean;
  /** Its name in the legend, where several series share one entry. */
  readonly group?: string;
}

interface Axis {
  readonly label: string;
  /** For ticks, and for the table and tooltip unless `exact` is given. */
  readonly format: Format;
  readonly exact?: Format;
}

export interface XySpec extends Heading {
  readonly x: Axis & { readonly values: readonly number[] };
  readonly y: Axis & { readonly log?: boolean; readonly top?: number };
  readonly series: readonly Series[];
  readonly marker?: { readonly at: number; readonly label: string };
}

const HEIGHT = 320;
/** A log axis reaches this many powers of ten below its top. Anything smaller is drawn at its foot. */
const LOG_DECADES = 4;
const MARGIN = { top: 22, right: 20, bottom: 22, left: 4 };
const TICK = { fill: COLOURS.quiet, fontSize: FONT_SIZE };
const TOOLTIP = {
  background: COLOURS.paper,
  border: `1px solid ${COLOURS.grid}`,
  borderRadius: 8,
  fontSize: FONT_SIZE,
};
const TOOLTIP_ITEM = { color: COLOURS.ink, padding: 0 };

/** Round ticks that cover the range, about `wanted` of them. */
function ticksOver(low: number, high: number, wanted: number, least = 0): number[] {
  const rough = Math.max(least, (high - low) / wanted) || 1;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((multiple) => multiple * power >= rough) ?? 10);
  const first = Math.floor(low / step + 1e-9);
  return range(Math.max(1, Math.ceil(high / step - 1e-9) - first) + 1).map((k) =>
    Number(((first + k) * step).toPrecision(12)),
  );
}

function valueTicks({ x, y, series }: XySpec): number[] {
  const stacked = x.values.map((_, k) =>
    series.reduce((total, one) => total + (one.shape === 'stack' ? (one.values[k] ?? 0) : 0), 0),
  );
  // Sample paths may leave the chart, so that one lucky future does not flatten the rest.
  const all = [
    ...stacked,
    ...series.flatMap((one) => (one.thin ? [] : [...one.values, ...(one.upper?.values ?? [])])),
  ].filter((value) => value !== undefined);
  const high = y.top ?? Math.max(...all);
  if (!y.log) return ticksOver(Math.min(0, ...all), high, 5, y.format(0.01) === y.format(0) ? 1 : 0.01);
  const top = Math.ceil(Math.log10(Math.max(10, high)));
  const foot = Math.max(
    0,
    Math.min(top - LOG_DECADES, Math.floor(Math.log10(series[0].values[0] || high || 1)) - 1),
  );
  return range(top - foot + 1).map((k) => 10 ** (foot + k));
}

function mark(one: Series, k: number) {
  const shared = { dataKey: `y${k}`, name: one.name, isAnimationActive: false };
  const filled = { ...shared, fill: one.colour, fillOpacity: one.opacity ?? 1 };
  if (one.shape === 'bar') return <Bar key={k} {...filled} stackId="bars" maxBarSize={48} />;
  if (!one.line) return <Area key={k} {...filled} stroke="none" activeDot={false} stackId={one.shape} />;
  const dot = one.dots && { r: 2.5, fill: one.colour, strokeWidth: 0 };
  return (
    <Line
      key={k}
      {...shared}
      stroke={one.colour}
      strokeOpacity={one.opacity}
      strokeWidth={one.thin ? 1 : 2.5}
      strokeDasharray={dashesOf(one.line)}
      dot={dot ?? false}
      activeDot={false}
      tooltipType={one.thin ? 'none' : undefined}
    />
  );
}

function drawn(spec: XySpec, width: number) {
  const { x, y, series, marker } = spec;
  const ticks = valueTicks(spec);
  const shown = (value?: number) => (value === undefined || !y.log ? value : Math.max(ticks[0], value));
  const data = x.values.map((at, row) => ({
    at,
    ...Object.fromEntries(
      series.map((one, k) => [
        `y${k}`,
        one.upper ? [shown(one.values[row]), shown(one.upper.values[row])] : shown(one.values[row]),
      ]),
    ),
  }));
  const span = marker ? [...x.values, marker.at] : x.values;
  const padding = series.some(({ shape }) => shape === 'bar') ? 0.6 : 0;
  const [left, right] = [Math.min(...span) - padding, Math.max(...span) + padding];
  const exact = y.exact ?? y.format;
  const told = (value: number) => (y.log && value <= ticks[0] ? `${exact(value)} or less` : exact(value));
  return (
    <ComposedChart
      width={width}
      height={HEIGHT}
      data={data}
      margin={MARGIN}
      aria-label={`${spec.title}. Its numbers are under “Table”.`}
    >
      <CartesianGrid stroke={COLOURS.grid} vertical={false} horizontalValues={ticks} />
      <XAxis
        dataKey="at"
        type="number"
        domain={[left, right]}
        ticks={ticksOver(left, right, width / 90, 1).filter((tick) => left <= tick && tick <= right)}
        interval={0}
        tickFormatter={x.format}
        tick={TICK}
        stroke={COLOURS.quiet}
        label={{ ...TICK, value: x.label, position: 'bottom', offset: 0 }}
      />
      <YAxis
        scale={y.log ? 'log' : 'linear'}
        domain={[ticks[0], ticks[ticks.length - 1]]}
        ticks={ticks}
        interval={0}
        allowDataOverflow
        width={74}
        tickFormatter={y.format}
        tick={TICK}
        tickLine={false}
        axisLine={false}
        label={{ ...TICK, value: y.label, angle: -90, position: 'insideLeft', textAnchor: 'middle' }}
      />
      <Tooltip
        isAnimationActive={false}
        contentStyle={TOOLTIP}
        itemStyle={TOOLTIP_ITEM}
        labelFormatter={(at) => `${x.label}: ${(x.exact ?? x.format)(Number(at))}`}
        formatter={(value) => [value].flat().map(Number).map(told).join(' to ')}
      />
      {series.map(mark)}
      {marker && (
        <ReferenceLine
          x={marker.at}
          stroke={COLOURS.ink}
          strokeDasharray="2 3"
          label={{ ...TICK, fill: COLOURS.ink, value: marker.label, position: 'top' }}
        />
      )}
    </ComposedChart>
  );
}

/** Lines, bands, stacked areas and bars over one numeric axis. */
export function xyChart(spec: XySpec): Chart {
  const { title, subtitle, x, y, series } = spec;
  const legend = new Map(
    series.map((one) => [one.group ?? one.name, { ...one, name: one.group ?? one.name }]),
  );
  return {
    title,
    subtitle,
    height: HEIGHT,
    legend: [...legend.values()],
    draw: (width) => drawn(spec, width),
    numbers() {
      const columns = series.flatMap(({ name, values, upper }) =>
        upper
          ? [values, upper.values].map((side, k) => ({ label: upper.names[k], values: side }))
          : [{ label: name, values }],
      );
      return {
        columns: [
          { label: x.label, format: x.exact ?? x.format },
          ...columns.map(({ label }) => ({ label, format: y.exact ?? y.format })),
        ],
        rows: x.values.map((at, row) => [at, ...columns.map(({ values }) => values[row])]),
      };
    },
  };
}

import { lazy, memo, Suspense, use, useId } from 'react';
import { usePlotArea, useXAxisScale, YAxis } from 'recharts';
import { COLOURS, dashesOf } from './palette';
import { AXIS_TEXT } from './parts';
import { useSettledIn } from './settled-in';
import { yRange } from './xy-axes';
import { Flags } from './xy-flags';
import { Frame, SpecContext, yAxisProps, type FrameProps } from './xy-frame';
import { edgesOf, strokeWidthOf, type Series } from './xy-spec';

const HiddenSeries = lazy(() => import('./xy-hidden-series'));
/** The share of its year that a bar fills. */
const BAR_WIDTH = 0.84;

/** The vertical axis's ticks and grid, and the lines, areas and bars. */
function Marks() {
  const [spec, area, toX, clip] = [use(SpecContext), usePlotArea(), useXAxisScale(), useId()];
  if (!spec || !area || !toX) return null;
  const { x, y, series, flags } = spec;
  const { domain, ticks } = yRange(spec);
  const scaled = (value: number) => (y.log ? Math.log : Number)(Math.max(domain[0], value));
  const [foot, top] = domain.map(scaled);
  const toY = (value: number) => area.y + (area.height * (top - scaled(value))) / (top - foot);
  const pointsOf = (values: Series['values']) =>
    x.values.flatMap((at, row) =>
      values[row] === undefined ? [] : `${(toX(at) ?? 0).toFixed(1)} ${toY(values[row]).toFixed(1)}`,
    );
  const barsOf = ([low, high]: readonly Series['values'][]) =>
    x.values.map((at, row) => {
      const [left, right] = [-0.5, 0.5].map((side) => (toX(at + side * BAR_WIDTH) ?? 0).toFixed(1));
      const [base, peak] = [low, high].map((edge) => toY(edge[row] ?? 0).toFixed(1));
      return base === peak ? '' : `M${left} ${base}V${peak}H${right}V${base}z`;
    });
  const marks = series.map((one, index) => {
    const { line, colour, opacity, dots, shape } = one;
    if (shape === 'bar')
      return <path key={index} d={barsOf(edgesOf(series, index)).join('')} fill={colour} opacity={opacity} />;
    const [low, high] = edgesOf(series, index).map(pointsOf);
    if (high.length === 0) return null;
    if (!line)
      return (
        <path key={index} d={`M${[...high, ...low.reverse()].join('L')}z`} fill={colour} opacity={opacity} />
      );
    return (
      <g key={index} fill="none" stroke={colour}>
        <path d={`M${high.join('L')}`} strokeWidth={strokeWidthOf(one)} strokeDasharray={dashesOf(line)} />
        {dots && (
          <path d={high.map((point) => `M${point}h0`).join('')} strokeWidth={6} strokeLinecap="round" />
        )}
      </g>
    );
  });
  return (
    <g className="marks">
      {ticks.map((tick, k) => (
        <g key={k} transform={`translate(${area.x} ${toY(tick)})`}>
          <line x2={area.width} stroke={COLOURS.grid} />
          <text {...AXIS_TEXT} x={-8} dy="0.355em" textAnchor="end">
            {y.format(tick)}
          </text>
        </g>
      ))}
      <clipPath id={clip}>
        <rect x={area.x - 4} y={area.y - 2} width={area.width + 8} height={area.height + 6} />
      </clipPath>
      <g clipPath={`url(#${clip})`}>{marks}</g>
      {flags && <Flags flags={flags} />}
    </g>
  );
}

/**
 * A chart that follows a slider. Recharts takes some 50 ms to lay out new data or a new scale, so here it draws only
 * the frame, and again only when that changes. The series reach our own marks through `SpecContext`.
 */
export const XyFastPlot = memo(
  function XyFastPlot({ yLabel, ...frame }: FrameProps & { yLabel: string }) {
    const settledIn = useSettledIn();
    return (
      <Frame {...frame}>
        <YAxis {...yAxisProps(yLabel)} domain={[0, 1]} tick={false} />
        <Suspense>{settledIn && <HiddenSeries />}</Suspense>
        <Marks />
      </Frame>
    );
  },
  (before, after) => JSON.stringify(before) === JSON.stringify(after),
);

import { createContext, use } from 'react';
import { usePlotArea, useXAxisScale } from 'recharts';
import { FONT_SIZE } from './chart';
import { COLOURS } from './palette';
import type { Scales, XySpec } from './xy-spec';

const TICK_GAP = 8;

interface Drawn {
  readonly spec: XySpec;
  /** Of the value axis, which runs from the first to the last. */
  readonly ticks: readonly number[];
}

export const DrawnContext = createContext<Drawn | undefined>(undefined);

/** What is drawn in the Recharts chart around the caller, and where. There is nothing until that has been laid out. */
export function useDrawn(): (Drawn & { readonly scales: Scales }) | undefined {
  const [drawn, area, across] = [use(DrawnContext), usePlotArea(), useXAxisScale()];
  if (!drawn || !area || !across) return undefined;
  const { spec, ticks } = drawn;
  const placed = (value: number) => (spec.y.log ? Math.log : Number)(Math.max(ticks[0], value));
  const [foot, top] = [placed(ticks[0]), placed(ticks[ticks.length - 1])];
  return {
    ...drawn,
    scales: {
      area,
      x: (value) => across(value) ?? 0,
      y: (value) => area.y + (area.height * (top - placed(value))) / (top - foot),
    },
  };
}

/** The value axis's ticks, and their lines. */
export function ValueGrid() {
  const drawn = useDrawn();
  if (!drawn) return null;
  const { spec, ticks, scales } = drawn;
  const { x, width } = scales.area;
  return (
    <g fontSize={FONT_SIZE} fill={COLOURS.quiet} textAnchor="end">
      {ticks.map((tick, k) => (
        <g key={k} transform={`translate(${x} ${scales.y(tick)})`}>
          <line x2={width} stroke={COLOURS.grid} />
          <text x={-TICK_GAP} dy="0.355em">
            {spec.y.format(tick)}
          </text>
        </g>
      ))}
    </g>
  );
}

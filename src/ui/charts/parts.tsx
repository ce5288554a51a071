/** What all the Recharts charts share, so that they look and read alike. */

import type { ReactNode } from 'react';
import { Tooltip } from 'recharts';
import { FONT_SIZE } from './chart';
import { COLOURS } from './palette';

export const AXIS_TEXT = { fill: COLOURS.quiet, fontSize: FONT_SIZE };
/** For words that lie over a chart's marks. */
export const HALO_TEXT = {
  ...AXIS_TEXT,
  fill: COLOURS.ink,
  stroke: COLOURS.paper,
  strokeWidth: 3,
  paintOrder: 'stroke',
};

export const bottomLabel = (value: string) =>
  ({ ...AXIS_TEXT, value, position: 'bottom', offset: 0 }) as const;

export const sideLabel = (value: string) =>
  ({ ...AXIS_TEXT, value, angle: -90, offset: 8, position: 'insideLeft', textAnchor: 'middle' }) as const;

export const chartLabel = (title: string, keys = 'The left and right arrow keys read it out') =>
  `${title}. ${keys}. Its numbers are under “Table”.`;

/** A heading and the lines under it. Screen readers announce each change. */
export function TooltipText({ lines: [heading, ...lines] }: { lines: readonly string[] }) {
  return (
    <div className="chart-tooltip" aria-live="polite">
      <strong>{heading}</strong>
      {lines.map((line, k) => (
        <div key={k}>{line}</div>
      ))}
    </div>
  );
}

/** Recharts' tooltip. `content` is given the index of the datum under the pointer or the keyboard's cursor, or -1. */
export function ChartTooltip({ content }: { content(index: number): ReactNode }) {
  return (
    <Tooltip
      isAnimationActive={false}
      filterNull={false}
      includeHidden
      cursor={{ stroke: COLOURS.quiet, fill: 'none' }}
      content={({ active, activeIndex }) => content(active ? Number(activeIndex ?? -1) : -1)}
    />
  );
}

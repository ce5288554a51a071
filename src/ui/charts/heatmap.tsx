import { lazy, Suspense } from 'react';
import type { Chart } from './chart';
import { heightOf, opacityOf, type HeatmapSpec } from './heatmap-spec';
import { COLOURS } from './palette';

/** No heatmap is on the first screen, so its code loads when one is first drawn. */
const HeatmapGrid = lazy(() => import('./heatmap-grid'));
const LEGEND_STEPS = [0, 0.25, 0.5, 0.75, 1];

export function heatmap(spec: HeatmapSpec): Chart {
  const { title, subtitle, columns, rows, values, top, format, colour = COLOURS.main } = spec;
  return {
    title,
    subtitle,
    height: heightOf(spec),
    legend: LEGEND_STEPS.map((level) => ({
      name: format(top * level ** (spec.root ? 2 : 1)),
      colour,
      opacity: opacityOf(level),
    })),
    draw: (width) => (
      <Suspense>
        <HeatmapGrid spec={spec} width={width} />
      </Suspense>
    ),
    numbers: () => ({
      columns: [
        { label: columns.label, format: columns.exact ?? columns.format },
        ...rows.names.map((label) => ({
          label: rows.colours ? label : `${rows.label} ${label}`,
          format: spec.exact ?? format,
        })),
      ],
      rows: columns.values.map((at, c) => [at, ...values.map((row) => row[c])]),
    }),
  };
}

import { offeredSeries } from '../../data/setup';
import type { Plan } from '../../model/plan/plan';

const ASSET_COLOURS = 10;

/** The variables are defined in styles/base.css, for light and for dark. */
export const COLOURS = {
  main: 'var(--chart-main)',
  second: 'var(--chart-second)',
  danger: 'var(--chart-danger)',
  neutral: 'var(--chart-neutral)',
  income: 'var(--income)',
  annuity: 'var(--annuity)',
  deferred: 'var(--deferred)',
  ladder: 'var(--ladder)',
  ink: 'var(--ink)',
  quiet: 'var(--quiet)',
  grid: 'var(--line)',
  paper: 'var(--card)',
};

export const seriesColour = (index: number) => `var(--asset-${index % ASSET_COLOURS})`;

export function assetColour(plan: Plan, id: string): string {
  const index = offeredSeries(plan).findIndex((series) => series.id === id);
  return seriesColour(Math.max(0, index));
}

export interface Look {
  readonly colour: string;
  /** Of a filled area. */
  readonly opacity?: number;
  /** A line is solid or dashed. Anything else is a filled area. */
  readonly line?: 'solid' | 'dashed';
}

export const dashesOf = (line: Look['line']) => (line === 'dashed' ? '6 4' : undefined);

export function Swatch({ colour, opacity, line }: Look) {
  return (
    <svg className="swatch" width={line ? 22 : 14} height={14} aria-hidden>
      {line ? (
        <path d="M0 7H22" stroke={colour} strokeWidth={3} strokeDasharray={dashesOf(line)} />
      ) : (
        <rect width={14} height={14} rx={3} fill={colour} opacity={opacity} />
      )}
    </svg>
  );
}

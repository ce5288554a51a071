/** The levels of income up to which Roth conversions are made. */

import { figuresFor, statusFigures } from '../../law/figures';
import { bracketTop } from '../../law/schedule';
import { phasesOf, type Level } from '../lives/phases';
import type { Plan } from '../plan/plan';
import { listOf } from '../basics/records';

/** One year's level: which income it measures, and its top as published for each kind of return. For the health credit, that is a multiple of the poverty line. */
export interface Ceiling {
  readonly of: 'ordinary' | 'taxable' | 'medicare' | 'credit';
  readonly single: number;
  readonly joint: number;
}

export function ceilingOf(level: Exclude<Level, 'none'>, year: number): Ceiling {
  const rate = Number(/\d+/.exec(level)?.[0] ?? 0) / 100;
  const at = (of: Ceiling['of'], top: (joint: boolean) => number) => ({
    of,
    single: top(false),
    joint: top(true),
  });
  if (level === 'free-gains') return at('taxable', (joint) => statusFigures(year, joint).freeGainsTop);
  if (level === 'medicare') return at('medicare', (joint) => statusFigures(year, joint).medicareEdges[0]);
  if (level.startsWith('poverty')) return at('credit', () => rate);
  return at('ordinary', (joint) => bracketTop(year, joint, 1, rate));
}

/** By year: the level that conversions fill, if there is one. */
export function ceilingsOf(plan: Plan, horizon: number): (Ceiling | undefined)[] {
  const ceilings = listOf<Ceiling | undefined>(horizon, () => undefined);
  const newest = figuresFor(Infinity).year;
  for (const { level, from, to } of phasesOf(plan, horizon))
    for (let t = from; t < to && level !== 'none'; t++)
      ceilings[t] =
        t > from && plan.startYear + t > newest ? ceilings[t - 1] : ceilingOf(level, plan.startYear + t);
  return ceilings;
}

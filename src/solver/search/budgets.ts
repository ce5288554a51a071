/** How much work each kind of search does. Gains and margins are shares of savings + |objective|. */

import type { Plan } from '../../model/plan/plan';

/** A pool of futures that accepts or refuses each move, and the size of the sample of it that proposes them. */
export interface Precision {
  readonly pool: number;
  readonly sample: number;
}

/** How far one pass over a plan looks. */
export interface Effort {
  /** How the axes of rules and of purchases are scanned, if at all: all along each, or only nearby. */
  readonly rules?: 'wide' | 'narrow';
  readonly purchases?: 'wide' | 'narrow';
  /** The first step of each line search, as a share of savings. */
  readonly step: number;
  /** Whether the minor directions are searched too, and moves that gain very little are made. */
  readonly fine?: true;
  /** The most passes. They go on only while they gain, and those after the first scan narrowly. */
  readonly passes?: number;
}

/** One round of a race between plans. */
export interface Round extends Precision, Effort {
  /** The most plans that take part, and how far behind the leader one may be. */
  readonly field: number;
  readonly margin: number;
  /** Whether the leader must first face itself with each annuity added or removed. */
  readonly challenge?: true;
  /** What the page says that the search is doing. */
  readonly stage?: 'choosing' | 'checking' | 'finishing';
}

/** Each pool is the start of every larger one. */
const SKETCH = { pool: 600, sample: 54 };
export const ROUGH = { pool: 1600, sample: 108 };
export const FINAL = { pool: 4000, sample: 200 };

const WIDE = { rules: 'wide', purchases: 'wide' } as const;
const NARROW = { rules: 'narrow', purchases: 'narrow' } as const;

/** For the first start, whose rules the others then take. */
export const OPENING = { ...SKETCH, ...WIDE, step: 0.1, passes: 2 };

/** The others differ so much that one sample can rank them. They are sized before their terms are chosen. */
export const HEATS = {
  sizes: { step: 0.1 },
  terms: { field: 4, margin: 0.4, purchases: 'wide', step: 0.06 },
} as const;

const CHOOSING: Round = { ...SKETCH, ...WIDE, field: 3, margin: 0.08, step: 0.06, stage: 'choosing' };
const CHECKING: Round = {
  ...ROUGH,
  ...WIDE,
  field: 2,
  margin: 0.02,
  step: 0.05,
  passes: 3,
  challenge: true,
  stage: 'checking',
};
const FINISHING: Round = {
  ...FINAL,
  ...NARROW,
  field: 2,
  margin: 0.003,
  step: 0.03,
  passes: 3,
  challenge: true,
  fine: true,
  stage: 'finishing',
};
const NEARBY = { ...NARROW, field: 2, margin: 0.005, step: 0.04, passes: 3, challenge: true } as const;

/** The rounds of a search from nothing: for a point on a curve, for a plan that is compared with the answer, and for the answer. */
export const COLD = {
  sketch: [CHOOSING, { ...SKETCH, ...NEARBY }],
  rough: [CHOOSING, CHECKING],
  final: [CHOOSING, CHECKING, FINISHING],
} satisfies Record<string, readonly Round[]>;

/** The rounds of a search from the answer to a like plan. Those with no scan keep that answer's choices. */
export const WARM = {
  /** For a curve's first, coarse pass. */
  outline: [{ pool: 100, sample: 30, field: 1, margin: 0, step: 0.05 }],
  slider: [{ pool: 400, sample: 48, field: 1, margin: 0, step: 0.03 }],
  sketch: [{ ...SKETCH, ...NEARBY }],
  rough: [
    { ...SKETCH, ...NEARBY, passes: 1 },
    { ...ROUGH, ...NEARBY, challenge: undefined },
  ],
} satisfies Record<string, readonly Round[]>;

/** Where every dollar of estate counts the same, lucky futures double the noise, and the final pool doubles too. */
export const poolSize = ({ estateHalves }: Plan, { pool }: Precision) =>
  pool === FINAL.pool && estateHalves === 0 ? 2 * pool : pool;

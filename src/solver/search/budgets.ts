/** How much work each kind of search does. Gains and margins are shares of savings + |objective|. */

import type { Plan } from '../../model/plan/plan';
import { AXES, PURCHASE_AXES, type Axis } from './axes';

/** A pool of futures that accepts or refuses each move, and the size of the sample of it that proposes them. */
export interface Precision {
  readonly pool: number;
  readonly sample: number;
}

/** How far one pass over a plan looks. */
export interface Effort {
  /** The axes that are scanned, and whether all along each or only nearby. */
  readonly axes: readonly Axis[];
  readonly wide?: boolean;
  /** The first step of each line search, as a share of savings. */
  readonly step: number;
  /** Whether the minor directions are searched too, and moves that gain very little are made. */
  readonly fine?: true;
  /** The most passes. They go on only while they gain. */
  readonly passes?: number;
  /** In a heat, a start that is further behind than this is not worth a pass. */
  readonly reach?: number;
}

/** One round of a race between plans. */
export interface Round extends Precision, Effort {
  /** The most plans that take part, and how far behind the leader one may be. */
  readonly field: number;
  readonly margin: number;
  /** With this, the leader must first face itself with each annuity added or removed, and then improved this far. */
  readonly challenge?: Effort;
  /** If the leader's noise is above this, it becomes the evaluator's guide. Early rounds have none, so that like plans get the same samples there. */
  readonly guideAbove?: number;
  /** What the page says that the search is doing. */
  readonly stage?: 'choosing' | 'checking' | 'finishing';
}

/** The pool on which the answer, and all that is compared with it, is priced. Every other is a part of it. */
const FINAL_POOL = 4000;

const WIDE = { axes: AXES, wide: true };

/** The first start opens alone, and the others take its rules. They differ so much that one sample can rank them. */
export const HEATS = {
  opening: { ...WIDE, pool: 600, sample: 54, step: 0.1, passes: 2 },
  sizes: { axes: [], step: 0.1 },
  terms: { axes: PURCHASE_AXES, wide: true, field: 4, margin: 0.4, step: 0.06 },
};

const CHOOSING = { ...HEATS.opening, field: 5, margin: 0.08, step: 0.06, passes: 1 };
const CONTEST = { axes: AXES, field: 2, margin: 0.005, step: 0.04, passes: 3, challenge: HEATS.terms };
const THOROUGH = { ...CONTEST, ...WIDE, field: 3, margin: 0.012, step: 0.05 };
const CHECKING = { ...THOROUGH, pool: 1600, sample: 108, guideAbove: 0.47 };
const FINISHING = { ...CONTEST, pool: 2000, sample: 150, step: 0.03, fine: true, guideAbove: 0.35 } as const;
const NEARBY = { ...CONTEST, pool: 400, sample: 40 };
const CLOSELY = { ...CONTEST, pool: 800, sample: 64, challenge: undefined };

/** The rounds of a search from nothing: for a point on a curve, for a plan that is compared with the answer, and for the answer. */
export const COLD = {
  sketch: [CHOOSING, { ...NEARBY, pool: 600, sample: 54 }],
  rough: [CHOOSING, CHECKING],
  final: [
    { ...CHOOSING, stage: 'choosing' },
    { ...CHECKING, stage: 'checking' },
    { ...FINISHING, stage: 'finishing' },
  ],
} satisfies Record<string, readonly Round[]>;

/** Likewise from the answer to a like plan. That is their guide, so they need fewer futures. */
export const WARM = {
  sketch: [{ ...NEARBY, margin: 0.012, challenge: { ...HEATS.terms, wide: false, reach: 0.06 } }],
  rough: [{ ...NEARBY, passes: 1 }, CLOSELY],
  without: [{ ...CLOSELY, wide: true, margin: 0.012 }],
} satisfies Record<string, readonly Round[]>;

/** From this safety a handful of futures rule the objective, so a sketch takes the rounds of a rough search. */
export const HIGH_SAFETY = 100;

/** One pass over the amounts alone: for a curve's first, coarse outline, and for a slider. */
export const ADJUSTING = {
  outline: { axes: [], pool: 80, sample: 20, step: 0.05 },
  slider: { axes: [], pool: 240, sample: 28, step: 0.03 },
};

/** Where no future is much worse than the others, a share of each pool and sample does as well. */
export const shareFor = (noise: number) => (noise < 0.35 ? 0.4 : noise < 0.7 ? 0.7 : 1);
export const LEAST_SAMPLE = 20;

/** Where every dollar of estate counts the same, lucky futures double the noise, and the final pool doubles too. */
export const finalSize = ({ estateHalves }: Plan) => (estateHalves === 0 ? 2 : 1) * FINAL_POOL;

/** The entries of a vector that may not be zero. */
export class Sparse {
  readonly at: Int32Array;
  readonly values: Float64Array;
  count = 0;

  constructor(most: number) {
    this.at = new Int32Array(most);
    this.values = new Float64Array(most);
  }
}

/** Minimise cost . x subject to A x <= limit and x >= 0, with no cost below zero. A is known only by its action. */
export interface ImplicitLp {
  readonly cost: Float64Array;
  readonly limit: Float64Array;
  entry(row: number, column: number): number;
  /** Writes A x - limit. */
  excess(x: Float64Array, out: Float64Array): void;
  /** Writes the transpose of A times y. */
  transposed(y: Sparse, out: Sparse): void;
}

export interface LpSolution {
  readonly x: Float64Array;
  /** The rows' multipliers, none below zero. */
  readonly y: Float64Array;
  /** Whether they are those of the solve before. */
  readonly unmoved?: boolean;
}

const PRIMAL_TOLERANCE = 1e-8;
const DUAL_TOLERANCE = 1e-9;
/** Smaller entries are what rounding leaves of a zero. Clearing them keeps the updates sparse. */
const NOISE = 1e-13;
const SMALLEST_PIVOT = 1e-8;
/** A certified answer breaks no row by more than this. */
const CERTIFIED_EXCESS = 1e-6;
/** A certified answer's reduced costs and duality gap are within this share of their own size, plus one. */
const CERTIFIED_ERROR = 1e-7;
const PIVOTS_PER_COLUMN = 10;
/** Stands for the right-hand sides where a column is asked for. */
const LIMITS = -1;

/** Work space, shared by all the solvers of LPs of one size. */
export function workSpace(rows: number, columns: number) {
  return {
    excess: new Float64Array(rows),
    /** The pivot's row of the inverse, by tight row, and its column, by basic column. */
    rho: new Float64Array(rows),
    w: new Float64Array(rows + 1),
    /** The part of `rho` that is not zero. */
    moving: new Sparse(rows),
    /** A column over the tight rows. */
    column: new Sparse(rows),
    dy: new Sparse(rows),
    dd: new Sparse(columns),
    blocking: new Int32Array(columns),
    isTight: new Uint8Array(rows),
    isBasic: new Uint8Array(columns),
  };
}

/**
 * A dual simplex method for a small LP that is solved again and again with new limits. Of its hundreds of rows only a
 * few dozen are tight, so it keeps just those, as many basic columns, and the dense inverse of that square matrix:
 * `inverse[b * stride + a]` belongs to `basic[b]` and `tight[a]`. It never refactorises. Every answer is instead
 * certified against the LP itself, and a failure is reported so that the caller can start afresh or ask HiGHS.
 */
export class DualSimplex {
  private tight: number[] = [];
  private basic: number[] = [];
  private stride = 0;
  private inverse = new Float64Array(0);
  private readonly y: Float64Array;
  private readonly reduced: Float64Array;

  constructor(
    private readonly lp: ImplicitLp,
    private readonly work: ReturnType<typeof workSpace>,
  ) {
    this.y = new Float64Array(lp.limit.length);
    this.reduced = lp.cost.slice();
  }

  /** Starts from the last basis. The solution's `y` is valid until the next solve. */
  solve(): LpSolution | undefined {
    const { lp, tight, basic } = this;
    const { excess, isTight, isBasic, w } = this.work;
    const x = new Float64Array(lp.cost.length);
    isTight.fill(0);
    isBasic.fill(0);
    for (let a = 0; a < tight.length; a++) isTight[tight[a]] = isBasic[basic[a]] = 1;
    this.timesInverse(LIMITS);
    for (let b = 0; b < basic.length; b++) x[basic[b]] = w[b];

    // Most pivots mend a sign, which is cheap to see. So the rows are measured only once no sign is as bad as they were.
    let worstRow = Infinity;
    for (let pivots = 0; pivots < PIVOTS_PER_COLUMN * x.length; pivots++) {
      let worstSign = PRIMAL_TOLERANCE;
      let negative = -1;
      for (let b = 0; b < basic.length; b++) {
        if (-x[basic[b]] > worstSign) worstSign = -x[basic[(negative = b)]];
      }
      let row = -1;
      if (negative < 0 || worstSign < worstRow) {
        row = this.mostBrokenRow(x);
        worstRow = row < 0 ? 0 : excess[row];
        if (negative >= 0 && worstSign >= worstRow) row = -1;
      }
      if (row < 0 && negative < 0)
        return this.certified(x) ? { x, y: this.y, unmoved: pivots === 0 } : undefined;
      if (!(row < 0 ? this.pivot(x, worstSign, -1, negative) : this.pivot(x, excess[row], row, -1)))
        return undefined;
    }
    return undefined;
  }

  /** Measures every row's excess. It returns -1 if none is broken. */
  private mostBrokenRow(x: Float64Array): number {
    const { excess, isTight } = this.work;
    this.lp.excess(x, excess);
    let worst = PRIMAL_TOLERANCE;
    let row = -1;
    for (let r = 0; r < excess.length; r++) {
      if (excess[r] > worst && isTight[r] === 0) worst = excess[(row = r)];
    }
    return row;
  }

  /** Sets `w` to the inverse times a column, over the tight rows. */
  private timesInverse(column: number): void {
    const { lp, tight, inverse, stride } = this;
    const { w } = this.work;
    const { at: support, values } = this.work.column;
    const size = tight.length;
    let count = 0;
    for (let a = 0; a < size; a++) {
      const value = column === LIMITS ? lp.limit[tight[a]] : lp.entry(tight[a], column);
      if (value === 0) continue;
      values[count] = value;
      support[count++] = a;
    }
    // Two rows at a time, so that neither sum waits for its last addition. The stride is even.
    for (let b = 0; b < size; b += 2) {
      let first = 0;
      let second = 0;
      for (let k = 0, row = b * stride; k < count; k++) {
        const at = row + support[k];
        first += inverse[at] * values[k];
        second += inverse[at + stride] * values[k];
      }
      w[b] = first;
      w[b + 1] = second;
    }
  }

  /** As the broken constraint's multiplier rises by 1, y moves by `dy` and the reduced costs by `dd`. */
  private findRay(row: number, negative: number): void {
    const { lp, tight, basic, inverse, stride } = this;
    const { rho, moving, dy, dd } = this.work;
    const size = tight.length;
    if (row < 0) for (let a = 0; a < size; a++) rho[a] = -inverse[negative * stride + a];
    else {
      rho.fill(0, 0, size);
      for (let b = 0; b < size; b++) {
        const value = lp.entry(row, basic[b]);
        if (value !== 0) for (let a = 0; a < size; a++) rho[a] += value * inverse[b * stride + a];
      }
    }
    let count = 0;
    for (let a = 0; a < size; a++) {
      if (Math.abs(rho[a]) < NOISE) rho[a] = 0;
      else {
        moving.at[count] = a;
        dy.at[count] = tight[a];
        dy.values[count] = -(moving.values[count] = rho[a]);
        count++;
      }
    }
    moving.count = count;
    if (row >= 0) {
      dy.at[count] = row;
      dy.values[count++] = 1;
    }
    dy.count = count;
    lp.transposed(dy, dd);
  }

  /** Mends one breach: of `row`, or else of the sign of `basic[negative]`. Returns false if no pivot can. */
  private pivot(x: Float64Array, breach: number, row: number, negative: number): boolean {
    this.findRay(row, negative);
    const { tight, basic, inverse, stride, y, reduced } = this;
    const { moving, dy, w, isTight, isBasic, blocking } = this.work;
    const { at: columns, values: dd, count } = this.work.dd;
    const size = tight.length;

    // Harris's ratio test: of the pivots that block within the tolerance, take the largest.
    let reach = Infinity;
    let blockers = 0;
    for (let k = 0; k < moving.count; k++) {
      const fall = moving.values[k];
      if (fall > SMALLEST_PIVOT) reach = Math.min(reach, (y[dy.at[k]] + DUAL_TOLERANCE) / fall);
    }
    for (let k = 0; k < count; k++) {
      const j = columns[k];
      const fall = -dd[k];
      // The first test seldom passes, which the processor learns to expect.
      if (reduced[j] <= fall * reach && fall > SMALLEST_PIVOT && isBasic[j] === 0) {
        blocking[blockers++] = k;
        if (reduced[j] + DUAL_TOLERANCE < fall * reach)
          reach = Math.max(0, reduced[j] + DUAL_TOLERANCE) / fall;
      }
    }
    let largest = SMALLEST_PIVOT;
    let entering = -1;
    let loosening = -1;
    for (let blocker = 0; blocker < blockers; blocker++) {
      const k = blocking[blocker];
      if (-dd[k] <= largest || reduced[columns[k]] > -dd[k] * reach) continue;
      largest = -dd[k];
      entering = columns[k];
    }
    for (let k = 0; k < moving.count; k++) {
      const fall = moving.values[k];
      if (y[dy.at[k]] > fall * reach || fall <= largest) continue;
      largest = fall;
      loosening = moving.at[k];
    }
    if (entering < 0 && loosening < 0) return false;

    const step = Math.max(0, loosening >= 0 ? y[tight[loosening]] : reduced[entering]) / largest;
    if (step > 0) {
      for (let k = 0; k < count; k++) reduced[columns[k]] += step * dd[k];
      for (let k = 0; k < dy.count; k++) y[dy.at[k]] = Math.max(0, y[dy.at[k]] + step * dy.values[k]);
    }

    if (loosening >= 0) for (let b = 0; b < size; b++) w[b] = inverse[b * stride + loosening];
    else this.timesInverse(entering);
    this.eliminate(x, breach, largest);
    if (row >= 0) isTight[row] = 1;
    else x[basic[negative]] = isBasic[basic[negative]] = 0;
    if (loosening >= 0) y[tight[loosening]] = isTight[tight[loosening]] = 0;
    else {
      x[entering] = breach / largest;
      isBasic[entering] = 1;
    }
    this.reshape(row, negative, entering, loosening, largest);
    return true;
  }

  /** What the four kinds of pivot share: the move of the basic columns, and a rank-one update of the inverse. */
  private eliminate(x: Float64Array, breach: number, pivot: number): void {
    const { basic, inverse, stride } = this;
    const { w } = this.work;
    const { at: support, values, count } = this.work.moving;
    for (let b = 0; b < basic.length; b++) {
      if (Math.abs(w[b]) < NOISE) {
        w[b] = 0;
        continue;
      }
      const factor = w[b] / pivot;
      x[basic[b]] -= breach * factor;
      for (let k = 0; k < count; k++) {
        const at = b * stride + support[k];
        const value = inverse[at] - factor * values[k];
        inverse[at] = value * Number(Math.abs(value) >= NOISE);
      }
    }
  }

  /** They differ in how the square then grows, shrinks or changes. */
  private reshape(row: number, negative: number, entering: number, loosening: number, pivot: number): void {
    const { tight, basic } = this;
    const { rho, w } = this.work;
    const size = tight.length;
    if (size === this.stride) this.widen();
    const { inverse, stride } = this;
    const a = loosening >= 0 ? loosening : size;
    const b = negative >= 0 ? negative : size;
    const per = 1 / pivot;
    if (row >= 0) {
      for (let other = 0; other < size; other++) inverse[other * stride + a] = w[other] * per;
      tight[a] = row;
    }
    if (loosening < 0) {
      for (let other = 0; other < size; other++) inverse[b * stride + other] = rho[other] * per;
      if (row >= 0) inverse[b * stride + a] = -per;
      basic[b] = entering;
    } else if (row < 0) {
      const last = size - 1;
      inverse.copyWithin(b * stride, last * stride, last * stride + size);
      for (let other = 0; other < last; other++) inverse[other * stride + a] = inverse[other * stride + last];
      basic[b] = basic[last];
      tight[a] = tight[last];
      basic.length = tight.length = last;
    }
  }

  private widen(): void {
    const stride = this.stride + 32;
    const inverse = new Float64Array(stride * stride);
    for (let b = 0; b < this.stride; b++)
      inverse.set(this.inverse.subarray(b * this.stride, (b + 1) * this.stride), b * stride);
    this.stride = stride;
    this.inverse = inverse;
  }

  /** Tests x and y for feasibility and for equal objectives. The reduced costs are refreshed on the way. */
  private certified(x: Float64Array): boolean {
    const { lp, y, reduced, tight } = this;
    const { excess, dy, dd } = this.work;
    dy.count = tight.length;
    for (let a = 0; a < tight.length; a++) dy.values[a] = y[(dy.at[a] = tight[a])];
    lp.transposed(dy, dd);
    reduced.set(lp.cost);
    for (let k = 0; k < dd.count; k++) reduced[dd.at[k]] += dd.values[k];
    let cost = 0;
    let gap = 0;
    for (let j = 0; j < x.length; j++) {
      if (!(reduced[j] >= -CERTIFIED_ERROR * (1 + lp.cost[j]))) return false;
      cost += lp.cost[j] * x[j];
      gap += Math.abs(reduced[j] * x[j]);
    }
    for (const row of tight) {
      if (!(excess[row] <= CERTIFIED_EXCESS)) return false;
      gap += Math.abs(y[row] * excess[row]);
    }
    return gap <= CERTIFIED_ERROR * (1 + cost);
  }
}

import type { Model } from 'highs';
import { dot } from '../../model/basics/vectors';
import { linearForm, type Cut } from './cuts';
import { createLp, modelData, Rows, solveLp, type Highs } from '../highs';
import type { Point, Program } from './program';

/** A cut is dropped once it has been slack in this many rounds in a row. */
const IDLE_ROUNDS = 5;
/** A cut is scaled so that no entry is larger than this. */
const LARGEST_ENTRY = 1e3;
/** Keeps the first masters bounded: no direction may trade more than this many times the savings in a typical year. */
const TRADE_BOX = 1e3;

export interface Regulariser {
  readonly kind: 'l1' | 'l2';
  readonly lambda: number;
}

/** The problem that the master models: the program with the rule held to some directions. */
export interface Restricted {
  readonly program: Program;
  readonly regulariser: Regulariser;
  /** The features along each direction, by cell. */
  readonly signals: readonly Float64Array[];
  /** Scenario s belongs to group s modulo this. Each group has one cost estimate. */
  readonly groups: number;
  /** Whether there is one direction whose signal is never negative, so that each asset is only bought or only sold. */
  readonly twoSided: boolean;
}

export function regularisation({ program, regulariser }: Restricted, point: Point): number {
  const weights = point.subarray(1 + program.assetCount);
  return (
    regulariser.lambda *
    weights.reduce((total, y) => total + (regulariser.kind === 'l1' ? Math.abs(y) : y * y), 0)
  );
}

/** A row that may be dropped: a cut, or without one a tangent to a square. */
interface Entry {
  readonly cut?: Cut;
  readonly scale: number;
  idle: number;
  dual: number;
}

/**
 * The first stage as an LP. Its columns are a Point, then each weight's share of the regulariser, then each group's
 * cost, then for two-sided cuts each weight's positive and negative parts. Squares are bounded below by tangents,
 * which keeps it an LP that HiGHS can start warm.
 */
export class Master {
  private readonly model: Model;
  private readonly size: number;
  private readonly firstWeight: number;
  private readonly firstGroup: number;
  private readonly firstPart: number;
  private readonly fixedRows: number;
  private readonly upper: number[];
  private entries: Entry[] = [];
  /** By group: its newest cut, while that has a row. */
  private readonly latest: (Entry | undefined)[] = [];
  private partPrices: Float64Array = new Float64Array(0);
  private solution: Float64Array = new Float64Array(0);

  constructor(
    private readonly highs: Highs,
    private readonly problem: Restricted,
  ) {
    const { program, signals, regulariser, groups, twoSided } = problem;
    const n = program.assetCount;
    const boxes = signals.flatMap((signal) => {
      const typical = Math.sqrt(dot(signal, signal) / signal.length);
      return Array<number>(n).fill(typical > 1e-9 ? (TRADE_BOX * program.budget) / typical : 0);
    });
    this.firstWeight = 1 + n;
    this.size = 1 + n + boxes.length;
    this.firstGroup = this.size + boxes.length;
    this.firstPart = this.firstGroup + groups;
    const parts = twoSided ? 2 * n : 0;

    const rows = new Rows();
    for (let k = 0; k <= signals.length; k++) {
      // First the budget, then for each direction the condition that trades sum to zero.
      for (let column = k === 0 ? 0 : 1 + n * k; column < 1 + n * (k + 1); column++) rows.put(column, 1);
      rows.end(k === 0 ? program.budget : 0, k === 0 ? program.budget : 0);
    }
    if (regulariser.kind === 'l1') {
      boxes.forEach((_, w) =>
        [-1, 1].forEach((sign) => this.putTangent(rows, w, sign * regulariser.lambda, 0)),
      );
    }
    for (let i = 0; i < parts / 2; i++) {
      rows.put(this.firstWeight + i, 1);
      rows.put(this.firstPart + 2 * i, -1);
      rows.put(this.firstPart + 2 * i + 1, 1);
      rows.end(0, 0);
    }
    this.fixedRows = rows.count;

    const fill = (count: number, value: number) => Array<number>(count).fill(value);
    this.upper = [...program.upper, ...boxes, ...fill(boxes.length + groups + parts, Infinity)];
    const columns = {
      colCost: [
        ...fill(this.size, 0),
        ...fill(boxes.length, 1),
        ...fill(groups, 1 / groups),
        ...fill(parts, 0),
      ],
      colLower: [
        ...program.lower,
        ...boxes.map((box) => -box),
        ...fill(boxes.length, 0),
        ...fill(groups, -Infinity),
        ...fill(parts, 0),
      ],
      colUpper: this.upper,
    };
    this.model = createLp(highs, modelData(columns, rows));
  }

  dispose(): void {
    this.model.dispose();
  }

  /** Cuts carried over from another master are nearly due to be dropped, so that they do not pile up. */
  addCuts(cuts: readonly Cut[], carried = false): void {
    const { program, signals, groups, twoSided } = this.problem;
    const rows = new Rows();
    for (const cut of cuts) {
      if (this.renewed(cut)) continue;
      const { constant, slope, saleSlope } = linearForm(cut, program, signals);
      const share = cut.group === undefined ? 1 : groups / program.scenarios;
      const largest = slope.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
      const shrink = cut.group === undefined ? 1 : Math.min(1, LARGEST_ENTRY / (share * largest));
      const scale = share * Math.max(shrink, 1e-6);
      const plain = twoSided ? this.firstWeight : slope.length;
      for (let column = 0; column < plain; column++) rows.put(column, -scale * slope[column]);
      for (let i = 0; twoSided && i < saleSlope.length; i++) {
        rows.put(this.firstPart + 2 * i, -scale * slope[plain + i]);
        rows.put(this.firstPart + 2 * i + 1, scale * saleSlope[i]);
      }
      if (cut.group !== undefined) rows.put(this.firstGroup + cut.group, scale / share);
      rows.end(scale * constant, Infinity);
      const entry = { cut, scale, idle: carried ? IDLE_ROUNDS - 1 : 0, dual: 0 };
      this.entries.push(entry);
      if (cut.group !== undefined) this.latest[cut.group] = entry;
    }
    rows.addTo(this.model, this.upper.length);
  }

  /** Adds the tangent to each square at a point, and at the distance `spread` on either side. */
  addTangents(point: Point, spread = 0): void {
    this.addTangentsAt(
      [...point.subarray(this.firstWeight)].flatMap((at, w) =>
        (spread > 0 ? [-spread, 0, spread] : [0]).map((offset) => [w, at + offset] as const),
      ),
    );
  }

  /** Adds tangents where the last answer understates the regulariser, if by more than `tolerance` in all. */
  refine(tolerance: number): boolean {
    const { kind, lambda } = this.problem.regulariser;
    if (kind === 'l1') return false;
    const weights = [...this.solution.subarray(this.firstWeight, this.size)];
    const errors = weights.map((at, w) => lambda * at * at - this.solution[this.size + w]);
    if (errors.reduce((total, error) => total + error, 0) <= tolerance) return false;
    this.addTangentsAt(
      weights.flatMap((at, w) => (errors[w] > tolerance / (2 * weights.length) ? [[w, at] as const] : [])),
    );
    return true;
  }

  /** The bound is a lower bound on the restricted problem, unless the artificial box holds the point back. */
  solve(): { point: Point; bound: number } {
    solveLp(this.highs, this.model, 'master problem');
    const { colValue, colDual, rowDual } = this.model.getSolution();
    this.solution = colValue;
    this.partPrices = colDual.subarray(this.firstPart);
    this.entries.forEach((entry, k) => {
      entry.dual = rowDual[this.fixedRows + k];
      if (entry.dual !== 0) entry.idle = 0;
    });
    const { lower } = this.problem.program;
    const point = colValue
      .slice(0, this.size)
      .map((value, k) => Math.min(this.upper[k], Math.max(lower[k] ?? value, value)));
    const boxed = point.some(
      (value, k) =>
        k >= this.firstWeight && value !== 0 && Math.abs(value) >= this.upper[k] && colDual[k] !== 0,
    );
    return { point, bound: boxed ? -Infinity : this.model.getObjectiveValue() };
  }

  /** Ends a round by dropping the rows that have long been slack. It must follow a solve. */
  prune(): void {
    const { rowStatus } = this.model.getBasis();
    const { basic } = this.highs.constants.basisStatus;
    const indices: number[] = [];
    this.entries = this.entries.filter((entry, k) => {
      const keep = ++entry.idle <= IDLE_ROUNDS || rowStatus[this.fixedRows + k] !== basic;
      if (keep) return true;
      indices.push(this.fixedRows + k);
      const group = entry.cut?.group;
      if (group !== undefined && this.latest[group] === entry) this.latest[group] = undefined;
      return false;
    });
    if (indices.length > 0) this.model.deleteRows({ kind: 'set', indices });
  }

  cuts(): Cut[] {
    return this.entries.flatMap(({ cut, idle, dual }) =>
      cut && (idle < IDLE_ROUNDS - 1 || dual !== 0) ? cut : [],
    );
  }

  /** For each asset, the blend of two-sided prices at which the last answer stays optimal. See `oneSided`. */
  buying(): number[] {
    return this.problem.program.savingMix.map((_, i) => {
      const [bought, sold] = [0, 1].map((side) => Math.max(0, this.partPrices[2 * i + side] ?? 0));
      return bought + sold > 0 ? sold / (bought + sold) : 0.5;
    });
  }

  /** The cuts that hold up the last bound, with their weights in it. */
  support(): [Cut, number][] {
    return this.entries.flatMap(({ cut, dual, scale }): [Cut, number][] =>
      cut && dual > 0 ? [[cut, dual * scale]] : [],
    );
  }

  /** A cut that its group has just been given needs no second row. */
  private renewed({ group, parts }: Cut): boolean {
    const entry = group === undefined ? undefined : this.latest[group];
    if (!entry?.cut?.parts.every((prices, k) => prices === parts[k])) return false;
    entry.idle = 0;
    return true;
  }

  private addTangentsAt(places: readonly (readonly [weight: number, at: number])[]): void {
    const { kind, lambda } = this.problem.regulariser;
    if (kind === 'l1' || lambda === 0) return;
    const rows = new Rows();
    for (const [w, at] of places) {
      if (at === 0) continue;
      this.putTangent(rows, w, 2 * lambda * at, -lambda * at * at);
      this.entries.push({ scale: 1, idle: 0, dual: 0 });
    }
    rows.addTo(this.model, this.upper.length);
  }

  private putTangent(rows: Rows, weight: number, slope: number, intercept: number): void {
    rows.put(this.firstWeight + weight, -slope);
    rows.put(this.size + weight, 1);
    rows.end(intercept, Infinity);
  }
}

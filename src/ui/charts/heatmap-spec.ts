import type { Format, Heading } from './chart';

export type Cell = readonly [row: number, column: number];

export interface HeatmapSpec extends Heading {
  readonly columns: {
    readonly label: string;
    readonly values: readonly number[];
    readonly format: Format;
    readonly exact?: Format;
  };
  readonly rows: {
    readonly label: string;
    readonly names: readonly string[];
    readonly colours?: readonly string[];
  };
  /** By row, then column. A cell that is not known yet is undefined. */
  readonly values: readonly (readonly (number | undefined)[])[];
  /** What to paint in place of the values, while some are not known. */
  readonly painted?: HeatmapSpec['values'];
  readonly format: Format;
  readonly exact?: Format;
  readonly top: number;
  /** Shades by the square root, so that small amounts still show beside large ones. */
  readonly root?: boolean;
  /** Writes the values in the columns that have a tick, so that the picture can be read without its table. */
  readonly labelled?: boolean;
  readonly colour?: string;
  readonly rowHeight?: number;
  readonly marked?: Cell;
  onPick?(cell: Cell): void;
}

const ROW_HEIGHT = 24;
export const AXIS_HEIGHT = 48;

/** The opacity of a cell whose value is this share of the way up the scale. */
export const opacityOf = (level: number) => 0.05 + 0.95 * level;

export const heightOf = ({ rows, rowHeight = ROW_HEIGHT }: HeatmapSpec) =>
  rows.names.length * rowHeight + AXIS_HEIGHT;

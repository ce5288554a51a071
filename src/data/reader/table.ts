/** Cells as text, trimmed, by row. */
export type Grid = readonly (readonly string[])[];

export interface Column {
  /** The cells above it, from the top. None is blank. */
  readonly headers: readonly string[];
  /** One for each of the table's dates. */
  readonly cells: readonly string[];
  /** Where a cell is in the file, as “Row 12”. */
  place(index: number): string;
}

/** A table turned so that its dates run down, however the file lays it out. */
export interface Table {
  /** The nearest line of text above it, and all such lines. */
  readonly title: string;
  readonly preamble: string;
  readonly dates: readonly string[];
  readonly columns: readonly Column[];
  readonly notes: readonly string[];
  /** What makes it unsafe to read. */
  readonly fault?: string;
  place(index: number): string;
}

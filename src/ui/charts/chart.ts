import type { ReactNode } from 'react';
import type { CsvCell } from '../../data/csv';
import type { Look } from './palette';

export type Format = (value: number) => string;

export interface Column {
  readonly label: string;
  readonly format?: Format;
}

export interface Numbers {
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly CsvCell[])[];
}

export interface Heading {
  readonly title: string;
  /** What is measured, in which money, and on which futures. */
  readonly subtitle: string;
}

/** A chart's picture and its table are made from the same values, so they cannot disagree. */
export interface Chart extends Heading {
  readonly legend: readonly (Look & { readonly name: string })[];
  readonly height: number;
  numbers(): Numbers;
  /** One SVG, with all its axes. */
  draw(width: number): ReactNode;
}

export const FONT_SIZE = 14;
/** The width of a typical character, in pixels. */
const CHARACTER = 0.51 * FONT_SIZE;

export const textWidth = (text: string) => CHARACTER * text.length;

/** A label cut to fit a width, by a typical character's. The table has it whole. */
export function fitted(label: string, width: number): string {
  const most = Math.floor(width / CHARACTER);
  return label.length > most ? `${label.slice(0, most - 1)}…` : label;
}

/** The room that the longest label needs, up to a share of the chart. */
export function labelWidth(labels: readonly string[], width: number): number {
  return Math.min(0.44 * width, 1 + Math.max(...labels.map(textWidth)));
}

import { readNumber } from '../../data/reader/cells/numbers';
import type { NumberInput } from '../../model/plan/inputs';

const MULTIPLES: Record<string, number> = {
  k: 1e3,
  thousand: 1e3,
  m: 1e6,
  million: 1e6,
  b: 1e9,
  bn: 1e9,
  billion: 1e9,
};

/** What a person means by “30,000”, “30k”, “$30 000” or “5,5%” in a field of this unit, or nothing if it is no number. */
export function typedNumber(text: string, unit: NumberInput['unit']): number | undefined {
  const [, digits, word] = /^(.*?)\s*(k|thousand|m|million|bn?|billion)?$/is.exec(text.trim()) ?? [];
  const cell = readNumber(digits);
  if (!cell || (cell.percent && unit !== 'percent') || (cell.currency && unit !== 'money')) return undefined;
  // “30.000” and “5,125” fit both decimal marks. Amounts of money are large, and percentages are small.
  const readings = [cell.point, cell.comma].filter((value) => !Number.isNaN(value));
  const bySize = readings.toSorted((a, b) => Math.abs(a) - Math.abs(b));
  const value =
    word || unit === 'number' ? readings[0] : unit === 'percent' ? bySize[0] : bySize[bySize.length - 1];
  const multiple = word ? MULTIPLES[word.toLowerCase()] : 1;
  return Number(((value * multiple) / (unit === 'percent' ? 100 : 1)).toPrecision(14));
}

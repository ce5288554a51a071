import { DefaultZIndexes, usePlotArea, useXAxisScale, ZIndexLayer } from 'recharts';
import { FONT_SIZE, textWidth } from './chart';
import { COLOURS } from './palette';
import { HALO_TEXT } from './parts';
import type { Mark } from './xy-spec';

/** In pixels: from one row of labels to the next, and from a pole to its label. */
const ROW = FONT_SIZE + 3;
const GAP = 5;

interface Placed {
  readonly label: string;
  readonly pole: number;
  readonly row: number;
  readonly left: number;
  readonly right: number;
}

/** Gives each label the highest row in which it fits between `from` and `to`, on either side of its pole, with the pole clear of the labels below. A side that crosses no earlier pole is preferred. */
export function placeFlags(flags: readonly Mark[], from: number, to: number): Placed[] {
  const placed: Placed[] = [];
  for (const { at: pole, label, ends } of flags) {
    const length = textWidth(label) + 2 * GAP;
    const sides = ends ? [pole - length, pole] : [pole, pole - length];
    const inside = sides.filter((left) => left >= from && left + length <= to);
    const clear = inside.filter((left) =>
      placed.every((other) => other.pole <= left || left + length <= other.pole || other.pole === pole),
    );
    const starts = [clear, inside].find((some) => some.length > 0) ?? [Math.max(0, to - length)];
    for (let row = 0; ; row++) {
      if (placed.some((other) => other.row >= row && other.left < pole && pole < other.right)) continue;
      const taken = placed.filter((other) => other.row === row);
      const left = starts.find((start) =>
        taken.every((other) => other.right <= start || start + length <= other.left),
      );
      if (left === undefined) continue;
      placed.push({ label, pole, row, left, right: left + length });
      break;
    }
  }
  return placed;
}

/** Upright lines whose labels keep clear of each other. */
export function Flags({ flags }: { flags: readonly Mark[] }) {
  const [area, toX] = [usePlotArea(), useXAxisScale()];
  if (!area || !toX) return null;
  const inPixels = flags.map((flag) => ({ ...flag, at: toX(flag.at) ?? 0 }));
  const placed = placeFlags(inPixels, area.x, area.x + area.width + 16);
  const baseline = (row: number) => area.y - 7 + row * ROW;
  const poles = placed.map(({ pole, row }) => `M${pole} ${baseline(row) - 11}V${area.y + area.height}`);
  return (
    <ZIndexLayer zIndex={DefaultZIndexes.label}>
      <path d={poles.join('')} stroke={COLOURS.ink} />
      {placed.map(({ label, pole, row, left, right }, k) => (
        <text
          key={k}
          x={left < pole ? right - GAP : left + GAP}
          y={baseline(row)}
          textAnchor={left < pole ? 'end' : 'start'}
          {...HALO_TEXT}
        >
          {label}
        </text>
      ))}
    </ZIndexLayer>
  );
}

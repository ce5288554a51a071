import { DefaultZIndexes, useXAxisScale, useYAxisScale, ZIndexLayer } from 'recharts';
import { COLOURS } from './palette';
import { HALO_TEXT } from './parts';
import type { Choice } from './xy-spec';

/** In pixels: the radius around a point that a finger can hit. */
const HIT_RADIUS = 13;
/** In pixels: the least distance between two labelled points. */
const LABEL_ROOM = 30;

/** Points that are buttons. A label is left out where it would collide with another. */
export function Choices({ choices }: { choices: readonly Choice[] }) {
  const [toX, toY] = [useXAxisScale(), useYAxisScale()];
  if (!toX || !toY) return null;
  const placed = choices.map((choice) => ({ ...choice, x: toX(choice.at) ?? 0, y: toY(choice.value) ?? 0 }));
  const labelled = placed.filter(({ pick }) => !pick);
  for (const point of placed)
    if (labelled.every(({ x, y }) => Math.hypot(x - point.x, y - point.y) > LABEL_ROOM)) labelled.push(point);
  return (
    <ZIndexLayer zIndex={DefaultZIndexes.label}>
      {placed.map(({ x, y, label, description, pick }) =>
        pick ? (
          <g
            key={label}
            className="pickable"
            // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- SVG has no button.
            role="button"
            tabIndex={0}
            aria-label={description}
            onClick={pick}
            onKeyDown={(event) => {
              if (event.key !== 'Enter' && event.key !== ' ') return;
              event.preventDefault();
              pick();
            }}
          >
            <title>{description}</title>
            <circle cx={x} cy={y} r={HIT_RADIUS} fill="transparent" />
            <circle cx={x} cy={y} r={6} fill={COLOURS.main} stroke={COLOURS.paper} />
          </g>
        ) : (
          <circle
            key={label}
            cx={x}
            cy={y}
            r={9}
            fill="none"
            stroke={COLOURS.ink}
            strokeWidth={3}
            pointerEvents="none"
          />
        ),
      )}
      {labelled.map(({ x, y, label, pick }) => (
        <text
          key={label}
          x={x}
          y={y - 14}
          textAnchor="middle"
          {...HALO_TEXT}
          fontWeight={pick ? undefined : 600}
          pointerEvents="none"
        >
          {label}
        </text>
      ))}
    </ZIndexLayer>
  );
}

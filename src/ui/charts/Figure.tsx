import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { messageOf } from '../../model/basics/errors';
import { download } from '../../state/download';
import { notify } from '../../state/notices';
import type { Chart } from './chart';
import { downloadCsv, NumbersTable } from './NumbersTable';
import { Swatch } from './palette';
import { Plot } from './Plot';
import { EXPORT_WIDTH, pngOf, type Snapshot } from './png';
import { paragraph } from '../../planning/words/numbers';

export function Legend({ chart }: { chart: Chart }) {
  return (
    <ul className="legend">
      {chart.legend.map(({ name, colour, opacity, line }, k) => (
        <li key={k}>
          <Swatch colour={colour} opacity={opacity} line={line} /> {name}
        </li>
      ))}
    </ul>
  );
}

/** Draws the chart off screen at a fixed size, so that its picture is the same from a phone and in the dark. */
function Export({ snapshot, onDone }: { snapshot: Snapshot; onDone(none: undefined): void }) {
  const stage = useRef<HTMLDivElement>(null);
  const picture = useMemo(() => snapshot.chart.draw(EXPORT_WIDTH), [snapshot]);
  useEffect(() => {
    const { chart } = snapshot;
    void (async () => {
      // A chart's code may still be loading, and Recharts then lays itself out over several renders.
      while (stage.current && !stage.current.querySelector('.recharts-surface'))
        await new Promise(requestAnimationFrame);
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      try {
        if (stage.current) download(chart.title, 'png', await pngOf(stage.current, snapshot));
      } catch (error) {
        notify({
          topic: 'export',
          kind: 'warning',
          text: `The picture could not be saved: ${messageOf(error)}`,
        });
      }
      onDone(undefined);
    })();
  }, [snapshot, onDone]);
  return (
    <div ref={stage} className="export-stage light" inert>
      {picture}
      <Legend chart={snapshot.chart} />
    </div>
  );
}

interface Props {
  /** Keep it the same object for as long as it is the same chart. */
  readonly chart: Chart;
  /** For the foot of the picture. */
  assumptions(): string;
  /** What the page says against the plan that is drawn. An export leaves the page, so it must say this itself. */
  readonly warning?: string;
  readonly stale?: boolean;
  readonly controls?: ReactNode;
  readonly children?: ReactNode;
}

/** A chart with its title, legend, table and exports. */
export function Figure({ chart, assumptions, warning, stale, controls, children }: Props) {
  const [tabled, setTabled] = useState(false);
  const [snapshot, setSnapshot] = useState<Snapshot>();
  const { title } = chart;
  const savePicture = () =>
    setSnapshot(
      snapshot ?? {
        chart,
        warning,
        assumptions: `${assumptions()}. Made with Longview: a model, not advice.`,
      },
    );
  return (
    <figure className="card" aria-label={title} aria-busy={stale}>
      <div className="figure-head">
        <h2>{title}</h2>
        <button
          className="link"
          aria-expanded={tabled}
          aria-label={`Table of ${title}`}
          onClick={() => setTabled(!tabled)}
        >
          Table
        </button>
        <button className="link" aria-label={`PNG of ${title}`} onClick={savePicture}>
          PNG
        </button>
      </div>
      <p className="quiet subtitle">{chart.subtitle}</p>
      <div className={stale ? 'stale' : undefined}>
        <Plot chart={chart} />
      </div>
      <div className="figure-foot">
        <Legend chart={chart} />
        {controls && <div className="actions small">{controls}</div>}
      </div>
      {tabled && (
        <div className={stale ? 'stale' : undefined}>
          <NumbersTable label={title} numbers={chart.numbers()} />
          <button
            className="link"
            aria-label={`CSV of ${title}`}
            onClick={() => downloadCsv(title, chart.numbers(), paragraph(warning, chart.subtitle))}
          >
            CSV
          </button>
        </div>
      )}
      {children}
      {snapshot && <Export snapshot={snapshot} onDone={setSnapshot} />}
    </figure>
  );
}

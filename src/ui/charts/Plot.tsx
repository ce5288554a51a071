import { memo, useEffect, useMemo, useRef, useState } from 'react';
import type { Chart } from './chart';

/** In milliseconds: how long a chart that is out of sight must hold still before it is drawn. It outlasts the gaps between a curve's points. */
const UNSEEN_REST = 1200;

/** A chart's picture, at the width of its place. Only those in sight follow a slider. */
export const Plot = memo(function Plot({ chart }: { chart: Chart }) {
  const box = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const [seen, setSeen] = useState(false);
  const [drawn, setDrawn] = useState<Chart>();
  if (seen && drawn !== chart) setDrawn(chart);
  useEffect(() => {
    const observers = [
      new ResizeObserver(([{ contentRect }]) => setWidth(Math.floor(contentRect.width))),
      new IntersectionObserver((entries) => setSeen(entries[entries.length - 1].isIntersecting)),
    ];
    for (const observer of observers) if (box.current) observer.observe(box.current);
    return () => observers.forEach((observer) => observer.disconnect());
  }, []);
  useEffect(() => {
    const timer = setTimeout(() => setDrawn(chart), UNSEEN_REST);
    return () => clearTimeout(timer);
  }, [chart]);
  const picture = useMemo(() => width > 0 && drawn?.draw(width), [drawn, width]);
  return (
    <div ref={box} className="plot" style={{ height: chart.height }}>
      {picture}
    </div>
  );
});

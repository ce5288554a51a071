import type { YearlyReturns } from '../../data/reader/reading';
import { compoundGrowth } from '../../model/markets/centring';
import { isFilled, spanOf, yearsIn, type Series } from '../../model/markets/history';
import { mean, standardDeviation } from '../../model/basics/vectors';
import { percent } from '../../planning/words/numbers';
import { NumbersTable } from '../charts/NumbersTable';
import { COLOURS } from '../charts/palette';
import { Fold } from '../form/controls';
import { Terms } from '../shell/lists';

const [WIDTH, HEIGHT] = [150, 44];

/** The growth of a dollar, on a log scale. Years that were filled in are dashed. */
function Growth({ own, whole }: { own: YearlyReturns; whole: YearlyReturns }) {
  const { returns } = whole;
  const levels = returns.reduce((sofar, value, k) => [...sofar, sofar[k] + Math.log1p(value)], [0]);
  const [low, high] = [Math.min(...levels), Math.max(...levels)];
  const points = levels.map(
    (level, k) =>
      `${(k * WIDTH) / returns.length},${HEIGHT - 2 - ((level - low) / (high - low || 1)) * (HEIGHT - 4)}`,
  );
  const first = own.firstYear - whole.firstYear;
  return (
    <svg
      width={WIDTH}
      height={HEIGHT}
      role="img"
      aria-label={`Growth, compounding at ${percent(compoundGrowth(own.returns) - 1, 1)} a year`}
    >
      <polyline points={points.join(' ')} fill="none" stroke="var(--quiet)" strokeDasharray="2 3" />
      <polyline
        points={points.slice(first, first + own.returns.length + 1).join(' ')}
        fill="none"
        stroke={COLOURS.main}
        strokeWidth={2}
      />
    </svg>
  );
}

/** The facts are of the series' own years. `extended` is the same series with the years that are filled in. */
export function SeriesFacts({
  name,
  series,
  extended,
}: {
  name: string;
  series: YearlyReturns;
  extended?: Series;
}) {
  const { firstYear, returns } = series;
  const whole = extended ?? series;
  const filled = extended?.filled;
  const worst = Math.min(...returns);
  const facts = {
    Years: spanOf(series).join('–'),
    Mean: percent(mean(returns), 1),
    Volatility: percent(standardDeviation(returns), 1),
    'Worst year': `${percent(worst, 1)} in ${firstYear + returns.indexOf(worst)}`,
  };
  return (
    <>
      <div className="facts">
        <Terms terms={Object.entries(facts)} />
        <Growth own={series} whole={whole} />
      </div>
      <Fold title="Each year’s return">
        <NumbersTable
          label={`Returns of ${name}`}
          numbers={{
            columns: [
              'Year',
              { label: 'Return', format: (value) => percent(value, 2) },
              ...(filled ? ['Source'] : []),
            ],
            rows: yearsIn(spanOf(whole)).map((year, k) => [
              year,
              whole.returns[k],
              ...(filled ? [isFilled(filled, year) ? 'Filled in' : 'Your file'] : []),
            ]),
          }}
        />
      </Fold>
    </>
  );
}

import type { YearlyReturns } from '../../data/reader/reading';
import { spanOf } from '../../model/markets/history';
import { mean, standardDeviation } from '../../model/basics/vectors';
import { percent } from '../../planning/words/numbers';
import { NumbersTable } from '../charts/NumbersTable';
import { COLOURS } from '../charts/palette';
import { Fold } from '../form/controls';

const [WIDTH, HEIGHT] = [150, 44];

/** The growth of a dollar, on a log scale. */
function Growth({ returns }: Pick<YearlyReturns, 'returns'>) {
  const levels = returns.reduce((sofar, value, k) => [...sofar, sofar[k] + Math.log1p(value)], [0]);
  const [low, high] = [Math.min(...levels), Math.max(...levels)];
  const points = levels.map(
    (level, k) =>
      `${(k * WIDTH) / returns.length},${HEIGHT - 2 - ((level - low) / (high - low || 1)) * (HEIGHT - 4)}`,
  );
  const yearly = Math.expm1(levels[returns.length] / returns.length);
  return (
    <svg
      width={WIDTH}
      height={HEIGHT}
      role="img"
      aria-label={`Growth, compounding at ${percent(yearly, 1)} a year`}
    >
      <polyline points={points.join(' ')} fill="none" stroke={COLOURS.main} strokeWidth={2} />
    </svg>
  );
}

export function SeriesFacts({ name, series }: { name: string; series: YearlyReturns }) {
  const { firstYear, returns } = series;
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
        <dl>
          {Object.entries(facts).map(([term, value]) => (
            <div key={term}>
              <dt>{term}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
        <Growth returns={returns} />
      </div>
      <Fold title="Each year’s return">
        <NumbersTable
          label={`Returns of ${name}`}
          numbers={{
            columns: [{ label: 'Year' }, { label: 'Return', format: (value) => percent(value, 2) }],
            rows: returns.map((value, k) => [firstYear + k, value]),
          }}
        />
      </Fold>
    </>
  );
}

/** The charts of the first view that take a new plan for each point. */

import { range } from '../../model/basics/vectors';
import { nearLevels, SAFETY_LEVELS } from '../../planning/editing/grids';
import { canBeCut } from '../../planning/will-it-last/cuts';
import type { Outlook } from '../../planning/will-it-last/outlook';
import type { Summary } from '../../planning/will-it-last/summary';
import { assumptionsText } from '../../planning/words/method';
import { chance, percent, roughDollars } from '../../planning/words/numbers';
import { setInputs } from '../../state/plans';
import { useSolved } from '../../state/solving';
import { useSweep } from '../../state/sweeps';
import { Progress, unfinishedText } from '../answer/parts';
import { DOLLAR_AXIS } from '../charts/axes';
import type { Chart } from '../charts/chart';
import { etsChart } from '../charts/ets-chart';
import { Figure } from '../charts/Figure';
import { COLOURS } from '../charts/palette';
import { xyChart } from '../charts/xy-chart';

const SAFETIES = SAFETY_LEVELS.map((safety) => ({ safety }));

export function EtsFigure({ outlook }: { outlook: Outlook }) {
  const current = useSolved((solved) => solved.plan);
  const plan = current ?? outlook.plan;
  const levels = nearLevels(plan);
  const sweep = useSweep(
    'curve',
    current,
    levels.map((spending) => ({ spending })),
    'spending',
  );
  const { solvedFor, outline } = sweep;
  const results = useSolved((solved) => solved.results);
  const own = results && {
    spending: results.asked.spending,
    measures: results.outlook.measures,
    inSample: results.inSample,
  };
  const spendings = solvedFor?.points.map(({ spending = 0 }) => spending) ?? levels;
  return (
    <Figure
      chart={etsChart('Shortage as spending rises', spendings, outline, own)}
      stale={sweep.stale}
      assumptions={() => assumptionsText(solvedFor?.plan ?? plan, 'spending') + unfinishedText(sweep)}
      controls={<Progress sweep={sweep} total={levels.length} />}
    >
      {outline.some((point) => point?.inSample) && (
        <p className="quiet">
          In sample, the plan is scored with hindsight on the futures that it was fitted to. Trust the other
          line.
        </p>
      )}
    </Figure>
  );
}

type Point = Pick<Summary, 'measures' | 'chanceCut' | 'annuityPremium' | 'deferredPremium'> & {
  readonly safety: number;
};

function tradeOffChart(outlook: Outlook, others: readonly Point[]): Chart {
  const own: Point = { ...outlook, chanceCut: outlook.cuts.chance, safety: outlook.plan.safety };
  const points = [own, ...others.filter(({ safety }) => safety !== own.safety)].sort(
    (a, b) => a.safety - b.safety,
  );
  const chances = points.map(({ measures }) => measures.chanceShort.mean);
  const estates = points.map(({ measures }) => measures.estate.mean);
  // Safety weighs how much is lacking and for how long, so the chance alone need not fall with it.
  const frontier = range(points.length)
    .filter((k) => !chances.some((other, j) => other < chances[k] && estates[j] > estates[k]))
    .sort((a, b) => chances[a] - chances[b]);
  const chart = xyChart({
    title: 'Leave more, or be safer',
    subtitle:
      'Each point is the best plan at one setting of the safety slider. Pick one to use it. Estates are in today’s money.',
    x: {
      label: 'Chance of running short',
      format: (share) => percent(share, 1).replace('.0', ''),
      values: frontier.map((k) => chances[k]),
    },
    y: { ...DOLLAR_AXIS, label: 'Average estate' },
    series: [
      {
        name: 'Most estate for each chance',
        values: frontier.map((k) => estates[k]),
        colour: COLOURS.main,
        line: 'solid',
      },
    ],
    choices: points.map((point, k) => ({
      at: chances[k],
      value: estates[k],
      label: point === own ? 'Your plan' : String(point.safety),
      description: `Safety ${point.safety}: chance of running short ${chance(chances[k])}, ${canBeCut(outlook.plan) ? `chance of cuts ${chance(point.chanceCut)}, ` : ''}average estate ${roughDollars(estates[k])}`,
      pick: point === own ? undefined : () => setInputs({ safety: point.safety }),
    })),
  });
  return {
    ...chart,
    numbers: () => ({
      columns: [
        { label: 'Safety' },
        ...['Chance of running short', 'Chance of cuts'].map((label) => ({ label, format: chance })),
        ...['Average estate', 'Annuities'].map((label) => ({ label, format: roughDollars })),
      ],
      rows: points.map(({ safety, chanceCut, annuityPremium, deferredPremium = 0 }, k) => [
        safety,
        chances[k],
        chanceCut,
        estates[k],
        annuityPremium + deferredPremium,
      ]),
    }),
  };
}

export function TradeOff({ outlook }: { outlook: Outlook }) {
  const current = useSolved((solved) => solved.plan);
  const sweep = useSweep('trade-off', current, SAFETIES, 'safety');
  const others = sweep.outline.flatMap((summary, k) => (summary ? { ...summary, ...SAFETIES[k] } : []));
  return (
    <Figure
      chart={tradeOffChart(outlook, others)}
      stale={sweep.stale}
      assumptions={() => assumptionsText(outlook.plan, 'safety') + unfinishedText(sweep)}
      controls={<Progress sweep={sweep} total={SAFETIES.length} />}
    >
      <p className="quiet">
        The points come from quicker searches, so a chance can move a little once you pick it. More safety
        also makes shortfalls smaller. Lucky futures lift the average estate.
      </p>
    </Figure>
  );
}

import { useState } from 'react';
import { otherSeeds } from '../../planning/editing/grids';
import type { Outlook } from '../../planning/will-it-last/outlook';
import type { Summary } from '../../planning/will-it-last/summary';
import { assumptionsText } from '../../planning/words/method';
import { chance, dollars, shortDollars } from '../../planning/words/numbers';
import { useSweep } from '../../state/sweeps';
import { bars } from '../charts/bars';
import { Figure } from '../charts/Figure';
import { partsOf } from '../charts/holding-charts';
import { COLOURS } from '../charts/palette';
import { Progress, WithResults, type Settled } from '../answer/parts';
import { usesSearch } from '../../model/plan/engine';
import { canBeCut } from '../../planning/will-it-last/cuts';

function rangeChart(outlook: Outlook, others: readonly Summary[]) {
  const amounts = [outlook, ...others];
  const rows = partsOf(outlook).map((part) => {
    const found = amounts.map(part.bought);
    const spread = [Math.min(...found), Math.max(...found)] as const;
    return { ...part, value: found[0], spread, text: spread.map(shortDollars).join(' to ') };
  });
  return bars(
    {
      title: 'How sure is this?',
      subtitle:
        others.length > 0
          ? `The range of each purchase over ${amounts.length} seeds, in today’s money.`
          : 'Only your own seed so far.',
    },
    rows,
    outlook.plan.savings,
    () => ({
      columns: [
        { label: 'Holding' },
        ...['Your seed', 'Lowest', 'Highest'].map((label) => ({ label, format: dollars })),
      ],
      rows: rows.map(({ name, value, spread }) => [name, value, ...spread]),
    }),
    [{ name: 'Your seed (the upright mark)', colour: COLOURS.ink, line: 'solid' }],
  );
}

function Ranges({ results: { outlook, asked: plan }, jobKey }: Settled) {
  const seeds = otherSeeds(plan.seed);
  const sweep = useSweep(
    'seeds',
    jobKey ? plan : undefined,
    seeds.map((seed) => ({ seed })),
    'seed',
  );
  const fits = (other: Summary | undefined): other is Summary =>
    other?.holdings.length === outlook.holdings.length;
  const others = sweep.outputs.filter(fits);
  const chances = [outlook, ...others].map(({ measures }) => measures.chanceShort.mean);
  const cuts = [outlook.cuts.chance, ...others.map(({ chanceCut }) => chanceCut)];
  return (
    <Figure
      chart={rangeChart(outlook, others)}
      stale={sweep.stale}
      assumptions={() => assumptionsText(plan, 'seed')}
    >
      <Progress sweep={sweep} total={seeds.length} />
      <p>
        {others.length > 0 &&
          `The chance of running short goes from ${chance(Math.min(...chances))} to ${chance(Math.max(...chances))}. `}
        {others.length > 0 &&
          canBeCut(plan) &&
          `That of cuts goes from ${chance(Math.min(...cuts))} to ${chance(Math.max(...cuts))}. `}
        {usesSearch(plan)
          ? 'The search uses many futures, so a wide bar means that several plans are about as good.'
          : plan.strategy === 'paper'
            ? 'A wide bar means that the amount is mostly luck of the draw, not advice. More training futures narrow it.'
            : 'The wealth-aware plan is fitted to all of history, so the seed hardly moves its purchases.'}{' '}
        No seed shows how far the future may differ from the history itself.
      </p>
    </Figure>
  );
}

export function Sureness() {
  const [asked, setAsked] = useState(false);
  if (asked) return <WithResults component={Ranges} />;
  return (
    <section className="card" aria-label="How sure is this?">
      <h2>How sure is this?</h2>
      <p>
        The plan is fitted to a random sample of futures, which the seed picks. See how far other samples move
        it.
      </p>
      <button onClick={() => setAsked(true)}>Solve on other seeds</button>
    </section>
  );
}

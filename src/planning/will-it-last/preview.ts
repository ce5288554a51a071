import { someDraws, type Draws } from '../../model/markets/draws';
import { followPolicy, type Ledger } from '../../model/ledger';
import type { Policy } from '../../model/policy/policy';
import { range } from '../../model/basics/vectors';
import { buildWorld, type Setup } from '../../model/world';
import { SAMPLE_PATHS } from './amounts';
import { outlookOf, type Outlook } from './outlook';
import { planKey, SLIDERS } from '../solving/plan-key';
import { lastMade } from '../../model/basics/last-made';
import { signalsOn, testDraws, trades } from '../solving/worlds';

/** A preview must keep up with a slider, so it follows no more test futures than this. */
const PREVIEW_FUTURES = 200;

/** Futures spread evenly from the worst to the best, so that their percentiles are close to those of them all. */
export function representatives({ world: { draws, prices }, value, shortfall }: Ledger): number[] {
  const { count, horizon } = draws;
  if (count <= PREVIEW_FUTURES) return range(count);
  const fortunes = new Float64Array(count);
  for (let cell = 0; cell < value.length; cell++)
    fortunes[Math.floor(cell / horizon)] += (value[cell] - shortfall[cell]) / prices[cell];
  const ranked = range(count).sort((a, b) => fortunes[a] - fortunes[b]);
  const spread = PREVIEW_FUTURES - SAMPLE_PATHS;
  return [
    ...range(SAMPLE_PATHS),
    ...range(spread).map((k) => ranked[Math.floor(((k + 0.5) * count) / spread)]),
  ];
}

const kept = lastMade<{ draws: Draws; signals: Float64Array[] }>();

/** The outlook of a policy under other sliders, on the test futures that represented it when it was found. */
export function previewOf(setup: Setup, policy: Policy, futures: readonly number[]): Outlook {
  const key = `${planKey(setup.plan, ...SLIDERS)} ${futures} ${trades(policy) && policy.directions.join(';')}`;
  const { draws, signals } = kept(key, () => {
    const some = someDraws(testDraws(setup), futures);
    return { draws: some, signals: trades(policy) ? signalsOn(setup, policy, some) : [] };
  });
  return outlookOf(followPolicy(buildWorld(setup, draws), policy, signals));
}

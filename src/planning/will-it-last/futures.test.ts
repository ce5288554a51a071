import { expect, test } from 'vitest';
import { ledgerPath } from '../../model/ledger';
import { fixedMix } from '../../model/policy/policy';
import { range } from '../../model/basics/vectors';
import { household } from '../../testing/setups';
import { testLedger } from '../solving/worlds';
import { testPath } from '../what-to-live-on/replay';
import { rankedFutures } from './futures';

const setup = household({ spending: 60_000, testScenarios: 200 });
const policy = fixedMix(setup.plan.savings, 100_000, [0.6, 0.4, 0, 0]);

test('about half of futures end worse than the typical one, and one in twenty worse than the bad one', () => {
  const ledger = testLedger(setup, policy);
  const left = range(200).map((s) => {
    const prices = ledger.world.prices.subarray(s * setup.plan.horizon);
    return ledgerPath(ledger, s).reduce(
      (total, { end, trim, shortfall }, t, { length }) =>
        total + ((t === length - 1 ? end : 0) - trim - shortfall) / prices[t],
      0,
    );
  });
  const { typical, bad } = rankedFutures(ledger);
  const worseThan = ({ scenario }) => left.filter((amount) => amount < left[scenario]).length;
  expect(Math.abs(worseThan(typical) - 100)).toBeLessThanOrEqual(2);
  expect(Math.abs(worseThan(bad) - 10)).toBeLessThanOrEqual(2);
});

test('a future that is charted is the one in the ledger’s table', () => {
  const { scenario, years, prices } = rankedFutures(testLedger(setup, policy)).bad;
  expect(testPath({ setup, policy }, scenario)).toMatchObject(
    years.map((year, t) => ({ ...year, prices: prices[t] })),
  );
});

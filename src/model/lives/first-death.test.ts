import { expect, test } from 'vitest';
import { testLedger } from '../../planning/solving/worlds';
import { flow, handSetup } from '../../testing/setups';
import { givenDraws } from '../markets/draws';
import { followPolicy } from '../ledger';
import { measure, samplesOf } from '../measures';
import { fixedMix } from '../policy/policy';
import { range, sum } from '../basics/vectors';
import { buildWorld, stageOf } from '../world';

const YEARS = 6;
const TABLES = { male: [0.1, 0.15, 0.2, 0.3, 0.3, 0.4], female: [0.05, 0.1, 0.1, 0.2, 0.25, 0.3] };
const setup = handSetup(
  {
    ...{ couple: true, horizon: YEARS, spending: 50_000, survivorSpending: 0.8, testScenarios: 20_000 },
    ...{ annuityJoint: false, annuityRate: 0.2, penalty: 'lifetime', safety: 10 },
    incomes: [
      flow(24_000, 65, 120, false, { owner: 'you', survivorShare: 0.25 }),
      flow(7000, 67, 120, false, { owner: 'partner', survivorShare: 0 }),
    ],
  },
  { returns: { a: [0.04] }, ...TABLES },
);
const policy = fixedMix(100_000, 20_000, [1]);

/** The household when he dies in one year and she in another. YEARS stands for living on. */
function lifeOf(his, hers) {
  const outcome = { estate: 0, chanceShort: 0, objective: 0 };
  for (let t = 0, balance = 80_000; t < YEARS; t++) {
    balance *= 1.04;
    if (t === Math.max(his, hers))
      return { ...outcome, estate: balance, objective: outcome.objective - balance };
    const [he, she] = [t < his, t < hers];
    const income = (he ? 24_000 + 4000 : 6000) + (she && t >= 2 ? 7000 : 0);
    const need = (he && she ? 50_000 : 40_000) - income;
    if (need > balance)
      Object.assign(outcome, { chanceShort: 1, objective: outcome.objective + 10 * (need - balance) });
    balance = Math.max(0, balance - need);
  }
  return outcome;
}

function overAllDates(key) {
  const chance = (q, t) => q.slice(0, t).reduce((alive, one) => alive * (1 - one), 1) * (q[t] ?? 1);
  const dates = range(YEARS + 1);
  return sum(
    dates.flatMap((his) =>
      dates.map((hers) => chance(TABLES.male, his) * chance(TABLES.female, hers) * lifeOf(his, hers)[key]),
    ),
  );
}

test.each(['estate', 'chanceShort', 'objective'])('%s agrees with a sum over both dates of death', (key) => {
  const chances = stageOf(setup).courses.map(({ chance }) => chance);
  const luck = Float64Array.from(chances, (chance, k) => sum(chances.slice(0, k)) + chance / 2);
  const draws = {
    ...givenDraws(
      chances.map(() => Array(YEARS).fill(0)),
      YEARS,
    ),
    luck,
  };
  const byFate = samplesOf(followPolicy(buildWorld(setup, draws), policy))[key];
  const exact = overAllDates(key);
  expect(sum(chances.map((chance, k) => chance * byFate[k])) / exact).toBeCloseTo(1, 10);

  const drawn = measure(testLedger(setup, policy))[key];
  expect(Math.abs(drawn.mean - exact)).toBeLessThan(3 * drawn.error);
});

import { expect, test } from 'vitest';
import { fixedMix } from '../../model/policy/policy';
import { household } from '../../testing/setups';
import { testLedger } from '../solving/worlds';
import { outlookOf } from '../will-it-last/outlook';
import { vagueDollars } from './numbers';
import { riskText, yearsUntilDry } from './risk';

test('the income that remains is that of the futures which have run out, in which an annuity is worth less', () => {
  const setup = household({ spending: 56_000, testScenarios: 1000 });
  const outlook = outlookOf(testLedger(setup, fixedMix(750_000, 350_000, [0.5, 0.5, 0, 0])));
  const t = yearsUntilDry(outlook, 0) - 1;
  const { income, annuity } = outlook.amounts.today.sources;
  const remains = outlook.savings.today.incomeWhenGone[t];
  expect(remains).toBeLessThan(0.95 * (income[t] + annuity[t]));
  expect(remains).toBeGreaterThan(0.78 * income[t]);
  expect(riskText(outlook)).toContain(`about ${vagueDollars(remains)} a year then remains`);
});

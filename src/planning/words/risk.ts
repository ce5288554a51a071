import { youngestAge } from '../../model/plan/people';
import type { Plan } from '../../model/plan/plan';
import { spendingRange } from '../../model/policy/guardrails';
import type { Outlook } from '../will-it-last/outlook';
import type { Stressed } from '../will-it-last/stress';
import { plainChance, vagueDollars, type Table } from './numbers';

/** The years after which, at one of the outlook's percentiles, savings are gone and income does not cover the spending. */
export function yearsUntilDry({ savings, cuts }: Outlook, percentile: number): number | undefined {
  const [, ...yearEnds] = savings.today.percentiles[percentile];
  const t = yearEnds.findIndex((left, year) => left < 1 && cuts.shares[percentile][year] < 1);
  return t < 0 ? undefined : t + 1;
}

/** What running short means for this household. */
export function riskText(outlook: Outlook): string {
  const { plan, savings, medianEstate } = outlook;
  const [lowest, , , , highest] = savings.today.percentiles;
  if (highest.slice(1).every((value) => value < 1))
    return 'No savings are left: you live on guaranteed income. Inflation wears down any that does not rise with it.';
  const t = (yearsUntilDry(outlook, 0) ?? 0) - 1;
  const when = (years: number) =>
    `${youngestAge(plan) < plan.age ? 'your partner’s age of' : 'age'} ${youngestAge(plan) + years}`;
  const portfolio =
    t >= 0
      ? `In the worst 1 in 20 simulated futures, savings are gone by ${when(t + 1)}. Guaranteed income of about ${vagueDollars(savings.today.incomeWhenGone[t])} a year then remains, in today’s money and before tax.`
      : `In 19 of 20 simulated futures, savings are ${vagueDollars(lowest[plan.horizon])} or more at ${when(plan.horizon)}, in today’s money.`;
  return `${portfolio} ${medianEstate < 1 ? 'More often than not, no estate is left.' : `Half of estates are below ${vagueDollars(medianEstate)}.`}`;
}

/** The first case is the plan as it stands, which the answer has given. */
export function stressTable(plan: Plan, stress: readonly Stressed[]): Table {
  const { least, most } = spendingRange(plan);
  return {
    title: 'If things go worse',
    how: 'With this same plan. Estates are in today’s money.',
    columns: ['If', 'Chance short', ...(least < most ? ['Chance of cuts'] : []), 'Likely estate'],
    rows: stress
      .filter(({ minor }, k) => k > 0 && !minor)
      .map(({ name, chanceShort, chanceCut, medianEstate }) => [
        name,
        plainChance(chanceShort.mean),
        ...(least < most ? [plainChance(chanceCut)] : []),
        vagueDollars(medianEstate),
      ]),
  };
}

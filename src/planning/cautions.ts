import { LIFE_TABLES } from '../data/life-tables';
import { FEW_YEARS } from '../model/history';
import { fairAnnuityRate } from '../model/mortality';
import type { Outlook } from './outlook';
import { percent, rate } from './wording';

/** Outside these chances of outliving the horizon, it is too long or too short for the household. */
const OUTLIVING = { least: 0.0005, most: 0.1 };
/** Market quotes run at about 85% of the fair rate. */
const LOWEST_USUAL_QUOTE = 0.7;

/** Inputs that are allowed, but that make the answer likely to mislead. */
export function cautionsOf({ plan, years, outlives }: Outlook, fairInterest = plan.fairInterest): string[] {
  const span = years[1] - years[0] + 1;
  // An insurer's usual quote takes no account of health.
  const fair = fairAnnuityRate(
    { ...plan, fairInterest, health: 1, partnerHealth: 1 },
    LIFE_TABLES[plan.lifeTable],
  );
  const quote = fair && plan.annuityLimit > 0 && plan.annuityRate > 0 ? plan.annuityRate / fair : 1;
  const beside = `the fair ${percent(fair ?? 0, 2)} for average health`;
  return [
    span < FEW_YEARS &&
      `Only ${span} ${span === 1 ? 'year of history is' : 'years of history are'} in use: too few to trust.`,
    quote > 1 &&
      `The annuity rate of ${rate(plan.annuityRate)} is above ${beside}. Get a quote for these ages and terms.`,
    quote < LOWEST_USUAL_QUOTE &&
      `The annuity rate of ${rate(plan.annuityRate)} is far below ${beside}. A real quote may be higher.`,
    outlives > OUTLIVING.most &&
      `There is a ${percent(outlives)} chance of outliving this plan. No shortfall or estate is counted for those lives, so both look too small. Plan for more years.`,
    outlives < OUTLIVING.least &&
      'The plan runs to ages that almost nobody in your position reaches, and it guards against running short there too. Plan for fewer years.',
  ].filter((caution) => caution !== false);
}

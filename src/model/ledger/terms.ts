import { figuresFor } from '../../law/figures';
import { accountIndex, DEFERRED } from '../accounts';
import { workingYears } from '../household';
import { phasesOf } from '../phases';
import { range } from '../vectors';
import type { Stage } from '../world';
import { ceilingOf, type Ceiling } from './conversions';

const EXEMPT_NAME = /\bmuni/i;

const isTaxExempt = ({ name }: { readonly name: string }) => EXEMPT_NAME.test(name);

/** All that a year's steps read of a plan, looked up once. */
export function termsOf({ plan, history, mixLimits, rises, filings }: Stage, horizon: number) {
  const partnerFirst = plan.couple && plan.partnerAge > plan.age;
  const ceilings = range(horizon).map((): Ceiling | undefined => undefined);
  for (const { level, from, to } of phasesOf(plan, horizon)) ceilings.fill(ceilingOf(level), from, to);
  return {
    horizon,
    rises,
    filings,
    taxed: plan.tax !== 'none',
    federal: plan.tax === 'us',
    flatRate: plan.flatRate,
    stateRate: plan.stateRate,
    heirsRate: plan.heirsRate,
    costBasis: plan.costBasis,
    recentIncome: plan.recentIncome,
    couple: plan.couple,
    startYear: plan.startYear,
    /** The last year of the plan whose figures are published. Later ones follow prices from it. */
    lastPublished: Math.max(0, figuresFor(Infinity).year - plan.startYear),
    /** By asset, as shares of its opening worth. */
    yields: history.assets.map((asset, i) => {
      const [stock, exempt] = [mixLimits.risky[i], isTaxExempt(asset)];
      return {
        dividend: stock && !exempt ? plan.dividendYield : 0,
        taxedInterest: !stock && !exempt ? plan.interestYield : 0,
        exemptInterest: exempt ? plan.interestYield : 0,
      };
    }),
    /** By year: the level that conversions fill, if there is one. */
    ceilings,
    /** The two tax-deferred accounts in the order of drawing. The older person's goes first. */
    older: DEFERRED + Number(partnerFirst),
    younger: DEFERRED + Number(!partnerFirst),
    workingYears: workingYears(plan),
    yearlySaving: plan.yearlySaving,
    savingAccount: accountIndex(plan, plan.savingAccount),
    saveSurplus: plan.saveSurplus,
    saveInMix: plan.saveInMix,
    turnover: plan.turnover,
  };
}

export type Terms = Readonly<ReturnType<typeof termsOf>>;

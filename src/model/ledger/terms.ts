import { log } from '../basics/elementary';
import { steppedUpShare } from '../../law/basis';
import { figuresFor } from '../../law/figures';
import { medicaidTop } from '../../law/health-insurance';
import { flag } from '../basics/records';
import { DEFERRED } from '../lives/accounts';
import { estateTermsOf } from '../policy/estate';
import { deferredWorth, places } from '../policy/placing';
import { spendingRange } from '../policy/guardrails';
import { firstSpendingYear } from '../lives/employment';
import { lawIndexOf } from '../plan/journal';
import { annuityPaysOf, penaltiesOf, type Stage } from '../world';
import { ceilingsOf } from './ceilings';
import { orderOf } from './order';
import { olderPerson } from '../plan/people';
import { possibleCut } from '../lives/benefits';

function lookUp(stage: Stage, horizon: number) {
  const { plan, history, rises, filings, annuityWorths, courses, cumulative } = stage;
  const { least, most } = spendingRange(plan);
  return {
    horizon,
    courses,
    cumulative,
    annuityPays: annuityPaysOf(stage),
    rises,
    filings,
    annuityWorths,
    estateYears: stage.shortcuts.estateYears,
    taxSlack: stage.shortcuts.taxSlack * plan.spending,
    taxed: flag(plan.tax !== 'none'),
    federal: flag(plan.tax === 'us'),
    flatRate: plan.flatRate,
    stateRate: plan.stateRate,
    medicaidTop: medicaidTop(plan.state),
    heirsRate: plan.heirsRate,
    costBasis: plan.costBasis,
    taxableStocks: plan.taxableStocks,
    steppedUp: steppedUpShare(plan.tax === 'us' ? plan.state : undefined),
    recentIncome: plan.recentIncome,
    lastYearIncome: plan.lastYearIncome,
    jointYears: plan.couple ? 2 : plan.widowed ? plan.jointYears : 0,
    carriedLoss: plan.tax === 'us' ? plan.carriedLoss : 0,
    lawIndex: lawIndexOf(plan),
    /** The last year of the plan whose figures are published. Later ones follow prices from it. */
    lastPublished: Math.max(0, figuresFor(Infinity).year - plan.startYear),
    /** By asset, as shares of its opening worth. */
    yields: history.assets.map((asset) => {
      const [stock, exempt] = [asset.kind === 'stocks', asset.issuer === 'municipal'];
      const taxed = (asset.kind === 'bonds' || asset.kind === 'cash') && !exempt;
      return {
        dividend: stock && !exempt ? plan.dividendYield : 0,
        taxedInterest: taxed ? plan.interestYield : 0,
        treasuryInterest: taxed && asset.issuer === 'treasury' ? plan.interestYield : 0,
        exemptInterest: exempt ? plan.interestYield : 0,
      };
    }),
    ceilings: ceilingsOf(plan, horizon),
    /** The two tax-deferred accounts in the order of drawing. The older person's goes first. */
    older: DEFERRED + olderPerson(plan),
    younger: DEFERRED + 1 - olderPerson(plan),
    twoAccounts: flag(plan.couple || plan.widowed),
    /** The years in which pay is not in the ledger, but is taken to cover living costs. */
    unseenPayYears: firstSpendingYear(plan),
    places: flag(places(plan)),
    /** What the mix leaves out of a tax-deferred dollar. */
    deferredTax: 1 - deferredWorth(plan),
    ...orderOf(plan, horizon),
    saveSurplus: flag(plan.saveSurplus),
    adviserFee: plan.adviserFee,
    cut: possibleCut(plan),
    turnover: plan.turnover,
    estate: estateTermsOf(plan),
    penalties: penaltiesOf(stage),
    least,
    most,
    /** The log of the factor by which a dollar's worth falls from the least spending to what is wanted, and that factor. */
    fall: log(plan.safety) / 2,
    atWanted: 1 / Math.sqrt(plan.safety),
  };
}

/** All that a year's steps read of a plan. */
export type Terms = Readonly<ReturnType<typeof lookUp>>;

const known = new WeakMap<Stage, Terms>();

/** They are looked up once for each stage, however many policies are followed on it. */
export function termsOf(stage: Stage, horizon: number): Terms {
  const kept = known.get(stage);
  const terms = kept?.horizon === horizon ? kept : lookUp(stage, horizon);
  known.set(stage, terms);
  return terms;
}

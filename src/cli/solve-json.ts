import { lifeTableOf } from '../data/life-tables';
import { ACCOUNTS } from '../model/lives/accounts';
import { lifeExpectancy } from '../model/lives/mortality';
import { peopleOf } from '../model/plan/people';
import { CHOICES } from '../model/plan/plan';
import { mayLocate, places } from '../model/policy/placing';
import { LADDER } from '../model/products/products';
import type { Solution } from '../planning/solving/solution';
import { rungsOf } from '../planning/what-to-do/bond-list';
import { maturityOf } from '../planning/what-to-do/tips';
import type { RetirementOutcome } from '../planning/what-would-help/retirement-dates';
import type { Trial } from '../planning/what-would-help/trial';
import type { Rival } from '../planning/will-it-last/rivals';
import { actionsOf } from '../planning/words/actions';
import { answerOf } from '../planning/words/answer';
import { cautionsOf } from '../planning/words/cautions';
import { lotsOf } from '../planning/words/ladder';
import { moneyOf } from '../planning/words/money';
import { roundedSplit } from '../planning/words/rounding';
import { linesByAge } from '../planning/words/rules';
import { stepsOf } from '../planning/words/steps';
import type { Solved } from './solved';

/** What only the JSON has. `fundsAlone` is of the best plan with no ladder, where the answer has one. */
interface Comparisons {
  readonly rivals: readonly Rival[];
  /** The paper's program, beside a searched plan. */
  readonly published?: Solution;
  readonly fundsAlone?: Trial;
  readonly careInsurance?: number;
  readonly retirementAges: readonly RetirementOutcome[];
}

export function asJson(
  { name, results, stress, most, own, course, uploads, lumpSums = [], dated = [] }: Solved,
  { rivals, published, fundsAlone, careInsurance, retirementAges }: Comparisons,
): string {
  const { outlook, objective } = results;
  // Beside a searched plan, these two are of the paper's program.
  const { proof, inSample } = published ?? results;
  const { plan, annuityPremium, assets, holdings, years, measures, medianEstate, cuts } = outlook;
  const { verdict, ...answer } = answerOf(outlook, stress);
  const ladder = roundedSplit(outlook).purchases[LADDER];
  const result = {
    name,
    strategy: plan.strategy,
    years,
    verdict,
    answer,
    mostSpending: most?.optimal?.spending,
    annuity: annuityPremium,
    deferredAnnuity: outlook.deferredPremium,
    ladder: outlook.ladderCost,
    tips: lotsOf(outlook).map(({ tips, bonds, cost, account }) => ({
      cusip: tips.cusip ?? null,
      maturity: maturityOf(tips),
      bonds,
      cost: Math.round(cost),
      account: ACCOUNTS[account],
    })),
    ladderPays: ladder > 0 ? rungsOf(plan, ladder).map(({ year, pays }) => ({ year, amount: pays })) : [],
    holdings: assets.map(({ id, name: assetName, kind }, i) => ({
      id,
      name: assetName,
      kind,
      amount: holdings[i],
    })),
    accounts: ACCOUNTS.map((account, k) => {
      const { start, stocks } = outlook.firstYear.accounts[k];
      return { account, stocks, others: start - stocks };
    }),
    choices: {
      ...Object.fromEntries([...CHOICES, 'deferredRate' as const].map((key) => [key, plan[key]])),
      rebalance: outlook.rebalances,
      locate: mayLocate(plan),
      keepStocks: places(plan) && plan.keepStocks,
    },
    advice: actionsOf(outlook).map(({ text }) => text),
    steps: verdict === 'unmet' ? [] : stepsOf(results),
    money: moneyOf(outlook),
    rules: outlook.yearEnds,
    course,
    uploads,
    guardrails: outlook.guardrails && { mostInAYear: outlook.guardrails.share, byAge: linesByAge(outlook) },
    mixRule: outlook.adapting,
    cuts: {
      firstYearShare: cuts.firstShare,
      chance: cuts.chance,
      worstDepth: cuts.depth,
      worstYears: cuts.years,
    },
    home: outlook.home,
    lifeExpectancy: peopleOf(plan).map((person) => lifeExpectancy(person, lifeTableOf(plan))),
    care: outlook.care && { ...outlook.care, insuranceWorth: careInsurance },
    retirementAges,
    lumpSums: lumpSums.map(({ income, trial, tiesAt }) => ({
      name: income.name,
      offer: income.lumpSum,
      gain: trial.gain.mean,
      tie: trial.gain.tie,
      tiesAt,
    })),
    chanceOfLaterAnnuity: cuts.buysLater,
    withoutAnnuity: rivals.flatMap(({ without, ...rival }) =>
      without
        ? {
            product: ['annuity', 'deferredAnnuity'][without.product],
            gain: without.gain,
            annuity: rival.annuityPremium,
            deferredAnnuity: rival.deferredPremium,
            ladder: rival.ladderCost,
            outOfSample: { ...rival.measures, medianEstate: rival.medianEstate },
          }
        : [],
    ),
    chanceOfLegacy: outlook.chanceOfLegacy,
    costOfFundsAlone: fundsAlone && -fundsAlone.gain.mean,
    costOfOwnChoices: own?.trial.gain.mean,
    objective,
    proof,
    outOfSample: { ...measures, medianEstate },
    inSample,
    published: published && {
      annuity: published.policy.annuityPremium,
      objective: published.objective,
      proof: published.proof,
    },
    stress,
    cautions: [...dated, ...cautionsOf(outlook)],
  };
  return JSON.stringify(result, null, 2);
}

/** What was assumed, solved and proved, in words. */

import { DATA_SETS } from '../../data/built-in';
import { setupOf, usesUploads, yearsOf } from '../../data/setup';
import { SURVEY } from '../../data/tables/market';
import { STATE_NAMES } from '../../law/states/names';
import { hasBenefits, possibleCut } from '../../model/lives/benefits';
import { adapts } from '../../model/policy/adapting';
import { spendingRange } from '../../model/policy/guardrails';
import { incomesOf } from '../../model/lives/household';
import { yearsOfWork } from '../../model/lives/employment';
import { INPUTS } from '../../model/plan/inputs';
import type { Plan } from '../../model/plan/plan';
import type { Results } from '../planner';
import type { Solution } from '../solving/solution';
import { count, dollars, margin, paragraph, percent, rate, roughDollars, upperFirst } from './numbers';
import { sum } from '../../model/basics/vectors';
import { searchInputs, engineOf, usesSearch } from '../../model/plan/engine';
import { peopleOf } from '../../model/plan/people';
import { feeOf } from '../../model/world';

export const spendingText = (plan: Plan) =>
  `${dollars(plan.spending)} a year, ${plan.spendingRises ? 'rising with inflation' : 'never rising'}`;

export function householdText(plan: Plan): string {
  return upperFirst(
    peopleOf(plan)
      .map(({ sex, age }) => `a ${INPUTS.sex.options[sex].toLowerCase()} of ${age}`)
      .join(' and '),
  );
}

/** What the household would like to leave, if not whatever is left. */
export function leavingText(plan: Plan): string | false {
  const { legacy, estateWeight } = searchInputs(plan);
  return legacy > 0
    ? `aiming to leave ${dollars(legacy)}`
    : estateWeight < 1 && `the estate counted at ${rate(estateWeight)}`;
}

const TAX_WORDS: Record<Plan['tax'], (plan: Plan) => string> = {
  none: () => 'no tax',
  flat: ({ flatRate }) => `tax at ${rate(flatRate)}`,
  us: ({ state, stateRate }) =>
    state === 'flat' ? `US tax with ${rate(stateRate)} for the state` : `US and ${STATE_NAMES[state]} tax`,
};

/** The paper's rebalancing rule, by name. */
export const ruleText = ({ rule }: Plan) => (rule === 'none' ? 'no rebalancing rule' : `its ${rule} rule`);

export function strategyText(plan: Plan): string {
  const mix = adapts(plan)
    ? 'a mix that adapts'
    : plan.rebalance
      ? 'one mix'
      : 'holdings that are never rebalanced';
  return {
    search: `${mix}, searched`,
    paper: `the paper’s program, with ${ruleText(plan)}`,
    'wealth-aware': 'wealth-aware',
  }[engineOf(plan)];
}

/** The key assumptions in a line, less those that a chart varies. */
export function assumptionsText(plan: Plan, ...varied: readonly (keyof Plan)[]): string {
  const incomes = incomesOf(plan).map(({ amount }) => dollars(amount));
  return [
    `${householdText(plan)} with ${dollars(plan.savings)}`,
    !varied.includes('spending') && `spending ${spendingText(plan)}`,
    spendingRange(plan).least < 1 && `at least ${rate(plan.leastSpending)} of it`,
    yearsOfWork(plan)[0] > 0 && `retiring at ${plan.retirementAge}`,
    yearsOfWork(plan)[1] > 0 && `a partner retiring at ${plan.partnerRetirementAge}`,
    hasBenefits(plan) &&
      `Social Security of ${dollars(sum(peopleOf(plan).map(({ benefit }) => benefit)))} a month`,
    incomes.length > 0 && `other income of ${incomes.slice(0, 3).join(', ')}`,
    TAX_WORDS[plan.tax](plan),
    plan.penalty === 'lifetime' && !varied.includes('safety') && `safety ${plan.safety}`,
    !varied.includes('shift') && `pessimism ${rate(plan.shift)}`,
    leavingText(plan),
    plan.forecast && `returns centered on ${SURVEY.name}`,
    `annuity rate ${rate(plan.annuityRate)}`,
    `inflation ${!plan.drawInflation ? rate(plan.inflation) : plan.forecast ? `around ${rate(plan.expectedInflation)}` : 'from history'}`,
    plan.care && 'paid care',
    possibleCut(plan).chance > 0 && `the chance of a cut in benefits ${percent(possibleCut(plan).chance)}`,
    feeOf(plan) > 0 && `fees ${rate(feeOf(plan))}`,
    `${plan.horizon} years`,
    `${usesUploads(plan) ? 'uploaded data' : DATA_SETS[plan.dataSet].source.name}, ${yearsOf(setupOf(plan).history).join('–')}`,
    !varied.includes('strategy') && strategyText(plan),
    !varied.includes('seed') && `seed ${plan.seed}`,
  ]
    .filter(Boolean)
    .join('; ');
}

/** Where the wealth-aware rule is not exactly the best, for this plan. */
export function wealthAwareCaveats(plan: Plan): string[] {
  return [
    plan.drawInflation &&
      'With inflation drawn from history it is approximate, since it takes flat amounts at their average worth.',
    plan.tax !== 'none' && 'With tax it is approximate, since it takes each year’s tax at its average.',
    plan.blockLength > 1 &&
      'With years drawn in blocks it is approximate, since it treats every year as independent.',
  ].filter((caveat) => caveat !== false);
}

const objectiveText = (objective: number) =>
  `Its objective (the penalty for spending less than is wanted, less the estate) is ${dollars(objective)}`;

function programText(plan: Plan, { objective, proof }: Solution): string {
  const value = objectiveText(objective);
  if (!proof)
    return `Solved by dynamic programming over age and balance, on every year of the history, with no cap on turnover. ${value}. This is a numerical search on a grid, and no bound on its error is proved.`;
  const { bound, fullBound, directions, features, premiums } = proof;
  const complete = directions >= features;
  const rule =
    features === 0
      ? 'no rebalancing rule'
      : `the ${plan.rule} rule (${plan.regulariser.toUpperCase()}) in ${directions} of its ${features} directions`;
  const within = (lower: number) => dollars(Math.ceil(objective - lower));
  return paragraph(
    `Solved on ${count(plan.trainingScenarios)} training futures with ${rule}, and checked against every constraint. ${value}.`,
    bound === undefined
      ? 'No bound has been proved on how much better a plan could be.'
      : `No plan ${complete ? '' : 'in these directions '}is better on those futures by more than ${within(bound)}.`,
    !complete &&
      bound !== undefined &&
      (fullBound === undefined
        ? 'Nothing is proved about the other directions.'
        : `With all directions, none is better by more than ${within(fullBound)}.`),
    premiums &&
      bound !== undefined &&
      `Because surplus income is saved, this is proved only for annuities from ${dollars(premiums[0])} to ${dollars(premiums[1])}.`,
    plan.tax !== 'none' &&
      'The program takes each year’s tax at its average, so the bound is for that simpler problem.',
  );
}

/** What was solved and what was proved about it, and no more. */
export function proofText(results: Results, published?: Solution): string {
  const { plan, measures } = results.outlook;
  const limited = engineOf(plan) === 'paper' && Math.min(plan.mostInStocks, plan.mostInOneStock) < 1;
  return paragraph(
    usesSearch(plan)
      ? `The plan was searched for on the ledger itself, with no foresight, over up to ${count(results.futures ?? 0)} futures. ${objectiveText(results.objective)}. This is a numerical search, and no bound on its error is proved.`
      : programText(plan, results),
    limited &&
      'The program knows no yearly limits. Its holdings were trimmed to them afterwards, and nothing is proved of that.',
    `On the test futures it is ${roughDollars(measures.objective.mean)} (${margin(measures.objective, roughDollars)}), and no bound applies there.`,
    ...(engineOf(plan) === 'wealth-aware' ? wealthAwareCaveats(plan) : []),
    published && `The paper’s program was solved beside it. ${programText(plan, published)}`,
  );
}

export const DISCLAIMER = 'Longview is a model, not advice. The future may be unlike the past.';

/** The answer, shared by the page, the report and the command line: a sentence, the things to do, and three figures. */
import { sum } from '../../model/basics/vectors';
import { firstSpendingYear } from '../../model/lives/employment';
import { mortgagePayment } from '../../model/lives/home';
import { wantedIn } from '../../model/lives/household';
import type { Plan } from '../../model/plan/plan';
import { spendingRange } from '../../model/policy/guardrails';
import { trimsAtOnce } from '../will-it-last/cuts';
import type { Outlook } from '../will-it-last/outlook';
import { BENEFITS_CUT, type Stressed } from '../will-it-last/stress';
import { actionsOf } from './actions';
import { firstShareOf, stepOf, toStep } from './money';
import { dollars, listText, percent, plainChance, rate, roughDollars, vagueDollars } from './numbers';

export const MOST_WORDS = 60;
const MOST_ACTIONS = 3;
/** Above this chance of running short, the best plan is a gamble and is not offered as advice. */
const HOPELESS = 0.25;
/** The sentence tells of cuts that are this deep and this long in the worst life in twenty, or this likely. */
const CUTS = { depth: 0.1, years: 8, chance: 0.5 };
/** It names a stress that raises the chance of running short by more than this. */
const FRAGILE = 0.2;

export type Verdict = 'holds' | 'at-risk' | 'unmet';

export interface Answer {
  readonly verdict: Verdict;
  readonly sentence: string;
  readonly actions: readonly string[];
  readonly figures: readonly (readonly [label: string, value: string])[];
}

/** `accepted` is the chance of running short that the user accepts. */
export function verdictOf({ measures, plan }: Outlook, accepted = plan.shortChance): Verdict {
  const chance = measures.chanceShort.mean;
  return chance <= accepted ? 'holds' : chance <= HOPELESS ? 'at-risk' : 'unmet';
}

/** The mortgage and the listed expenses that recur, in the first year of spending. They are never trimmed. */
function fixedCosts(plan: Plan): number {
  const t = firstSpendingYear(plan);
  const due = plan.expenses.filter(
    ({ fromAge, toAge, want }) =>
      !want && fromAge < toAge && fromAge <= plan.age + t && plan.age + t <= toAge,
  );
  return sum(due.map(({ amount }) => amount)) + (plan.mortgageYears > 1 ? mortgagePayment(plan, t) : 0);
}

const essentialsOf = (plan: Plan) => spendingRange(plan).least * plan.spending + fixedCosts(plan);

const yearAndMonth = (amount: number) => `${dollars(amount)} a year (${roughDollars(amount / 12)} a month)`;

/** The cut in benefits is projected and not merely possible, so it goes first. */
function fragilities([planned, ...stressed]: readonly Stressed[]): string[] {
  const rank = ({ brief, chanceShort }: Stressed) => chanceShort.mean + Number(brief === BENEFITS_CUT);
  return stressed
    .filter(({ brief, chanceShort }) => brief && chanceShort.mean - planned.chanceShort.mean > FRAGILE)
    .sort((a, b) => rank(b) - rank(a))
    .map(({ brief, chanceShort }) => `${brief} (${percent(chanceShort.mean)} risk)`);
}

function sentenceOf(
  outlook: Outlook,
  accepted: number,
  unless: readonly string[],
  tellsCuts: boolean,
): string {
  const { plan, cuts } = outlook;
  const verdict = verdictOf(outlook, accepted);
  const wanted = wantedIn(plan, firstSpendingYear(plan));
  const extras = plan.extraSpending > 0 || plan.expenses.some(({ want }) => want);
  const added = [extras && 'extras', fixedCosts(plan) > 0 && 'fixed costs'].filter((name) => name !== false);
  const first = toStep(firstShareOf(outlook) * wanted, stepOf(plan));
  const terms = [!plan.spendingRises && 'never rising', added.length > 0 && `plus ${listText(added)}`].filter(
    Boolean,
  );
  const spending = `${yearAndMonth(plan.spending)}${terms.length > 0 ? `, ${terms.join(', ')},` : ''}`;
  if (verdict === 'unmet') return `${spending} cannot be safely met.`;
  if (trimsAtOnce(cuts) && first < wanted)
    return `${spending} must be trimmed at once, to ${dollars(first)}${wanted > plan.spending ? ' with extras' : ''}${verdict === 'at-risk' ? `, and is still riskier than you accept` : ''}.`;
  const lead =
    verdict === 'at-risk'
      ? `${spending} is riskier than the ${rate(accepted)} you accept`
      : cuts.told > 1
        ? `You can start at ${yearAndMonth(first)}`
        : `${spending} ${outlook.measures.chanceShort.mean > HOPELESS ? 'is within the risk you accept' : cuts.chance > CUTS.chance ? 'will probably need cuts' : 'should last'}`;
  const deep = tellsCuts && cuts.depth >= CUTS.depth && cuts.years >= CUTS.years;
  const fails = lead.endsWith('should last')
    ? 'unless'
    : `${lead.startsWith('You') ? 'but' : 'and'} may fail if`;
  const risks = unless.length > 0 ? `, ${fails} ${unless.join(' or ')}` : '';
  const depth = deep ? `; you might spend ${percent(cuts.depth)} less for ${cuts.years} years` : '';
  return `${lead}${risks}${depth}.`;
}

function figuresOf({ plan, measures, cuts, medianEstate, chanceOfLegacy }: Outlook): Answer['figures'] {
  const { least, most } = spendingRange(plan);
  return [
    [
      least < 1 ? `Risk to essentials (${roughDollars(essentialsOf(plan))})` : 'Chance of running short',
      plainChance(measures.chanceShort.mean),
    ],
    ...(least < most ? ([['Chance of cuts', plainChance(cuts.chance)]] as const) : []),
    chanceOfLegacy === undefined
      ? ['Likely estate, today’s money', vagueDollars(medianEstate)]
      : [`Chance of leaving ${dollars(plan.legacy)}`, plainChance(chanceOfLegacy)],
  ];
}

export const wordsIn = ({ sentence, actions, figures }: Omit<Answer, 'verdict'>) =>
  [sentence, ...actions, ...figures.flat()].join(' ').split(' ').length;

/** What cannot be undone is always said, then the warnings, and then as many other things to do as there are words for. */
export function answerOf(
  outlook: Outlook,
  stress: readonly Stressed[] = [],
  accepted = outlook.plan.shortChance,
): Answer {
  const verdict = verdictOf(outlook, accepted);
  const figures = figuresOf(outlook);
  const unless = fragilities(stress);
  const all = verdict === 'unmet' ? [] : actionsOf(outlook);
  const fits = (said: Pick<Answer, 'sentence' | 'actions'>) => wordsIn({ ...said, figures }) <= MOST_WORDS;
  const lasting = all.filter(({ brief }) => brief !== undefined);
  const kept = new Map(lasting.map((action) => [action, action.brief ?? '']));
  const listed = () => all.flatMap((action) => kept.get(action) ?? []);
  const sentences = [
    sentenceOf(outlook, accepted, unless.slice(0, 1), true),
    sentenceOf(outlook, accepted, unless.slice(0, 1), false),
    sentenceOf(outlook, accepted, [], true),
  ];
  const first =
    sentences.find((sentence) => fits({ sentence, actions: listed() })) ??
    sentenceOf(outlook, accepted, [], false);
  const others = all.filter((action) => !kept.has(action));
  for (const action of [
    ...lasting,
    ...others.toSorted((a, b) => Number(!a.surprising) - Number(!b.surprising)),
  ]) {
    const before = kept.get(action);
    kept.set(action, action.text);
    if (kept.size <= MOST_ACTIONS && fits({ sentence: first, actions: listed() })) continue;
    if (before === undefined) kept.delete(action);
    else kept.set(action, before);
  }
  const actions = listed();
  const fuller = sentenceOf(outlook, accepted, unless.slice(0, 2), true);
  const sentence = fits({ sentence: fuller, actions }) ? fuller : first;
  return { verdict, sentence, actions, figures };
}

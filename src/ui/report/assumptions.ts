import { realReturns } from '../../model/markets/centring';
import { historyOf, inflationOf } from '../../data/setup';
import { PUBLISHED_QUOTES, SURVEY } from '../../data/tables/market';
import { STATE_NAMES } from '../../law/states/names';
import { local } from '../../planning/words/local';
import { range, sum } from '../../model/basics/vectors';
import { ladderWorthIn, ownedLadders, ownedLaddersWorth, partsOf, rungIn } from '../../model/products/owned';
import { accountIndex, balancesOf } from '../../model/lives/accounts';
import { hasBenefits, hasLateRecord } from '../../model/lives/benefits';
import { ownsHome } from '../../model/lives/home';
import { insuredYears } from '../../model/lives/insurance';
import { spendingRange } from '../../model/policy/guardrails';
import { places } from '../../model/policy/placing';
import { buysLater } from '../../model/products/quotes';
import { incomesOf } from '../../model/lives/household';
import { yearsOfWork } from '../../model/lives/employment';
import { INCOME_INPUTS, OWNED_INPUTS } from '../../model/plan/inputs';
import type { Expense, Income, Owned, Plan } from '../../model/plan/plan';
import { reserveOf } from '../../model/products/products';
import { ACCOUNT_NAMES } from '../../planning/what-to-live-on/ledger-columns';
import type { Outlook } from '../../planning/will-it-last/outlook';
import { householdText, leavingText, spendingText, strategyText } from '../../planning/words/method';
import { dollars, percent, rate, upperFirst } from '../../planning/words/numbers';
import { usesSearch } from '../../model/plan/engine';

type Topic = [topic: string, text: string];
type Parts = readonly (string | false)[];

const healthsOf = ({ couple, health, partnerHealth }: Plan) => (couple ? [health, partnerHealth] : [health]);

function flowText({ couple, tax }: Plan, flow: Income | Expense): string {
  const terms: Parts = [
    `${flow.name}: ${dollars(flow.amount)} a year at ages ${flow.fromAge}–${flow.toAge}`,
    flow.indexed ? 'rising with inflation' : 'flat',
    couple &&
      'owner' in flow &&
      `for ${INCOME_INPUTS.owner.options[flow.owner].toLowerCase()} with ${rate(flow.survivorShare)} to a survivor`,
    tax !== 'none' && flow.taxed !== 'none' && (flow.taxed === 'deductible' ? 'a gift to charity' : 'taxed'),
  ];
  return terms.filter(Boolean).join(', ');
}

/** A ladder's `amount` is only its largest rung, so it is told by the rungs that are still to come. */
function ownedText(plan: Plan, owned: Owned): string {
  const { kind, amount, fromAge, toAge } = owned;
  const name = owned.name || OWNED_INPUTS.kind.options[kind];
  if (kind !== 'ladder') return `${name}: ${dollars(amount)} a year from ${fromAge}`;
  const first = Math.max(fromAge, plan.age);
  if (toAge < first) return `${name}: all paid out`;
  const parts = partsOf(owned);
  const rungs = range(toAge + 1 - first).map((k) =>
    sum(parts.map((part) => rungIn(plan, part, first - plan.age + k))),
  );
  const pays = [...new Set([Math.min(...rungs), Math.max(...rungs)].map(dollars))].join(' to ');
  const worth = sum(parts.map((part) => ladderWorthIn(plan, part, -1)));
  return `${name}: worth ${dollars(worth)}, paying ${pays} a year at ages ${first}–${toAge}`;
}

function savings(plan: Plan): Parts {
  const ladders = ownedLaddersWorth(plan);
  const balances = balancesOf(plan);
  for (const ladder of ownedLadders(plan))
    balances[accountIndex(plan, ladder.account)] += ladderWorthIn(plan, ladder, -1);
  return [
    `${dollars(plan.savings + ladders)}${ladders > 0 ? ', with the TIPS that you own' : ''}`,
    ...balances.map(
      (amount, k) => plan.tax !== 'none' && amount > 0 && `${ACCOUNT_NAMES[k]} ${dollars(amount)}`,
    ),
  ];
}

function benefits(plan: Plan): Parts {
  const one = (whose: string, amount: number, claimed: boolean, age: number) =>
    `${whose} ${dollars(amount)} a month${claimed ? ', already received' : ` at full retirement age, claimed at ${age}`}`;
  if (!hasBenefits(plan)) return [];
  return [
    one('Yours', plan.benefit, plan.claimed, plan.claimAge),
    plan.couple && one('your partner’s', plan.partnerBenefit, plan.partnerClaimed, plan.partnerClaimAge),
    hasLateRecord(plan) &&
      one(
        'a late spouse’s',
        plan.lateBenefit,
        plan.survivorClaimed,
        Math.max(plan.age, plan.survivorClaimAge),
      ),
    plan.formerBenefit > 0 && `a former spouse’s ${dollars(plan.formerBenefit)} a month`,
    plan.benefitCut > 0 && `cut by ${rate(plan.benefitCut)} from ${plan.benefitCutYear}`,
  ];
}

function work(plan: Plan): Parts {
  const [own, partner] = yearsOfWork(plan);
  const paid = (pay: number) => (pay > 0 ? `, on ${dollars(pay)} a year` : '');
  return [
    own > 0 && `You work until ${plan.retirementAge}${paid(plan.pay)}`,
    partner > 0 && `Your partner works until ${plan.partnerRetirementAge}${paid(plan.partnerPay)}`,
    own + partner > 0 && `saving ${dollars(plan.yearlySaving)} a year`,
    plan.match + plan.partnerMatch > 0 && `employers add ${dollars(plan.match + plan.partnerMatch)}`,
  ];
}

function home(plan: Plan): Parts {
  if (!ownsHome(plan)) return [];
  const uses = {
    keep: 'kept',
    move: `sold at ${plan.moveAge} for one of ${dollars(plan.newHomeValue)}`,
    borrow: 'borrowed on if savings run out',
  };
  return [
    `Worth ${dollars(plan.homeValue)}`,
    plan.mortgage > 0 &&
      `${dollars(plan.mortgage)} owed at ${rate(plan.mortgageRate)} over ${plan.mortgageYears} years`,
    plan.reverseDebt > 0 && `${dollars(plan.reverseDebt)} owed on a reverse mortgage`,
    uses[plan.homePlan],
  ];
}

function taxes(plan: Plan): Parts {
  if (plan.tax === 'none') return ['None is modeled'];
  return [
    plan.tax === 'us'
      ? `US federal, and ${plan.state === 'flat' ? `${rate(plan.stateRate)} for the state` : STATE_NAMES[plan.state]}`
      : `${rate(plan.flatRate)} flat`,
    !places(plan) && `cost basis ${rate(plan.costBasis)}`,
    `heirs’ rate ${rate(plan.heirsRate)}`,
  ];
}

function quotes(plan: Plan): Parts {
  const whose = (key: 'annuityRate' | 'deferredRate') =>
    `${percent(plan[key], 2)}${plan.following.includes(key) ? ` (an estimate at the prices of ${PUBLISHED_QUOTES.date})` : ''}`;
  return [
    `Annuity ${whose('annuityRate')}, ${plan.annuityRise > 0 ? `rising ${rate(plan.annuityRise)} a year` : 'level'}, ${plan.couple && plan.annuityJoint ? 'joint' : 'single life'}`,
    plan.deferredAnnuity && `deferred annuity ${whose('deferredRate')} from age ${plan.deferredAge}`,
    buysLater(plan) && `later annuities at ${rate(plan.laterQuote)} of today’s quote for their age`,
    plan.ladder && `TIPS at ${rate(plan.ladderYield)} above inflation for ${plan.ladderYears} years`,
  ];
}

/** Each topic with what was assumed of it. One with nothing to say is left out. */
const told = (plan: Plan, topics: Record<string, Parts>) =>
  Object.entries(topics)
    .filter(([, parts]) => parts.some(Boolean))
    .map(([topic, parts]): Topic => [topic, `${upperFirst(local(plan, parts.filter(Boolean).join('; ')))}.`]);

export function assumptionsOf({ plan, assets }: Outlook): Topic[] {
  const topics: Record<string, Parts> = {
    Household: [
      householdText(plan),
      ...healthsOf(plan).map(
        (health, k) =>
          health !== 1 && `${['your', 'your partner’s'][k]} risk of dying ${rate(health)} of the average`,
      ),
      `planned for ${plan.horizon} years from ${plan.startYear}`,
    ],
    Work: work(plan),
    'Health insurance': [
      insuredYears(plan).to > 0 &&
        `From the marketplace until 65, at a full price of ${dollars(plan.premium)} a year at today’s ages`,
    ],
    Home: home(plan),
    Savings: [
      ...savings(plan),
      plan.inheritedIra > 0 && `your IRAs include ${dollars(plan.inheritedIra)} from a parent`,
      plan.hsa > 0 && `the Roth includes ${dollars(plan.hsa)} in an HSA`,
    ],
    Spending: [
      spendingText(plan),
      plan.extraSpending > 0 && `${dollars(plan.extraSpending)} more until ${plan.extraUntil}`,
      plan.spendingDrift !== 0 && `changing by ${rate(plan.spendingDrift)} a year from 75`,
      spendingRange(plan).least < spendingRange(plan).most &&
        `adapting from ${rate(plan.leastSpending)} to ${rate(plan.mostSpending)} of that`,
      plan.couple && `${rate(plan.survivorSpending)} of that for a survivor`,
      `income above it is ${plan.saveSurplus ? 'saved' : 'not saved'}`,
    ],
    Estate: [leavingText(plan)],
    'Social Security': benefits(plan),
    'Other income': incomesOf(plan).map((flow) => flowText(plan, flow)),
    'Already owned': plan.owned.map((one) => ownedText(plan, one)),
    'Listed expenses': plan.expenses.map((flow) => flowText(plan, flow)),
    Tax: taxes(plan),
    Returns: [
      `A year, after inflation: ${realReturns(historyOf(plan), plan)
        .map((real, i) => `${assets[i].name} ${percent(real, 1)}`)
        .join(', ')}`,
      plan.shift > 0 && `less ${rate(plan.shift)} for pessimism`,
      `funds’ cost ${rate(plan.fee)}`,
      plan.adviserFee > 0 && `adviser’s fee ${rate(plan.adviserFee)}`,
    ],
  };
  return told(plan, topics);
}

export function methodOf({ plan, years, assets }: Outlook): Topic[] {
  return told(plan, {
    Lives: [
      `Risk of dying ${healthsOf(plan).map(rate).join(' and ')} of the ${plan.lifeTable.slice(-4)} table`,
    ],
    Estate: [
      usesSearch(plan) &&
        plan.estateHalves > 0 &&
        `A further dollar counts half at ${dollars(plan.legacy + plan.estateHalves * plan.spending)}`,
    ],
    Quotes: quotes(plan),
    Limits: [
      `Annuities ${rate(plan.annuityLimit)}`,
      reserveOf(plan) > 0 && `${plan.reserveYears} years of spending outside them`,
      plan.mostInStocks < 1 && `stocks ${rate(plan.mostInStocks)}`,
      plan.mostInOneStock < 1 && `one kind of stock ${percent(plan.mostInOneStock)}`,
      ...assets.map(({ id, name }) => plan.assetLimits[id] < 1 && `${name} ${rate(plan.assetLimits[id])}`),
    ],
    Markets: [
      `${years.join('–')}, less ${rate(plan.shift)} a year, drawn ${plan.blockLength > 1 ? `${plan.blockLength} years` : 'a year'} at a time`,
      plan.forecast && `centered on ${SURVEY.name} and the TIPS yield, or as typed`,
      `inflation ${plan.drawInflation ? `from ${inflationOf(plan).name}${plan.forecast ? `, centered on ${rate(plan.expectedInflation)}` : ''}` : rate(plan.inflation)}`,
    ],
    Model: [
      strategyText(plan),
      plan.penalty === 'lifetime'
        ? `safety ${plan.safety}`
        : `κ ${plan.kappa}, growing ${rate(plan.kappaGrowth)}`,
      plan.strategy === 'paper' &&
        `λ ${plan.lambda}; σ ${plan.sigma}; m ${plan.window}; α ${rate(plan.turnover)}`,
      `seed ${plan.seed}`,
    ],
  });
}

export function limitsOf(plan: Plan): string[] {
  const { tax, strategy, forecast } = plan;
  const steady = usesSearch(plan);
  return [
    `Trading costs${plan.care ? '' : ', care costs beyond your entered expenses,'} and the chance that an insurer fails are not modeled.`,
    tax === 'us' &&
      `The tax leaves out itemized deductions other than care, the alternative minimum tax, local taxes${steady ? ' and the choice of lots to sell' : ' and any tax on rebalancing'}. The law is taken to stay as it is.`,
    tax === 'none' && 'No tax is modeled.',
    `Futures are reshuffled years of the history${forecast ? ', centered on a forecast that may well be wrong' : ''}. Anything worse than that, less your pessimism, is not in them.`,
    'Spending changes only as the rules say, and all money changes hands at the end of each year.',
    !steady &&
      strategy === 'paper' &&
      'The paper’s plan is fitted to a few random futures. Another sample can give a very different annuity and mix.',
  ].filter((limit) => limit !== false);
}

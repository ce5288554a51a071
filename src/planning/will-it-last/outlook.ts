import { yearsOf } from '../../data/setup';
import type { Thresholds } from '../../model/policy/guardrails';
import type { Asset, YearSpan } from '../../model/markets/history';
import { heldToday, ledgerPath, type Ledger, type LedgerYear } from '../../model/ledger';
import { mixRuleOf } from '../../model/ledger/adaptive-mix';
import type { YearEnd } from '../../model/ledger/year-end';
import { adapts, type MixRule } from '../../model/policy/adapting';
import { GuardrailSchedule } from '../../model/ledger/guardrail-schedule';
import { stockShare } from '../../model/markets/limits';
import { isShort, measure, type Measures } from '../../model/measures';
import type { Plan } from '../../model/plan/plan';
import { startingMix, type Start } from '../../model/policy/policy';
import { quantile, range, sum } from '../../model/basics/vectors';
import { amountsOf, PERCENTILES, type Amounts, type Money } from './amounts';
import { cutsOf, type Cuts } from './cuts';
import { rankedFutures, type Future, type FutureKind } from './futures';
import { chanceOfLegacy } from './legacy';
import { medianEstateOf } from './median-estate';
import { payersOf, type Payers } from './payers';
import { yearEndsOf } from './rules';
import { savingsOf, type SavingsByAge } from './savings';
import { expectedInflation } from '../../model/markets/inflation';
import { ownedLaddersWorth } from '../../model/products/owned';
import { expectedCare } from '../../model/lives/care';
import { peopleOf } from '../../model/plan/people';

export type { Amounts, Money };

/** What following a policy leads to, over all the test scenarios. */
export interface Outlook extends Required<Start> {
  /** With the search's choices filled in. */
  readonly plan: Plan;
  /** How its terms had to differ from those asked for. */
  readonly adjusted: readonly string[];
  /** Whether it is rebalanced every year: to today's mix, or as `adapting` says. */
  readonly rebalances: boolean;
  readonly assets: readonly Asset[];
  /** By asset: whether it counts as a stock. */
  readonly risky: readonly boolean[];
  /** The share of the funds that the plan wants in stocks today, after tax. `mix` is what is held. */
  readonly wantedStocks: number;
  readonly years: YearSpan;
  readonly measures: Measures;
  readonly cuts: Cuts;
  /** If the plan reacts: its lines by year while nobody has died, and the most of the savings for one year's annuity. */
  readonly guardrails?: { readonly lines: readonly Thresholds[]; readonly share: number };
  readonly adapting?: MixRule;
  /** The years for which rules are worth giving. */
  readonly reach: number;
  /** By year: whether most futures convert to a Roth. */
  readonly converts: readonly boolean[];
  /** If care is counted: your own chance of paying for it and its mean cost, and the chance that any of the household's falls to Medicaid. */
  readonly care?: {
    readonly chanceOfPaying: number;
    readonly meanCost: number;
    readonly chanceOfMedicaid: number;
  };
  readonly chanceOfLegacy?: number;
  /** Turns the lines into future money, roughly. */
  readonly inflation: number;
  /** In today's money. The mean is pulled far above it by a few lucky futures. */
  readonly medianEstate: number;
  /** With a home: its median worth at death after its debts, and the chance of needing it while alive. */
  readonly home?: { readonly equity: number; readonly chance: number };
  /** The first year of the test future in which it is most ordinary. */
  readonly firstYear: LedgerYear;
  /** The price level at its end, and how it would end at other levels of savings. */
  readonly firstPrices: number;
  readonly yearEnds: readonly YearEnd[];
  readonly futures: Record<FutureKind, Future>;
  readonly amounts: Record<Money, Amounts>;
  readonly payers: Payers;
  readonly savings: Record<Money, SavingsByAge>;
  /** Chances at the end of each year. They sum to 1. */
  readonly fates: Record<'funded' | 'short' | 'dead', number[]>;
  /** The chance of being alive at the horizon, beyond which nothing is planned. */
  readonly outlives: number;
  /** Mean purchases plus sales a year, as a share of the portfolio, over the years in which there is one. */
  readonly turnover: number;
}

/**
 * Today's savings and the stocks in them, once the purchases are made. Savings are the funds and all TIPS ladders at
 * their worth, and never an annuity. Every share in stocks that is shown has this base.
 */
export function savingsToday({ plan, holdings, risky, ladderCost }: Outlook) {
  return {
    savings: sum(holdings) + ladderCost + ownedLaddersWorth(plan),
    stocks: sum(holdings.filter((_, i) => risky[i])),
  };
}

export function turnoverOf({ value, sales, saved, traded }: Ledger): number {
  let [total, years] = [0, 0];
  for (let cell = 0; cell < value.length; cell++) {
    const end = value[cell] - sales[cell] + saved[cell];
    if (end <= 0) continue;
    total += traded[cell] / end;
    years++;
  }
  return years > 0 ? total / years : 0;
}

/** The scenario whose first year is nearest to the median in both returns and inflation, with no death or care in it or the next if that can be. */
function ordinaryStart({ world: { draws, prices, courseOf }, value, careFrom }: Ledger): number {
  const distances = Float64Array.from(courseOf, ({ first }, s) =>
    Number((first && first.t < 2) || careFrom[s] < 2),
  );
  for (const amounts of [value, prices]) {
    const first = distances.map((_, s) => amounts[s * draws.horizon]);
    const median = quantile(first.toSorted(), 0.5);
    if (median > 0) first.forEach((amount, s) => (distances[s] += Math.abs(amount / median - 1)));
  }
  return distances.reduce((best, distance, s) => (distance < distances[best] ? s : best), 0);
}

/** By year: the chance of being short, given that someone is alive. */
function shortWhileAlive(ledger: Ledger): number[] {
  const { draws, courseOf } = ledger.world;
  const [short, living] = [0, 1].map(() => new Float64Array(draws.horizon));
  for (let s = 0, cell = 0; s < draws.count; s++) {
    const { alive } = courseOf[s];
    for (let t = 0; t < draws.horizon; t++, cell++) {
      living[t] += alive[t];
      if (isShort(ledger, cell)) short[t] += alive[t];
    }
  }
  return Array.from(short, (total, t) => (total > 0 ? total / living[t] : 0));
}

function convertingYears({ world: { draws }, converted }: Ledger): boolean[] {
  const futures = new Float64Array(draws.horizon);
  for (let cell = 0; cell < converted.length; cell++)
    if (converted[cell] >= 1) futures[cell % draws.horizon]++;
  return Array.from(futures, (count) => count >= draws.count / 2);
}

function rulesOf({ world, policy }: Ledger): Pick<Outlook, 'guardrails' | 'adapting'> {
  if (policy.reaction?.kind !== 'guardrails') return {};
  const schedule = new GuardrailSchedule(world, policy, policy.reaction, world.draws.horizon);
  const adapting =
    adapts(world.plan) && policy.kind === 'mix' ? mixRuleOf(world, policy, schedule) : undefined;
  return { guardrails: { lines: schedule.together, share: policy.reaction.share }, adapting };
}

/** The years through which the whole household still lives with more than this chance. */
const IN_REACH = 0.1;

function reachOf({ fates }: Ledger['world']): number {
  const together = (t: number) =>
    sum(fates.map(({ chance, first, alive }) => (first && first.t <= t ? 0 : chance * alive[t])));
  return range(fates[0].alive.length).filter((t) => together(t) > IN_REACH).length;
}

/** It is needed when it is borrowed on, or when the essentials cannot be met without it. */
function homeOf(ledger: Ledger): Outlook['home'] {
  const { world, home, shortfall, estate, costs } = ledger;
  if (!home) return undefined;
  const needed =
    world.plan.homePlan === 'borrow' ? shortfall.map((short, cell) => short + home.raised[cell]) : shortfall;
  return {
    equity: medianEstateOf({ world, estate: home.equity }),
    chance: measure({ world, estate, costs, shortfall: needed }).chanceShort.mean,
  };
}

export function outlookOf(ledger: Ledger): Outlook {
  const { world, policy } = ledger;
  const { plan, history, mortality } = world;
  const alive = [...mortality.alive];
  const short = shortWhileAlive(ledger);
  const holdings = heldToday(ledger);
  const ordinary = ordinaryStart(ledger);
  return {
    plan,
    adjusted: world.adjusted,
    rebalances: policy.kind === 'mix',
    assets: history.assets,
    years: yearsOf(history),
    risky: world.mixLimits.risky,
    annuityPremium: policy.annuityPremium,
    deferredPremium: policy.deferredPremium ?? 0,
    ladderCost: policy.ladderCost ?? 0,
    holdings,
    mix: startingMix({ ...policy, holdings }),
    wantedStocks: stockShare(world.mixLimits, startingMix(policy)),
    measures: measure(ledger),
    cuts: cutsOf(ledger, PERCENTILES),
    ...rulesOf(ledger),
    converts: convertingYears(ledger),
    care: plan.care
      ? {
          ...expectedCare(plan, world.lifeTable, peopleOf(plan)[0]),
          chanceOfMedicaid: ledger.chanceOfMedicaid,
        }
      : undefined,
    chanceOfLegacy: chanceOfLegacy(ledger),
    inflation: expectedInflation(plan),
    medianEstate: medianEstateOf(ledger),
    home: homeOf(ledger),
    firstYear: ledgerPath(ledger, ordinary, 1)[0],
    firstPrices: world.prices[ordinary * world.draws.horizon],
    yearEnds: yearEndsOf(ledger, ordinary),
    reach: reachOf(world),
    futures: rankedFutures(ledger),
    amounts: amountsOf(ledger),
    payers: payersOf(ledger),
    savings: savingsOf(ledger),
    fates: {
      funded: alive.map((chance, t) => chance * (1 - short[t])),
      short: alive.map((chance, t) => chance * short[t]),
      dead: alive.map((chance) => 1 - chance),
    },
    outlives: alive[alive.length - 1],
    turnover: turnoverOf(ledger),
  };
}

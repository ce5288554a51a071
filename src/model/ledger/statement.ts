import { stockShare } from '../markets/limits';
import { TAXABLE } from '../lives/accounts';
import { places } from '../policy/placing';
import { feeOf, type Stage } from '../world';
import { range, sum } from '../basics/vectors';
import { byAccount, matchOf, openingBalances, openingOf, salesOf, savedIn } from './balances';
import type { Ledger } from './follow';
import { marginalRate } from './tax';
import { costOf } from './taxable';
import { Walk } from './walk';
import type { Sheltered } from './bought';
import { dueOnPurchases, paidByAnnuities } from './distributions';
import type { Year } from './year';
import type { AccountYear, CashYear, LedgerYear, TaxYear, TradesYear } from './statement-rows';
import { benefitsLost } from './receipts';

/** For the older person's tax-deferred account and the younger's. */
function distributionsIn(year: Year) {
  const { filing, bought } = year;
  const of = (share: number, opening: number, sheltered: Sheltered, later: number) => ({
    distribution: share * opening + dueOnPurchases(year, share, sheltered),
    fromAnnuities: share > 0 ? paidByAnnuities(year, share, sheltered, later) : 0,
  });
  return [
    of(filing.olderRequired, year.olderOpening - year.olderInherited, bought.older, year.olderLaterAnnuity),
    of(
      filing.youngerRequired,
      year.youngerOpening - year.youngerInherited,
      bought.younger,
      year.youngerLaterAnnuity,
    ),
  ];
}

function accountsIn({ year, later, portfolio, gifts }: Walk, stocks: number): AccountYear[] {
  const ofIras = ([older, younger]: readonly number[] = [0, 0]) => byAccount(year, 0, older, younger, 0);
  const distributions = distributionsIn(year);
  const distribution = ofIras(distributions.map((one) => one.distribution));
  const fromAnnuities = ofIras(distributions.map((one) => one.fromAnnuities));
  const given = ofIras(gifts?.given);
  const earmarked = byAccount(year, 0, year.olderEarmarked, year.youngerEarmarked, year.rothEarmarked);
  const matched = byAccount(year, ...matchOf(year), 0);
  const { placement } = portfolio;
  const { olderConverted, youngerConverted } = year;
  const paid = year.annuitised > 0 ? later?.paid : undefined;
  const required = ofIras([year.olderRequired, year.youngerRequired]);
  const taken = byAccount(year, year.taxableTaken, year.olderTaken, year.youngerTaken, year.rothTaken);
  const converted = byAccount(
    year,
    0,
    0 - olderConverted,
    0 - youngerConverted,
    olderConverted + youngerConverted,
  );
  const annuitised = paid && byAccount(year, paid.taxable, paid.older, paid.younger, paid.roth);
  const end = byAccount(year, year.taxable, year.older, year.younger, year.roth);
  const growth = byAccount(
    year,
    year.taxableGrowth,
    year.deferredGrowth,
    year.deferredGrowth,
    year.rothGrowth,
  );
  const saved =
    year.sheltered > 0
      ? byAccount(year, year.saved, year.olderSaving, year.youngerSaving, year.rothSaving)
      : [year.saved, 0, 0, 0];
  const shares = placement && [0, placement.deferred, placement.deferred, placement.roth];
  return openingBalances(year).map((start, k) => ({
    start,
    stocks: placement && k === TAXABLE ? placement.taxable : start * (shares?.[k] ?? stocks),
    growth: start * (growth[k] - 1),
    required: required[k],
    withdrawn: required[k] + earmarked[k] + taken[k],
    matured: year.bought.rungs[k] * year.prices,
    distribution: distribution[k],
    fromAnnuities: fromAnnuities[k],
    given: given[k],
    converted: converted[k],
    saved: saved[k] + matched[k],
    matched: matched[k],
    annuitised: annuitised?.[k] ?? 0,
    end: end[k],
  }));
}

function tradesIn({ year, portfolio: { placement } }: Walk): TradesYear | undefined {
  if (!placement) return undefined;
  const { bought, kept } = placement;
  return { bought, kept: kept > 0, over: year.overLimit > 0, endStocks: year.taxable - year.safe };
}

function taxesIn({ year }: Walk): TaxYear {
  const { form, federal, state, medicare, payroll, earlyPenalty, benchmark, premium, cover } = year;
  return {
    form: { ...form },
    lines: { ...federal },
    state: state.tax,
    facts: { ...state },
    wages: year.wages,
    treasuryInterest: state.treasuryInterest,
    payroll,
    premium,
    credit: cover === 'credit' ? benchmark - premium : 0,
    medicaid: benchmark > 0 && cover === 'medicaid',
    medicare,
    earlyPenalty,
    marginalRate: marginalRate(year),
    basis: costOf(year),
  };
}

function cashIn({ year, house }: Walk): CashYear {
  const [annuities, rungs] = [year.flows.owned.all, year.flows.ownedRungs * year.prices];
  const match = year.flows.match * year.prices;
  return {
    income: year.income - annuities - rungs + match,
    benefits: year.flows.benefits * year.prices - benefitsLost(year),
    match,
    mortgage: house?.payment ?? 0,
    care: year.care,
    trim: year.trim,
    home: year.home,
    annuity: year.annuities + annuities,
    ladder: year.ladder + rungs,
    sales: salesOf(year),
    shortfall: year.shortfall,
    spending: year.spending,
    tax: year.tax,
    saved: savedIn(year),
  };
}

function allIn(walk: Walk, { plan, mixLimits }: Stage): LedgerYear {
  const { year, sides } = walk;
  const { contribution, unspent, annuitised, end, estate } = year;
  const start = openingOf(year);
  const beforeFees = year.value / (1 - feeOf(plan));
  return {
    ...cashIn(walk),
    ...{ contribution, unspent, annuitised, end, estate },
    deferredAnnuity: year.annuitant ? year.bought.deferredAnnuity : 0,
    start,
    growth: beforeFees - start,
    fees: beforeFees - year.value,
    fromInherited: sides?.fromInherited ?? 0,
    fromHsa: sides?.fromHsa ?? 0,
    inheritedIra: sides?.inherited ?? 0,
    hsa: sides?.hsa ?? 0,
    careFromMedicaid: year.careFromMedicaid,
    medicarePremium: year.flows.medicarePremium * year.prices,
    ladderFee: year.ladderFee,
    homeEquity: walk.house?.equity ?? 0,
    mix: [...walk.portfolio.mixIn(year)],
    accounts: accountsIn(walk, stockShare(mixLimits, walk.portfolio.mixIn(year))),
    trades: tradesIn(walk),
    tradeGains: year.terms.taxed ? year.firstDayGains : 0,
    taxes: year.terms.taxed ? taxesIn(walk) : undefined,
  };
}

type Followed = Pick<Ledger, 'world' | 'policy' | 'signals'>;

function lived<Row>(
  { world, policy, signals }: Followed,
  scenario: number,
  years: number,
  row: (walk: Walk) => Row,
): Row[] {
  const walk = new Walk(world, world.draws, policy, signals);
  walk.begin(scenario);
  return range(years).map(() => {
    walk.live();
    return row(walk);
  });
}

/** One scenario of the ledger, year by year. */
export function ledgerPath(
  ledger: Followed,
  scenario: number,
  years = ledger.world.draws.horizon,
): LedgerYear[] {
  return lived(ledger, scenario, years, (walk) => allIn(walk, ledger.world));
}

/** By asset: the dollars that are held today. Placing makes them differ from the policy's mix, which is after tax. */
export function heldToday({ world, policy }: Omit<Followed, 'signals'>): readonly number[] {
  if (!places(world.plan)) return policy.holdings;
  const [mix] = lived({ world, policy, signals: [] }, 0, 1, ({ portfolio, year }) => [
    ...portfolio.mixIn(year),
  ]);
  return mix.map((share) => share * sum(policy.holdings));
}

export function cashPath(ledger: Followed, scenario: number): CashYear[] {
  return lived(ledger, scenario, ledger.world.draws.horizon, cashIn);
}

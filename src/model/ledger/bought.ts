import { accountIndex, TAXABLE } from '../lives/accounts';
import { ladderWorthIn, ownedLadders, rungIn } from '../products/owned';
import type { Plan } from '../plan/plan';
import { purchasesOf, type Policy } from '../policy/policy';
import { ANNUITY, annuityTerms, DEFERRED_ANNUITY, deferredTerms, isQlac, LADDER } from '../products/products';
import { allowFractions, flag, listOf, type Flag } from '../basics/records';
import type { Stage } from '../world';
import type { Terms } from './terms';

/** The part of a year's purchases that belongs to one tax-deferred account. */
export class Sheltered {
  rung = 0;
  /** The ladder at the year's start. */
  ladder = 0;
  /** Annuities' payments, and those that count towards a required distribution. */
  ordinary = 0;
  annuities = 0;
  /** In the first year: money just spent on annuities. It was in the account on 31 December, so a distribution is due on it. */
  committed = 0;

  constructor(readonly account: number) {}
}

/** What today's purchases bring in one year, with all that owned ladders bring but their cash. The annuities' amounts are flat, and the ladder's are in today's money. */
export class Bought {
  /** From both annuities, and from the deferred one. */
  annuities = 0;
  deferredAnnuity = 0;
  /** The annuities' payments from tax-deferred money, and the taxed part of those from taxable money. */
  ordinary = 0;
  nonqualified = 0;
  /** The year's rung of the ladder that is bought today, and that with the rungs of owned ladders. */
  rung = 0;
  allRungs = 0;
  /** The year's rungs as a share of all that is unspent, and the rungs that are left after them. */
  rungShare = 0;
  rungsLeft = 0;
  /** As the mix counts them: the ladders at the year's start, and at its end without its rungs. */
  countedBefore = 0;
  countedLeft = 0;
  /** The unspent rungs, this year's included, after the heirs' tax. */
  estate = 0;
  heirsTax = 0;
  /** What the taxable account's rungs are worth at the year's start and at its end. */
  taxableBefore = 0;
  taxableAfter = 0;
  /** Whether it has anything to declare. */
  any: Flag = 0;
  /** By account: the year's rungs and those that are left after them, owned ones included. */
  readonly rungs = [0, 0, 0, 0];
  readonly left = [0, 0, 0, 0];
  readonly older: Sheltered;
  readonly younger: Sheltered;

  constructor({ older, younger }: Pick<Terms, 'older' | 'younger'>) {
    this.older = new Sheltered(older);
    this.younger = new Sheltered(younger);
  }
}

allowFractions(new Sheltered(0), 'account');
allowFractions(new Bought({ older: 0, younger: 0 }), 'any');

/** Adds the ladders that were already owned. */
function addOwned(bought: Bought, plan: Plan, terms: Terms, t: number): void {
  let due = bought.rung;
  for (const ladder of ownedLadders(plan)) {
    const account = accountIndex(plan, ladder.account);
    const [rung, worth] = [rungIn(plan, ladder, t), ladderWorthIn(plan, ladder, t)];
    const opening = ladderWorthIn(plan, ladder, t - 1) - (t > 0 ? rungIn(plan, ladder, t - 1) : 0);
    const sheltered = account === terms.older ? bought.older : account === terms.younger && bought.younger;
    due += rung;
    bought.rungs[account] += rung;
    bought.left[account] += worth - rung;
    bought.rungsLeft += worth - rung;
    const counts = sheltered ? 1 - terms.deferredTax : 1;
    bought.countedBefore += counts * opening;
    bought.countedLeft += counts * (worth - rung);
    bought.estate += sheltered ? worth * (1 - terms.heirsRate) : worth;
    if (sheltered) {
      sheltered.rung += rung;
      sheltered.ladder += opening;
    } else if (account === TAXABLE) {
      bought.taxableBefore += opening;
      bought.taxableAfter += worth;
    }
    bought.rungShare = bought.rungsLeft > 0 ? due / (due + bought.rungsLeft) : 1;
  }
}

export function boughtByYear({ plan, products }: Stage, terms: Terms, policy: Policy): Bought[] {
  const prices = new Float64Array(purchasesOf(policy));
  const paidBy = (account: number) => prices.map((price, k) => products[k].funding[account] * price);
  const [taxable, older, younger] = [TAXABLE, terms.older, terms.younger].map(paidBy);
  const { pays, worth } = products[LADDER];
  const funding = new Float64Array(products[LADDER].funding);
  // A QLAC's payments do not count towards a required distribution.
  const annuities = [annuityTerms(plan), deferredTerms(plan)];
  const [olderCounts, youngerCounts] = [terms.older, terms.younger].map(
    (account) => new Float64Array(annuities.map((one) => Number(!isQlac(plan, account, one)))),
  );
  const owns = plan.owned.length > 0;
  return listOf(terms.horizon, (t) => {
    const bought = new Bought(terms);
    const opening = t === 0 ? 1 : worth[t - 1] - pays[t - 1];
    bought.deferredAnnuity = prices[DEFERRED_ANNUITY] * products[DEFERRED_ANNUITY].pays[t];
    bought.annuities = prices[ANNUITY] * products[ANNUITY].pays[t] + bought.deferredAnnuity;
    for (let owner = 0; owner < 2; owner++) {
      const sheltered = owner === 0 ? bought.older : bought.younger;
      const paid = owner === 0 ? older : younger;
      const counts = owner === 0 ? olderCounts : youngerCounts;
      sheltered.rung = paid[LADDER] * pays[t];
      sheltered.ladder = paid[LADDER] * opening;
      for (let k = ANNUITY; k <= DEFERRED_ANNUITY; k++) {
        bought.ordinary += paid[k] * products[k].pays[t];
        sheltered.ordinary += paid[k] * products[k].pays[t];
        sheltered.annuities += counts[k] * paid[k] * products[k].pays[t];
        if (t === 0) sheltered.committed += paid[k];
      }
    }
    for (let k = ANNUITY; k <= DEFERRED_ANNUITY; k++)
      bought.nonqualified += taxable[k] * (products[k].pays[t] - products[k].excluded[t]);
    bought.rung = prices[LADDER] * pays[t];
    bought.rungShare = worth[t] > 0 ? pays[t] / worth[t] : 1;
    bought.rungsLeft = prices[LADDER] * (worth[t] - pays[t]);
    for (let account = 0; account < funding.length; account++) {
      bought.rungs[account] = funding[account] * bought.rung;
      bought.left[account] = funding[account] * bought.rungsLeft;
    }
    bought.estate = worth[t] * (prices[LADDER] - terms.heirsRate * (older[LADDER] + younger[LADDER]));
    bought.taxableBefore = taxable[LADDER] * opening;
    bought.taxableAfter = taxable[LADDER] * worth[t];
    const counted = prices[LADDER] - terms.deferredTax * (older[LADDER] + younger[LADDER]);
    bought.countedBefore = counted * opening;
    bought.countedLeft = counted * (worth[t] - pays[t]);
    if (owns) addOwned(bought, plan, terms, t);
    for (const rung of bought.rungs) bought.allRungs += rung;
    bought.heirsTax = bought.allRungs + bought.rungsLeft - bought.estate;
    bought.any = flag(
      t === 0 || bought.annuities + bought.estate + bought.older.rung + bought.younger.rung > 0,
    );
    return bought;
  });
}

/** Hands the checker a printed plan, with what its owner and their broker would know, and sets its balances against the ledger's. */

import { OUTSTANDING_TIPS, REFERENCE_CPI } from '../../data/tables/tips';
import { sum } from '../../model/basics/vectors';
import { ACCOUNTS, accountIndex, balancesOf, DEFERRED, ROTH, TAXABLE } from '../../model/lives/accounts';
import { peopleOf } from '../../model/plan/people';
import type { Plan } from '../../model/plan/plan';
import { ownedLadders, rungIn } from '../../model/products/owned';
import type { World } from '../../model/world';
import type { Outlook } from '../../planning/will-it-last/outlook';
import { accountHeading, accountWords, holdingName } from '../../planning/words/accounts';
import { local } from '../../planning/words/local';
import { INHERITED_IRA, HSA } from '../../planning/words/money';
import { followForAYear, type Account, type Market } from './checker';

/** The printed purchases are rounded to about this share of savings, and TIPS come in bonds of up to this many dollars. */
const ROUNDING = { share: 0.005, bond: 1600 };

function ownerOf(plan: Plan, account: number): Account['owner'] {
  const people = peopleOf(plan);
  const own = people.at(account - DEFERRED);
  const { age, birthMonth, ruleOf55, workplace, yearsOfWork } = own ?? people[0];
  return {
    birthYear: plan.startYear - age,
    birthMonth,
    hasYoungSpouse: people.some((other) => other.age < age - 10),
    owesNoPenalty: ruleOf55 || !own,
    workplace: own ? workplace : 0,
    stillWorks: yearsOfWork > 0,
  };
}

function accountsOf({ plan, firstPrices }: Outlook): Account[] {
  const within: Record<number, Account['within']> = {
    [DEFERRED]: { name: INHERITED_IRA, balance: plan.inheritedIra },
    [ROTH]: { name: HSA, balance: plan.hsa },
  };
  return balancesOf(plan).map((balance, k) => {
    const kind = k === TAXABLE ? 'taxable' : k === ROTH ? 'roth' : 'ira';
    const ladders = ownedLadders(plan).filter(({ account }) => accountIndex(plan, account) === k);
    const matches = peopleOf(plan).map(({ who, match, yearsOfWork }) =>
      yearsOfWork > 0 && accountIndex(plan, ACCOUNTS[DEFERRED + who]) === k ? match : 0,
    );
    const isUsed = plan.tax !== 'none' || k === TAXABLE;
    return {
      name: isUsed ? local(plan, accountWords(plan, ACCOUNTS[k])) : 'no account',
      heading: isUsed ? accountHeading(plan, k) : 'No account',
      kind,
      balance,
      within: plan.tax === 'us' ? within[k] : undefined,
      arriving: firstPrices * (sum(ladders.map((ladder) => rungIn(plan, ladder, 0))) + sum(matches)),
      owner: kind === 'ira' && plan.tax === 'us' && balance > 0 ? ownerOf(plan, k) : undefined,
    };
  });
}

/** The row of history that stands for the ordinary year that the steps are for. */
export const ordinaryRow = ({ firstPrices }: Outlook, { draws, prices }: World) =>
  draws.rows[prices.findIndex((level, cell) => cell % draws.horizon === 0 && level === firstPrices)];

function marketOf({ plan, assets, firstPrices }: Outlook, { growth }: World, row: number): Market {
  const cpi =
    REFERENCE_CPI.level * (1 + plan.expectedInflation) ** (plan.startYear - REFERENCE_CPI.year) * firstPrices;
  return {
    year: plan.startYear,
    growth: Object.fromEntries(
      assets.map((asset, i) => [holdingName(asset, plan), growth[row * assets.length + i]]),
    ),
    tips: Object.fromEntries(
      OUTSTANDING_TIPS.map(([cusip, year, , percent, base]) => [
        cusip,
        { year, coupon: percent / 100, principal: (1000 * cpi) / base },
      ]),
    ),
  };
}

/** What goes wrong for someone who does as `printed` says, and the most by which an account then differs from the ledger's. */
export function followed(printed: string, outlook: Outlook, world: World): { faults: string[]; gap: number } {
  const accounts = accountsOf(outlook);
  const market = marketOf(outlook, world, ordinaryRow(outlook, world));
  const { funds, faults } = followForAYear(printed, accounts, market);
  // An annuity that the rules call for is bought after the year's last step.
  const gaps = outlook.firstYear.accounts.map(({ end, annuitised }, k) => funds[k] - end - annuitised);
  const most = ROUNDING.share * outlook.plan.savings + ROUNDING.bond;
  const apart = gaps.flatMap((gap, k) =>
    Math.abs(gap) <= most ? [] : `${accounts[k].name} ends ${Math.round(gap)} from the ledger`,
  );
  return { faults: [...faults, ...apart], gap: Math.max(...gaps.map(Math.abs)) };
}

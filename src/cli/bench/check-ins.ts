/** A household that follows its plan through history, and checks in at each year's end. */

import { setupOf } from '../../data/setup';
import { ACCOUNTS, DEFERRED, ROTH, TAXABLE } from '../../model/lives/accounts';
import { givenDraws } from '../../model/markets/draws';
import { InputError } from '../../model/basics/errors';
import { ledgerPath } from '../../model/ledger';
import type { FirstDeath } from '../../model/lives/mortality';
import type { Plan } from '../../model/plan/plan';
import { purchasesOf, type Policy } from '../../model/policy/policy';
import { ANNUITY } from '../../model/products/products';
import { range, sum } from '../../model/basics/vectors';
import { stageOf } from '../../model/world';
import { newPlan } from '../../planning/checking-in/calendar';
import { carried, withBalances } from '../../planning/checking-in/carrying';
import { checkedIn } from '../../planning/checking-in/check-in';
import { asOwned } from '../../planning/checking-in/purchases';
import { stepsToAsk, type Step } from '../../planning/checking-in/steps';
import { ledgerOn } from '../../planning/solving/worlds';
import type { Highs } from '../../solver/highs';
import { answered, print } from './measuring';
import { lossCarriedOver } from '../../law/income-tax';
import { scheduleOf } from '../../law/schedule';

const CHECK_INS = 10;

/** The ledger of a plan whose choices are made, through history from a year, with a first death if one is given. */
export function lived(plan: Plan, policy: Policy, from: number, death?: FirstDeath) {
  const setup = setupOf(plan);
  const { years } = setup.history;
  if (!years.includes(from))
    throw new InputError(`The history runs from ${years[0]} to ${years.at(-1)}, and has no year ${from}.`);
  const { fates, cumulative } = stageOf(setup);
  const fate = fates.findIndex(({ first }) => first?.t === death?.t && first?.who === death?.who);
  const rows = range(plan.horizon).map((t) => (years.indexOf(from) + t) % years.length);
  const luck = Float64Array.of(cumulative[fate] - fates[fate].chance / 2);
  const ledger = ledgerOn(setup, policy, { ...givenDraws([rows], plan.horizon), luck });
  return {
    plan,
    policy,
    years: ledgerPath(ledger, 0),
    world: ledger.world,
    dead: death?.t === 0 ? death.who : undefined,
  };
}

/** Checks in with every step taken, and with what statements and a tax return would say of the first year. */
export function afterYear(
  asked: Plan,
  { plan, policy, years: [year], world, dead }: ReturnType<typeof lived>,
): Plan {
  const advised = { ...policy, plan };
  const due: Partial<Record<Step, boolean>> = {
    claim: plan.claimAge <= plan.age,
    partnerClaim: plan.partnerClaimAge <= plan.partnerAge,
    survivorClaim: plan.survivorClaimAge <= plan.age,
  };
  const taken = stepsToAsk(advised, 1)
    .map(({ step }) => step)
    .filter((step) => due[step] ?? true);
  const [rise] = world.prices;
  const ends = year.accounts.map(({ end }) => Math.max(0, end));
  const next = carried(asked, advised, { years: 1, rise, taken, dead });
  const annuityRate = world.laterQuotes[0]?.[0]?.rate ?? 0;
  const later = year.accounts.flatMap(({ annuitised }, k) =>
    annuitised > 0 ? asOwned({ ...next, annuityRate, annuityAccount: ACCOUNTS[k] }, ANNUITY, annuitised) : [],
  );
  const { taxes, trades, inheritedIra, hsa } = year;
  const aside = { inheritedIra, hsa };
  const figures = {
    ...withBalances(
      dead === 0 ? [ends[TAXABLE], ends[DEFERRED + 1], ends[DEFERRED], ends[ROTH]] : ends,
      aside,
    ),
    ...aside,
    owned: [...next.owned, ...later],
    ...(taxes && {
      ...(trades && ends[TAXABLE] > 0 && { taxableStocks: Math.min(1, trades.endStocks / ends[TAXABLE]) }),
      costBasis: ends[TAXABLE] > 0 ? taxes.basis / ends[TAXABLE] : next.costBasis,
      lastYearIncome: taxes.lines.agi + taxes.form.taxExemptInterest,
      carriedLoss: lossCarriedOver(taxes.form, taxes.lines, scheduleOf(taxes.form)),
    }),
  };
  return checkedIn(asked, { ...next, ...figures }, rise, []);
}

/** Prints each year's advice, found afresh, with the markets that came before it. Amounts are in the first year's money. */
export function measureCheckIns(highs: Highs, from: number): void {
  for (let t = 0, asked = newPlan(new Date()); t <= CHECK_INS; t++) {
    const { setup, policy } = answered(highs, asked);
    const path = lived(setup.plan, policy, from + t);
    const prices = asked.journal.at(-1)?.prices ?? 1;
    const real = (amount: number) => Math.round(amount / prices);
    const { plan } = setup;
    const [year] = path.years;
    print({
      history: from + t,
      age: plan.age,
      savings: real(plan.savings),
      claims: plan.couple ? [plan.claimAge, plan.partnerClaimAge] : [plan.claimAge],
      bought: purchasesOf(policy).map(real),
      stocks: Number(sum(year.mix.filter((_, i) => path.world.mixLimits.risky[i])).toFixed(2)),
      converted: real(year.accounts[ROTH].converted),
      trim: real(year.trim),
      laterAnnuity: real(year.annuitised),
    });
    asked = afterYear(asked, path);
  }
}

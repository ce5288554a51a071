/** The money of an ordinary first year, as it is told. The steps and the table take their amounts from here, so each has one value. */
import { sum } from '../../model/basics/vectors';
import { ACCOUNTS, TAXABLE } from '../../model/lives/accounts';
import { benefitsByYear } from '../../model/lives/benefits';
import { firstSpendingYear } from '../../model/lives/employment';
import { mortgageDue } from '../../model/lives/home';
import { amountAt, flowsIn } from '../../model/lives/household';
import type { Plan } from '../../model/plan/plan';
import type { Outlook } from '../will-it-last/outlook';
import { accountWords } from './accounts';
import { local } from './local';
import { dollars, type Table } from './numbers';

/** Amounts are in hundreds of dollars, or finer for a household that spends little. */
export const stepOf = ({ spending, savings }: Plan) =>
  Math.max(spending, savings / 20) >= 10_000 ? 100 : 10;
export const toStep = (amount: number, step: number) => step * Math.round(amount / step);

/** A smaller withdrawal or conversion is not worth a step. */
export const LEAST_MOVE = 500;

/** What one account pays out and takes in during the year. */
export interface AccountMoves {
  readonly name: string;
  /** All that leaves it for spending, tax and gifts, and the parts of that which are TIPS that mature and gifts to charity. */
  readonly taken: number;
  readonly matured: number;
  readonly given: number;
  /** The required distribution, what annuities pay towards it, and the TIPS that must be moved out unsold to meet the rest. */
  readonly required: number;
  readonly fromAnnuities: number;
  readonly inKind: number;
  readonly converted: number;
  /** Whether that leaves none of its funds. */
  readonly emptied: boolean;
  readonly fromPay: number;
}

export const [INHERITED_IRA, HSA] = ['the IRA from your parent', 'your HSA'];

const NO_MOVES = {
  matured: 0,
  given: 0,
  required: 0,
  fromAnnuities: 0,
  inKind: 0,
  converted: 0,
  emptied: false,
  fromPay: 0,
};

/** By account, and then for an IRA from a parent and an HSA. Together, what is taken and what is converted are never more than it holds. */
export function accountMoves({ plan, firstYear }: Outlook): AccountMoves[] {
  const step = stepOf(plan);
  const [down, up] = [Math.floor, Math.ceil].map((round) => (amount: number) => step * round(amount / step));
  const sheltered = sum(firstYear.accounts.slice(TAXABLE + 1).map(({ saved, matched }) => saved - matched));
  const paidAside = [0, firstYear.fromInherited, 0, firstYear.fromHsa];
  const leftAside = [0, firstYear.inheritedIra, 0, firstYear.hsa];
  const moves = firstYear.accounts.map((year, account) => {
    const [out, converted] = [
      year.withdrawn + year.matured - paidAside[account],
      Math.max(0, -year.converted),
    ];
    const there = out + converted + year.end - leftAside[account];
    const fromAnnuities =
      year.fromAnnuities >= year.distribution ? year.distribution : down(year.fromAnnuities);
    const due = year.distribution - fromAnnuities;
    // Rounding must not advise less than the law requires, nor more than there is.
    const taken = Math.max(Math.min(Math.floor(there), up(due)), Math.min(down(there), toStep(out, step)));
    // What pay puts aside goes first to any expense that savings would otherwise meet.
    const fromPay = Math.min(
      year.saved - year.matched,
      account === TAXABLE ? firstYear.contribution - sheltered : Infinity,
    );
    return {
      name: accountWords(plan, ACCOUNTS[account]),
      taken,
      matured: Math.min(taken, toStep(year.matured, step)),
      given: Math.min(taken, toStep(year.given, step)),
      required: Math.round(year.distribution),
      fromAnnuities: Math.round(fromAnnuities),
      inKind: due - taken >= 1 ? up(due - taken) : 0,
      converted: converted < LEAST_MOVE ? 0 : Math.min(down(there - taken), toStep(converted, step)),
      emptied: year.start > 0 && out + converted > 0 && year.end - leftAside[account] < 1,
      fromPay: account === TAXABLE ? toStep(fromPay, step) : 10 * Math.floor(fromPay / 10 + 1e-9),
    };
  });
  // What is too little to take from one account comes from the one that pays most, if that has it to spare.
  const isSmall = ({ taken, required, matured, given }: AccountMoves) =>
    taken < LEAST_MOVE && required + matured + given === 0;
  const small = sum(moves.map((move) => (isSmall(move) ? move.taken : 0)));
  const main = moves.reduce((most, move) => (move.taken > most.taken ? move : most));
  const spare = down(firstYear.accounts[moves.indexOf(main)].end);
  return [
    ...moves.map((move) => ({
      ...move,
      taken: isSmall(move) ? 0 : move.taken + (move === main ? Math.min(small, spare) : 0),
    })),
    {
      ...NO_MOVES,
      name: INHERITED_IRA,
      taken: toStep(firstYear.fromInherited, step),
      emptied: firstYear.inheritedIra < 1,
    },
    { ...NO_MOVES, name: HSA, taken: toStep(firstYear.fromHsa, step) },
  ];
}

/** What the year leaves over to invest, beside what is saved from pay. */
export const leftOverIn = ({ saved, contribution, match }: Outlook['firstYear']) =>
  Math.max(0, saved - contribution - match);

/** The first year's own spending as a share of what was entered. Until spending starts, that is its median then. */
export function firstShareOf({ plan, firstYear, firstPrices, cuts }: Outlook): number {
  const regular = amountAt(flowsIn(plan, 0, 0).regular, firstPrices);
  return firstSpendingYear(plan) > 0 || regular === 0 ? cuts.firstShare : 1 - firstYear.trim / regular;
}

type Row = [name: string, amount: number];

/** What comes in and what goes out. The two lists have the same total. */
export function moneyOf(outlook: Outlook): { incoming: Row[]; outgoing: Row[] } {
  const { plan, firstYear: year, firstPrices: prices } = outlook;
  const round = (amount: number) => toStep(amount, stepOf(plan));
  const moves = accountMoves(outlook);
  const benefits = benefitsByYear(plan, 1)[0];
  const flows = flowsIn(plan, 0, benefits);
  const pay = Math.max(year.contribution, flows.pay * prices);
  const incoming: Row[] = [
    [flows.pay > 0 ? 'Pay' : 'Put aside from pay', round(pay)],
    ['Social Security', round(benefits * prices)],
    [
      'Pensions and other income',
      round(year.income + year.contribution - pay - benefits * prices - year.home - year.match),
    ],
    ['Annuities', round(year.annuity)],
    ['From the home', round(year.home)],
    ...moves.map(({ name, taken, matured }): Row => [
      `From ${name}${matured > 0 ? ', with its TIPS' : ''}`,
      taken,
    ]),
    ['Not covered', round(year.shortfall)],
  ];

  const regular = amountAt(flows.regular, prices);
  const typed = Math.round(amountAt(flows.regular, 1));
  const change = year.trim === 0 ? 0 : round(firstShareOf(outlook) * typed) - typed;
  const { mortgage } = year;
  const premium = year.taxes?.premium ?? 0;
  const fromPay = sum(moves.map((move) => move.fromPay));
  const outgoing: Row[] = [
    [amountAt(flows.extras, 1) > 0 ? 'Spending and extras, as entered' : 'Spending, as entered', typed],
    [change > 0 ? 'More that you can afford' : 'Less a trim to spending', change],
    ['A year’s rise in prices', round(regular - year.trim) - typed - change],
    ['Mortgage', round(mortgage)],
    [
      'Listed expenses',
      round(amountAt(flows.spending, prices) - regular - mortgageDue(plan, 0) - year.medicarePremium),
    ],
    ['Health insurance', round(premium + year.medicarePremium)],
    ['Adviser’s fee on your TIPS', round(year.ladderFee)],
    ['Saved from pay', fromPay],
    ['Left over, to invest', round(leftOverIn(year))],
    ['Left over', round(year.unspent)],
  ];
  // Tax is the least certain of the amounts, so it takes up the rounding of the others. Where there is none, the rise in prices does.
  const rest = sum(incoming.map(([, amount]) => amount)) - sum(outgoing.map(([, amount]) => amount));
  const largest = outgoing.reduce((most, row) => (row[1] > most[1] ? row : most));
  if (round(year.tax - premium) > 0 && rest > 0) outgoing.splice(7, 0, ['Tax', rest]);
  else (outgoing[2][1] + rest > 0 && typed > 0 ? outgoing[2] : largest)[1] += rest;
  const named = (rows: Row[]) => rows.filter(([, amount]) => Math.abs(amount) >= 1 / 2);
  return { incoming: named(incoming), outgoing: named(outgoing) };
}

export function moneyTable(outlook: Outlook): Table | undefined {
  const { plan } = outlook;
  const { incoming, outgoing } = moneyOf(outlook);
  if (incoming.length === 0) return undefined;
  const total = dollars(sum(incoming.map(([, amount]) => amount)));
  return {
    title: `Money in and out in ${plan.startYear}`,
    how: 'If markets and prices have an ordinary year.',
    columns: ['What', 'In', 'Out'],
    rows: [
      ...incoming.map(([name, amount]) => [local(plan, name), dollars(amount), '']),
      ...outgoing.map(([name, amount]) =>
        amount < 0 ? [name, '', `(${dollars(-amount)})`] : [name, '', dollars(amount)],
      ),
      ['In all', total, total],
    ],
  };
}

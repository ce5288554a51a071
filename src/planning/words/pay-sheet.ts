/** How the first year's withdrawals reach a checking account, and how its tax is paid. */

import { EARLY_WITHDRAWAL_AGE } from '../../law/distributions';
import { monthName } from '../../model/basics/month-name';
import { ACCOUNTS, DEFERRED } from '../../model/lives/accounts';
import { MONTHS } from '../../model/lives/claimants';
import { monthsUntil, peopleOf } from '../../model/plan/people';
import type { Outlook } from '../will-it-last/outlook';
import { accountWords } from './accounts';
import { accountMoves, LEAST_MOVE, leftOverIn, stepOf, toStep, type AccountMoves } from './money';
import { dollars, listText, paragraph, percent } from './numbers';
import { monthlyRuns, penalizedMonths, withSmallAtOnce, type Run } from './transfers';

/** Monthly amounts are in whole tens of dollars. */
const MONTHLY_STEP = 10;
const CENT = 0.01;

/** The income tax that is not taken from pay, and the account that withholds it, if one pays out enough to. */
function taxesOf(
  { plan, firstYear: { taxes } }: Outlook,
  moves: readonly AccountMoves[],
): { federal: number; state: number; from?: number } {
  if (!taxes) return { federal: 0, state: 0 };
  const [federal, state] = [taxes.lines.totalTax + taxes.earlyPenalty, taxes.state].map((tax) =>
    toStep(tax, stepOf(plan)),
  );
  if (plan.tax !== 'us' || taxes.wages > 0) return { federal, state };
  const paid = moves.map(({ taken, given }) => taken - given);
  const ira = DEFERRED + Number(paid[DEFERRED + 1] > paid[DEFERRED]);
  return { federal, state, ...(paid[ira] >= federal + state && { from: ira }) };
}

function monthsText({ from, to }: Run): string {
  if (to - from === MONTHS) return 'Each month';
  return to === from + 1
    ? `In ${monthName(to)} only`
    : `Each month from ${monthName(from + 1)} to ${monthName(to)}`;
}

export function transfersText(outlook: Outlook): string[] {
  const { plan, firstYear } = outlook;
  const moves = accountMoves(outlook);
  const { federal, state, from } = taxesOf(outlook, moves);
  const net = moves.map(({ taken, given }, k) => taken - given - (k === from ? federal + state : 0));
  // Around 59½ it matters when each account pays, however little.
  const isTimed = net.some((amount, k) => amount > 0 && penalizedMonths(plan, k) % MONTHS > 0);
  const monthlyNet = net.map((amount) => (isTimed || amount >= MONTHS * LEAST_MOVE ? amount : 0));
  const spread = monthlyRuns(outlook, monthlyNet);
  // Rounding must not take less than the law requires, nor more than there is.
  const rounded = (amount: number, k: number) => {
    const isRequired = moves[k].required > 0;
    if (isTimed && !isRequired && amount < stepOf(plan)) return 0;
    return MONTHLY_STEP * (isRequired ? Math.ceil : Math.floor)(toStep(amount, CENT) / MONTHLY_STEP);
  };
  const runs = [
    ...(isTimed ? spread.flatMap(withSmallAtOnce) : spread).map((run) => ({
      ...run,
      amounts: run.amounts.map(rounded),
    })),
    { from: 0, to: 1, amounts: net.map((amount, k) => amount - monthlyNet[k]) },
  ];
  const spare = toStep(leftOverIn(firstYear), stepOf(plan));
  return [
    ...runs.flatMap((run) => {
      const sources = listText(
        run.amounts.map((amount, k) => amount > 0 && `${dollars(amount)} from ${moves[k].name}`),
      );
      return sources ? `${monthsText(run)}, move ${sources} to checking.` : [];
    }),
    ...(spare >= LEAST_MOVE
      ? [`About ${dollars(spare)} will be left over: invest it in ${accountWords(plan, 'taxable')}.`]
      : []),
  ];
}

/** What someone who draws on their IRA near 59½ must know. */
function penaltyText({ plan, firstYear }: Outlook, moves: readonly AccountMoves[]): string {
  const owed = toStep(firstYear.taxes?.earlyPenalty ?? 0, stepOf(plan));
  const dates = peopleOf(plan).flatMap((person) => {
    const months = monthsUntil(person, EARLY_WITHDRAWAL_AGE, 0);
    const draws = moves[DEFERRED + person.who].taken > 0 && !person.ruleOf55;
    const reaches = `${person.who === 0 ? 'You reach' : 'Your partner reaches'} 59½ in ${monthName(months + 1)}`;
    return draws && months >= 0 && months < MONTHS
      ? `${reaches}: make that month’s withdrawal after the day that is six months from the birthday.`
      : [];
  });
  return paragraph(
    owed > 0 && `That includes a penalty of about ${dollars(owed)} for drawing before 59½.`,
    ...dates,
  );
}

export function taxText(outlook: Outlook): string {
  const { plan, firstYear } = outlook;
  const moves = accountMoves(outlook);
  const { federal, state, from } = taxesOf(outlook, moves);
  const parts = (of: (tax: number) => string) =>
    listText([federal > 0 && `${of(federal)} for federal tax`, state > 0 && `${of(state)} for state tax`]);
  const paying = () => {
    if (plan.tax !== 'us') return `Set aside about ${dollars(federal)} for tax.`;
    if (firstYear.taxes?.wages) return `Check that your pay has enough withheld: about ${parts(dollars)}.`;
    if (from === undefined)
      return `Make four estimated tax payments, each of ${parts((tax) => dollars(tax / 4))}. They are due April 15, June 15, September 15 and the next January 15.`;
    const { taken, given } = moves[from];
    return `Out of what you take from ${accountWords(plan, ACCOUNTS[from])}, have ${parts((tax) => `${dollars(tax)} (${percent(Math.max(0.01, tax / (taken - given)))})`)} withheld. The transfers above are what is left after that tax.`;
  };
  return paragraph(federal + state > 0 && paying(), plan.tax === 'us' && penaltyText(outlook, moves));
}

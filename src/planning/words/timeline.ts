/** The dates of a plan, in order. */

import { distributionAge } from '../../law/distributions';
import { SENIOR_AGE } from '../../law/figures';
import { ACCOUNTS, balancesOf, DEFERRED, ownersAges } from '../../model/lives/accounts';
import { mortgagePayment, moveYear } from '../../model/lives/home';
import { workingYears, yearsOfWork } from '../../model/lives/employment';
import type { Plan } from '../../model/plan/plan';
import { LADDER } from '../../model/products/products';
import { range } from '../../model/basics/vectors';
import { rungsOf } from '../what-to-do/bond-list';
import type { Outlook } from '../will-it-last/outlook';
import { claimsOf, convertingPhases, levelText } from './choices';
import { local } from './local';
import { namedPurchases, termsOf } from './purchases';
import { accountWords, orderText } from './accounts';
import { agesOf, peopleOf, youngestAge } from '../../model/plan/people';
import { claimMonth } from '../../model/lives/claimants';
import { hasInheritedIra, inheritedShares } from '../../model/lives/inherited-ira';
import { monthName } from '../../model/basics/month-name';

/** A year of the plan, counted from 0, and what happens in it. One outside the plan's years is never told. */
type Event = readonly [t: number, text: string];

export interface Milestone {
  readonly year: number;
  /** One for each person, or only the younger's once both are unlikely to be alive. */
  readonly ages: readonly number[];
  readonly events: readonly string[];
}

const eventIf = (happens: boolean, t: number, text: string): Event[] => (happens ? [[t, text]] : []);

function retirements(plan: Plan): Event[] {
  return yearsOfWork(plan).flatMap((years, person) =>
    eventIf(years > 0, years, person === 0 ? 'You retire.' : 'Your partner retires.'),
  );
}

function claims(plan: Plan): Event[] {
  return claimsOf(plan).map(({ person, name, at }) => {
    const { age, birthMonth } = peopleOf(plan)[person];
    const month = name.includes('survivor') ? birthMonth : claimMonth({ birthMonth, claimAge: at });
    return [
      at - age,
      `${person === 0 ? 'Claim' : 'Your partner claims'} ${name} from ${monthName(month)}: ${applyText(month, at - age)}.`,
    ];
  });
}

/** Both Social Security and Medicare take applications three months before the month in which they start. */
const NOTICE = 3;

function applyText(month: number, t: number): string {
  if (month > NOTICE) return `apply in ${monthName(month - NOTICE)}`;
  return t === 0 ? 'apply now' : `apply in ${monthName(month - NOTICE)} of the year before`;
}

/** An annuity's last year never comes. */
const payments = (subject: string, first: number, last = Infinity): Event[] => [
  ...eventIf(first > 0, first, `${subject} starts to pay.`),
  [last, `${subject} pays for the last time.`],
];

function purchases(outlook: Outlook): Event[] {
  const { plan } = outlook;
  return namedPurchases(outlook).flatMap(({ product, name, price }) => {
    if (product !== LADDER) return payments(`The ${name}`, termsOf(plan, product).start);
    const years = rungsOf(plan, price).map(({ year }) => year - plan.startYear);
    return payments(`The ${name}`, years[0], years.at(-1));
  });
}

function owned({ owned: held, age }: Plan): Event[] {
  return held.flatMap(({ name, kind, fromAge, toAge }) =>
    payments(name ? `“${name}”` : `Your ${kind}`, fromAge - age, kind === 'ladder' ? toAge - age : Infinity),
  );
}

function conversions(outlook: Outlook): Event[] {
  return convertingPhases(outlook).flatMap(({ level, from, to }, k, all): Event[] => {
    const once = to === from + 1;
    const start: Event = [
      from,
      `Convert to a Roth${once ? '' : ' each year'}, taking your income ${levelText(level)}.`,
    ];
    const goesOn = once || to === outlook.plan.horizon || all[k + 1]?.from === to;
    return goesOn ? [start] : [start, [to, 'Conversions to a Roth will probably have ended.']];
  });
}

function medicare(plan: Plan): Event[] {
  return peopleOf(plan).map(({ who, age, birthMonth }) => {
    const t = SENIOR_AGE - age;
    const covered = Math.max(...yearsOfWork(plan)) > t ? ', unless insured through a job' : '';
    return [
      t,
      `${who === 0 ? 'Sign' : 'Your partner signs'} up for Medicare from ${monthName(birthMonth)}${covered}: ${applyText(birthMonth, t)}.`,
    ];
  });
}

function distributions({ plan, firstYear }: Outlook): Event[] {
  return ownersAges(plan).flatMap((age, person): Event[] => {
    const account = DEFERRED + person;
    if (balancesOf(plan)[account] + firstYear.accounts[account].saved === 0) return [];
    const t = distributionAge(plan.startYear - age) - age;
    const where = accountWords(plan, ACCOUNTS[account]);
    return [[t, `Required distributions start from ${where}.`]];
  });
}

function phases(plan: Plan): Event[] {
  const emptied = inheritedShares(plan, plan.inheritedYears).indexOf(1);
  return [
    ...eventIf(
      plan.extraSpending > 0,
      plan.extraUntil - plan.age,
      'This is the last year of extra spending.',
    ),
    ...eventIf(hasInheritedIra(plan), emptied, 'Empty the IRA from your parent.'),
  ];
}

const lastMortgageYear = (plan: Plan) =>
  range(plan.mortgageYears).findLast((t) => mortgagePayment(plan, t) > 0) ?? -1;

/** An order other than the usual holds from the first year in which anything is drawn. */
function order(outlook: Outlook): Event[] {
  const { plan } = outlook;
  const text = orderText(plan, convertingPhases(outlook).length > 0);
  return plan.order === 'usual' ? [] : [[workingYears(plan), `From now on, draw on ${text}.`]];
}

/** What someone must do in a given year, beside moving money. */
export function datesOf(plan: Plan): Event[] {
  const t = moveYear(plan);
  const move = `Sell the home${lastMortgageYear(plan) === t ? ', pay off the mortgage' : ''} and move.`;
  return [...claims(plan), ...(plan.tax === 'us' ? medicare(plan) : []), [t, move]];
}

/** Each year of the plan in which something starts or ends, while nobody has died. The steps have the first year's deeds. */
export function timelineOf(outlook: Outlook): Milestone[] {
  const { plan, reach } = outlook;
  const paidOff = lastMortgageYear(plan);
  const all = [
    ...retirements(plan),
    ...purchases(outlook),
    ...owned(plan),
    ...phases(plan),
    ...datesOf(plan).filter(([t]) => t > 0),
    ...order(outlook),
    ...conversions(outlook),
    ...(plan.tax === 'us' ? distributions(outlook) : []),
    ...eventIf(paidOff !== moveYear(plan), paidOff, 'The mortgage is paid off.'),
  ];
  return range(plan.horizon)
    .map((t) => ({
      year: plan.startYear + t,
      ages: t < reach ? agesOf(plan).map((age) => age + t) : [youngestAge(plan) + t],
      events: all.filter(([when]) => when === t).map(([, text]) => local(plan, text)),
    }))
    .filter(({ events }) => events.length > 0);
}

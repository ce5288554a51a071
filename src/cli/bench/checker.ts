/**
 * Follows a printed plan for one year, as its owner would. It imports nothing: it knows only the text, the household's own
 * statements, and what the market did. Like the ledger, it lets a year's growth come before that year's payments.
 */

const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
/** The Uniform Lifetime Table of 26 CFR 1.401(a)(9)-9, from age 73 to 100. */
// prettier-ignore
const DIVISORS = [26.5, 25.5, 24.6, 23.7, 22.9, 22, 21.1, 20.2, 19.4, 18.5, 17.7, 16.8, 16, 15.2, 14.4, 13.7, 12.9, 12.2, 11.5, 10.8, 10.1, 9.5, 8.9, 8.4, 7.8, 7.3, 6.8, 6.4];
/** What may be left in checking or lacking there, in dollars, as the steps are rounded. */
const ROUNDING = 1000;
const PENALTY = 0.1;

export interface Account {
  /** Its name in the steps, and its heading in the tables. */
  readonly name: string;
  readonly heading: string;
  /** The name of an account that is invested with it, and its part of the balance. */
  readonly within?: { readonly name: string; readonly balance: number };
  readonly kind: 'taxable' | 'ira' | 'roth';
  readonly balance: number;
  /** What arrives whatever is done: TIPS that it already held, and an employer's match. */
  readonly arriving: number;
  /** For an IRA under US law. A spouse over ten years younger makes the law's divisor larger. */
  readonly owner?: {
    readonly birthYear: number;
    readonly birthMonth: number;
    readonly hasYoungSpouse: boolean;
    readonly owesNoPenalty: boolean;
    /** What is in a workplace plan, and whether it cannot be rolled over. */
    readonly workplace: number;
    readonly stillWorks: boolean;
  };
}

export interface Market {
  readonly year: number;
  /** By the name of a fund: what a dollar in it grew to. */
  readonly growth: Readonly<Record<string, number>>;
  /** By CUSIP. The principal is one bond's, at the end of the year. */
  readonly tips: Readonly<
    Record<string, { readonly year: number; readonly coupon: number; readonly principal: number }>
  >;
}

/** A printed number, which is negative in brackets. */
export const amount = (text = '0') => (text.startsWith('(') ? -1 : 1) * Number(text.replace(/[^\d.]/g, ''));
const total = (amounts: readonly number[]) => amounts.reduce((all, one) => all + one, 0);
const escaped = (text: string) => text.replace(/[()]/g, '\\$&');

/** The lines of the table under a title, with its header first. */
function tableLines(printed: string, title: string): string[] {
  const block = printed.split('\n\n').find((one) => one.startsWith(title));
  return block?.split('\n').slice(1) ?? [];
}

function table(printed: string, title: string): Record<string, string>[] {
  const [header, ...rows] = tableLines(printed, title).map((line) => line.trim().split(/ {2,}/));
  return rows.map((row) => Object.fromEntries(row.map((cell, c) => [header[c], cell])));
}

class Steps {
  private readonly sentences: string[];

  constructor(printed: string) {
    this.sentences = tableLines(printed, 'What to do in').flatMap((step) =>
      step.replace(/^ +\d\. /, '').split(/(?<=\.) /),
    );
  }

  say = (words: RegExp) => this.sentences.filter((sentence) => words.test(sentence));

  /** The dollars just before these words, in the sentences that match. */
  dollars(sentences: RegExp, before: string): number {
    const pattern = new RegExp(`(\\$[\\d,]+)(?: \\(\\d+%\\))? ${escaped(before)}`);
    return total(this.say(sentences).map((sentence) => amount(pattern.exec(sentence)?.[1])));
  }

  /** By month: what is moved from an account to checking. */
  transfers({ name }: Pick<Account, 'name'>): number[] {
    const byMonth = MONTHS.map(() => 0);
    for (const sentence of this.say(/, move .* to checking/)) {
      const moved = amount(new RegExp(`(\\$[\\d,]+) from ${escaped(name)}`).exec(sentence)?.[1]);
      const named = MONTHS.flatMap((month, k) => (sentence.split(',')[0].includes(month) ? k : []));
      const [first, last] =
        named.length > 0 ? [named[0], named[named.length - 1]] : [0, sentence.startsWith('Once') ? 0 : 11];
      for (let month = first; month <= last; month++) byMonth[month] += moved;
    }
    return byMonth;
  }

  withheld({ name }: Account): number {
    const from = new RegExp(`^Out of what you take from ${escaped(name)},`);
    return this.dollars(from, 'for federal tax') + this.dollars(from, 'for state tax');
  }

  given({ name }: Account): number {
    const part = new RegExp(
      `(\\$[\\d,]+) from ${escaped(name)} \\([^)]*?(all|\\$[\\d,]+) sent straight to charity`,
    );
    const [, taken, given] = part.exec(this.say(/^Over the year/).join()) ?? [];
    return amount(given === 'all' ? taken : given);
  }
}

function lawFaults(
  account: Account,
  steps: Steps,
  year: number,
  paidOut: number,
  bought: number,
): (string | false)[] {
  const { owner, name } = account;
  const balance = account.balance - (account.within?.balance ?? 0);
  if (!owner) return [];
  const age = year - owner.birthYear;
  const divisor = age >= (owner.birthYear >= 1960 ? 75 : 73) ? DIVISORS[age - 73] : undefined;
  const told = steps.dollars(/^The law requires/, `from ${name}`);
  const due =
    divisor === undefined ? 0 : owner.hasYoungSpouse ? told || Infinity : Math.max(told, balance / divisor);
  const counted = total(steps.say(/count for|also move/).map((one) => amount(/\$[\d,]+/.exec(one)?.[0])));
  const rolled = steps.say(/workplace plan rolled over/).length > 0 && !owner.stillWorks;
  return [
    paidOut + counted < due - 1 && `${name} pays out ${paidOut}, and the law requires ${Math.round(due)}`,
    bought > balance - owner.workplace + 1 &&
      !rolled &&
      `a workplace plan cannot buy what ${name} is told to`,
  ];
}

/** The month, from 0, in which an account's owner reaches 59½. */
const turningMonth = ({ owner }: Account, year: number) =>
  owner && !owner.owesNoPenalty ? 12 * (59.5 - year + owner.birthYear) + owner.birthMonth - 1 : -1;

/** The penalty that the transfers owe, against what was told. One that the order of the months could have avoided is a fault too. */
function penaltyFaults(accounts: readonly Account[], steps: Steps, year: number): (string | false)[] {
  const waits = steps.say(/withdrawal after the day/).length > 0;
  const ends = accounts.map((account) => Math.max(0, turningMonth(account, year) + Number(!waits)));
  const early = accounts.map((account, k) => total(steps.transfers(account).slice(0, ends[k])));
  const told = steps.dollars(/includes a penalty/, 'for drawing before');
  const freeAfter = (month: number) =>
    total(accounts.flatMap((account, k) => (ends[k] === 0 ? steps.transfers(account).slice(month) : [])));
  return [
    PENALTY * total(early) > told + PENALTY * ROUNDING &&
      `a penalty of ${PENALTY * total(early)} was not told`,
    ...accounts.map(
      ({ name }, k) =>
        early[k] > 0 && freeAfter(ends[k]) > 0 && `${name} pays before 59½, and other money after it`,
    ),
  ];
}

/** By account: its funds at the year's end. And each way in which the steps went wrong. */
export function followForAYear(
  printed: string,
  accounts: readonly Account[],
  market: Market,
): { funds: number[]; faults: string[] } {
  const steps = new Steps(printed);
  const [holdings, bonds] = [table(printed, 'What to hold'), table(printed, 'The TIPS to buy')];
  const converted = accounts.map(({ name }) => steps.dollars(/^In December, convert/, `of ${name}`));
  const paidOut = accounts.map((one) => total(steps.transfers(one)) + steps.withheld(one) + steps.given(one));
  const aside = accounts.map(({ within }) => (within ? total(steps.transfers(within)) : 0));
  const leftOver = steps.dollars(/will be left over/, 'will be left over');
  const reinvests = steps.say(/use its interest to buy more/).length > 0;
  const faults = penaltyFaults(accounts, steps, market.year);

  const funds = accounts.map((account, k) => {
    const { name, heading, kind, balance } = account;
    const held = (row: Record<string, string>) => amount(row[heading]);
    const bought = total(holdings.filter((row) => !(row.Holding in market.growth)).map(held));
    const lots = bonds.filter((row) => row.Account === heading);
    const forTips = total(holdings.filter((row) => row.Holding.includes('TIPS ladder')).map(held));
    const unspent = forTips - total(lots.map((row) => amount(row.Cost)));
    const fromTips = lots.map((row) => {
      const { year, coupon, principal } = market.tips[row.CUSIP];
      return amount(row.Bonds) * principal * (year === market.year ? 1 + coupon / 2 : coupon);
    });
    faults.push(
      Math.abs(total(holdings.map(held)) - balance) > 1 && `what ${name} is to hold is not its balance`,
      unspent < -lots.length && `${name} cannot pay for its bonds`,
      ...lawFaults(account, steps, market.year, paidOut[k], bought),
    );
    const grown = total(holdings.map((row) => held(row) * (market.growth[row.Holding] ?? 0)));
    const added =
      steps.dollars(/^From pay, save/, `in ${name}`) +
      (kind === 'roth' ? total(converted) : kind === 'taxable' ? leftOver : 0);
    return (
      grown +
      unspent +
      (reinvests ? 0 : total(fromTips)) +
      account.arriving +
      added -
      aside[k] -
      paidOut[k] -
      converted[k]
    );
  });

  // The table of money has one amount in each row, and those that go out are in its last column.
  const [header = '', ...rows] = tableLines(printed, 'Money in and out').slice(0, -1);
  const flow = (row: string) =>
    (row.length === header.length ? -1 : 1) * amount(/\(?\$[\d,]+\)?$/.exec(row)?.[0]);
  const isWithdrawal = (row: string) =>
    accounts.some(({ name, within }) =>
      [name, within?.name].some((one) => row.trim().startsWith(`From ${one}`)),
    );
  const checking = total([...paidOut, ...aside]) + total(rows.filter((row) => !isWithdrawal(row)).map(flow));
  faults.push(Math.abs(checking) > ROUNDING && `checking ends the year at ${checking}`);
  return { funds, faults: faults.filter((fault) => fault !== false) };
}

import type { Cover } from '../../law/health-insurance';
import { blankLines, blankReturn } from '../../law/income-tax';
import { blankFacts } from '../../law/states/facts';
import { allowFractions, type Flag } from '../basics/records';
import type { Filing } from '../lives/filing';
import { Thresholds } from '../policy/guardrails';
import { Amount, Flows, type Course } from '../lives/household';
import type { Bought } from './bought';
import type { Ceiling } from './ceilings';
import type { Terms } from './terms';

for (const record of [blankLines(), blankFacts(), new Amount(), new Thresholds()]) allowFractions(record);
allowFractions(new Flows(), 'lists');
allowFractions(blankReturn(), 'year seniors');

const WHOLE = 't cell row annuityYears annuitant cutYear isCut fate firstDeath bereaved overLimit';
let isSettled = false;

/**
 * One year of one future, in the dollars of that year. Each group is written by one step of the year, and read by later
 * ones. A walk fills the same record again and again, so millions of years allocate nothing. It is flat because V8 checks
 * the shape of every record that a step reaches, which costs more than the step's arithmetic.
 */
export class Year {
  // Written by `openYear`.
  t = -1;
  /** `scenario * horizon + t`, and the row of history whose returns it has. */
  cell = 0;
  row = 0;
  /** The price level at its start and at its end. Today's is 1. */
  openingPrices = 1;
  prices = 1;
  /** The years before annuities on your life alone stop, and whether today's still pay. */
  annuityYears = 0;
  annuitant: Flag = 1;
  /** The first year of the cut in benefits, or else the horizon, and whether it has come. */
  cutYear = 0;
  isCut: Flag = 0;
  /** The course's place among the stage's, and the year of its first death, or else the horizon. */
  fate = 0;
  firstDeath = 0;
  /** 0 while nobody has died, 1 from the year of your death, and 2 from that of your partner's. */
  bereaved = 0;
  flows: Flows;
  filing: Filing;
  /** The guardrails' lines, if the policy has any. */
  lines: Thresholds | undefined = undefined;

  // The four accounts as the year has left them so far. The older person's tax-deferred one is drawn on first.
  taxable = 0;
  older = 0;
  younger = 0;
  roth = 0;
  /** The taxable account's lots, as `taxable.ts` describes them. Each basis is a share of its lot's worth. */
  basis = 1;
  safe = 0;
  safeBasis = 1;
  safeFirst = 0;
  /** The sale from that account that was last priced: all of it, the part from the safer lot, and its gains. */
  sale = 0;
  safeSold = 0;
  saleGains = 0;
  /** Whether stocks that are kept for their tax leave the household over its limit. */
  overLimit: Flag = 0;

  // Written by `Portfolio.grow` and `growAccounts`.
  /** What a dollar became in each kind of account, after fees. */
  taxableGrowth = 1;
  deferredGrowth = 1;
  rothGrowth = 1;
  taxableOpening = 0;
  olderOpening = 0;
  youngerOpening = 0;
  rothOpening = 0;
  /** The portfolio after growth and before any payment (V_t), and the same a year before. */
  value = 0;
  lastValue = 0;
  /** What a death in the year would leave beside the home, after the heirs' tax. */
  estate = 0;
  /** The heirs' tax on the funds in that. */
  heirsTax = 0;

  // What arrives whatever is withdrawn. Written by `receiveIncome`.
  /** Social Security, the listed incomes, pay less what is saved of it, and money from the home. */
  income = 0;
  /** The last of those: what a move frees, or what is borrowed. */
  home = 0;
  /** From annuities bought today and later; the part from later ones; and the parts of that from each tax-deferred account. */
  annuities = 0;
  laterAnnuity = 0;
  olderLaterAnnuity = 0;
  youngerLaterAnnuity = 0;
  ladder = 0;
  /** A worker's saving, as far as pay can spare it, and the part that `shareSaving` shelters. Its three parts are read only if there is any. */
  contribution = 0;
  sheltered = 0;
  olderSaving = 0;
  youngerSaving = 0;
  rothSaving = 0;
  /** The part of the last that is the younger person's. */
  youngerRothSaving = 0;

  // Begun by `openReturn`, and finished by `assessTax` for each withdrawal that is tried.
  readonly form = blankReturn();
  readonly federal = blankLines();
  readonly state = blankFacts();
  /** Ordinary income and gains, before anything is taken or converted. */
  ordinary = 0;
  gains = 0;
  /** The part of those gains that is from the sale of the home. */
  homeGain = 0;
  /** The part of that ordinary income which is pay, and the younger person's tax-deferred money in it. */
  wages = 0;
  youngerReceived = 0;
  medicare = 0;
  payroll = 0;
  earlyPenalty = 0;
  /** The benchmark health premium, the poverty line, the kind of cover, and what is paid for it. */
  benchmark = 0;
  povertyLine = 0;
  cover: Cover = 'full';
  premium = 0;
  /** All that is paid: federal, state and payroll tax, Medicare's surcharges, the penalty and the health premium. */
  tax = 0;

  // Written by `takeDistributions`, `Gifts.give` and `RothClock.open`.
  /** What is sold to meet each required distribution, beyond what the account's ladder and annuities pay. */
  olderRequired = 0;
  youngerRequired = 0;
  /** What more is sold from each for gifts to charity and for care, and all that the younger person gives. */
  olderEarmarked = 0;
  youngerEarmarked = 0;
  youngerGiven = 0;
  /** What an HSA pays, which is sold from the Roth's funds, and the opening balance of an IRA from a parent within each account. */
  rothEarmarked = 0;
  olderInherited = 0;
  youngerInherited = 0;
  /** The Roth money that is free to take, and the recent conversions that come out next and owe only the penalty. */
  rothFree = Infinity;
  rothRecent = 0;

  // Written by `withdraw`.
  /** The year's need before tax, all that the accounts have, and what is raised from them. */
  gap = 0;
  available = 0;
  raised = 0;
  /** The taxable stocks that pay last of all, and the tax-deferred money that pays before the Roth. */
  waiting = 0;
  beforeRoth = Infinity;
  taxableTaken = 0;
  olderTaken = 0;
  youngerTaken = 0;
  rothTaken = 0;
  /** The level of conversions, the tax-deferred money that must be taken or converted to reach it, and what goes to the Roth. */
  ceiling: Ceiling | undefined = undefined;
  fill = 0;
  olderConverted = 0;
  youngerConverted = 0;
  /** Money left over that goes to the taxable account, and that does not. */
  saved = 0;
  unspent = 0;

  // Begun by `chooseSpending`, met by `withdraw` as far as it can be, and closed by `settleSpending`.
  /** What the household wants to spend: by itself, the extras within that, and with the listed needs. */
  regular = 0;
  extras = 0;
  wanted = 0;
  /** What the household pays for care, and what falls to Medicaid. */
  care = 0;
  careFromMedicaid = 0;
  /** The adviser's fee on the ladders, which is paid like an expense. */
  ladderFee = 0;
  /** Once settled it is never under the essentials, and what is not met of those is the shortfall. */
  spending = 0;
  shortfall = 0;
  /** What is wanted less `spending`. A raise is negative. */
  trim = 0;
  /** The shortfall and the trim together, as the dollars of shortfall that would be as bad. */
  loss = 0;

  // Written by `closeAccounts` and `LaterAnnuities.buy`.
  /** What is paid for an annuity at the year's end, what later annuities will pay next year, and all that is left. */
  annuitised = 0;
  laterDue = 0;
  end = 0;

  // What a year needs to know of those before it.
  /** The price level at the start of the last year whose figures are published. */
  publishedPrices = 1;
  /** The income that sets Medicare's surcharges, and whether its return was joint: for last year, and the one before. */
  lastIncome = 0;
  lastJoint = false;
  priorIncome = 0;
  priorJoint = false;
  /** The share in stocks that the mix wants next, and the gains of trades that fall on the next return. */
  wantedStocks = 0;
  tradeGains = 0;
  /** What those were on the last return. */
  firstDayGains = 0;
  /** Losses beyond the yearly limit, which are carried over. */
  carriedLoss = 0;
  /** Rungs that had to be handed out before they fell due, for want of other money. They are not taxed again. */
  prepaid = 0;
  /** What a dollar raised last left after its tax. The search for the next withdrawal starts from it. */
  slope = 1;
  /** The scenario's part of the objective, as far as `Walk.count` has added it up. */
  cost = 0;

  private constructor(
    readonly terms: Terms,
    public course: Course,
    /** What today's purchases bring in the year. */
    public bought: Bought,
  ) {
    this.flows = course.years[0];
    this.filing = terms.filings[0][0];
  }

  static of(terms: Terms, course: Course, bought: Bought): Year {
    if (!isSettled) allowFractions(new Year(terms, course, bought), WHOLE);
    isSettled = true;
    return new Year(terms, course, bought);
  }
}

/** Who has died by the end of the year, if anyone. */
export const deadIn = ({ bereaved, course }: Year) => (bereaved > 0 ? course.first?.who : undefined);

/** What to do in the plan's first year, and nothing later. */
import { accountIndex, ACCOUNTS, DEFERRED, TAXABLE } from '../../model/lives/accounts';
import type { Plan } from '../../model/plan/plan';
import { ownedLadders } from '../../model/products/owned';
import { LADDER, needsOwnIra, sourcesOf } from '../../model/products/products';
import { sum } from '../../model/basics/vectors';
import type { Results } from '../planner';
import type { Outlook } from '../will-it-last/outlook';
import { accountWords, placedAmounts, sellingText } from './accounts';
import { ladderText, swapText, upkeepText } from './ladder';
import { local } from './local';
import { accountMoves, INHERITED_IRA, stepOf, toStep, type AccountMoves } from './money';
import { dollars, listText, paragraph, upperFirst, vagueDollars } from './numbers';
import { namedPurchases, type Purchase, qlacShare, paysText, priceText, withArticle } from './purchases';
import { rebalancingText } from './rebalancing';
import { roundedSplit } from './rounding';
import { rulesTable } from './rules';
import { datesOf } from './timeline';
import { hasPay } from '../../model/lives/employment';
import { conversionLimitText, creditCliffText } from './income-limits';
import { isWidowed } from '../../model/lives/benefits';
import { peopleOf } from '../../model/plan/people';
import { transfersText, taxText } from './pay-sheet';
import { hasInheritedIra } from '../../model/lives/inherited-ira';

/** State guaranty associations usually cover this much for each person and insurer, by NOLHGA. */
const GUARANTEED = 250_000;
/** A smaller health-insurance credit is not worth a step. */
const LEAST_CREDIT = 50;

/** Money that is taken out of a sheltered account in order to buy would be taxed, or would lose its shelter. */
function sourceText(plan: Plan, product: number): string {
  const source = sourcesOf(plan)[product];
  if (plan.tax === 'none') return '';
  if (source === 'all') return ', split among your accounts as “What to hold” shows';
  const account = accountIndex(plan, source);
  return ` ${account === TAXABLE ? 'in' : 'inside'} ${accountWords(plan, ACCOUNTS[account])}`;
}

function ladder(outlook: Outlook): string | false {
  const { plan } = outlook;
  const price = roundedSplit(outlook).purchases[LADDER];
  if (price === 0) return false;
  const ladders = ownedLadders(plan).length > 0 ? 'They add' : 'This ladder pays';
  return [
    `Buy ${priceText(price)} of TIPS${sourceText(plan, LADDER)}, as “The TIPS to buy” lists.`,
    `${ladders} ${ladderText(plan, price)}.`,
    ...upkeepText(plan, price),
  ].join(' ');
}

/** A workplace plan seldom holds single bonds or an annuity, so what an IRA cannot pay for is moved to one first. */
function rollovers(outlook: Outlook): string[] {
  const { plan, firstYear } = outlook;
  if (plan.tax !== 'us') return [];
  return peopleOf(plan).flatMap(({ who, workplace }) => {
    const { holdings } = placedAmounts(outlook)[DEFERRED + who];
    const needed = Math.round(workplace) - sum(holdings);
    const after =
      firstYear.accounts[DEFERRED + who].distribution > 0
        ? ', once it has paid its required distribution'
        : '';
    return needed > 0
      ? `First have ${dollars(needed)} of ${who === 0 ? 'your' : 'your partner’s'} workplace plan rolled over directly to an IRA${after}.`
      : [];
  });
}

function qlacNote(plan: Plan, { name, product }: Purchase): string {
  if (name === 'QLAC') return ' (an annuity that starts late)';
  return qlacShare(plan, product) > 0
    ? ' (inside an IRA it must be a QLAC, the kind that may start this late)'
    : '';
}

function annuities(outlook: Outlook): string | false {
  const { plan } = outlook;
  const purchases = namedPurchases(outlook).filter(({ product }) => product !== LADDER);
  const each = purchases.map(
    (one) =>
      `${withArticle(one.name)}${qlacNote(plan, one)} of ${priceText(one.price)}${sourceText(plan, one.product)}, paying ${paysText(plan, one)}`,
  );
  const split =
    sum(purchases.map(({ price }) => price)) > GUARANTEED
      ? ` Split it among insurers: if one fails, your state’s guaranty association usually covers only ${dollars(GUARANTEED)}.`
      : '';
  const own = purchases.some(({ product }) => needsOwnIra(plan, product))
    ? 'Have the inherited IRA made your own, as only then can it hold a QLAC. '
    : '';
  return (
    each.length > 0 &&
    `${own}Get firm quotes for ${each.join('; and for ')}. If they pay less, enter them and plan again before you buy: a purchase cannot be undone.${split}`
  );
}

const investing = (outlook: Outlook) =>
  sum(roundedSplit(outlook).holdings) > 0 &&
  paragraph('Invest as “What to hold” shows.', sellingText(outlook));

function saving(outlook: Outlook): string | false {
  const { plan, firstYear, firstPrices } = outlook;
  const amounts = accountMoves(outlook).flatMap(({ fromPay }, k) =>
    fromPay > 0 ? `${dollars(fromPay)} in ${accountWords(plan, ACCOUNTS[k])}` : [],
  );
  const isCut = hasPay(plan) && firstYear.contribution < plan.yearlySaving * firstPrices - stepOf(plan);
  const entered = `the ${dollars(plan.yearlySaving)} that you entered`;
  if (amounts.length === 0) return isCut && `Save nothing this year: your pay leaves no room for ${entered}.`;
  return `From pay, save ${listText(amounts)}.${isCut ? ` Your pay leaves no room for the rest of ${entered}.` : ''}`;
}

/** What an account pays out, with the parts of that which need a word. */
function takingText({ name: account, taken, matured, given, emptied, converted }: AccountMoves): string {
  const parts = [
    emptied && converted === 0 && matured < taken && 'all of its funds',
    matured > 0 && `${matured < taken ? dollars(matured) : 'all'} from its TIPS as they mature`,
    given > 0 && `${given < taken ? dollars(given) : 'all'} sent straight to charity`,
  ].filter((part) => part !== false);
  return `${dollars(taken)} from ${account}${parts.length > 0 ? ` (${parts.join('; ')})` : ''}`;
}

function requiredText({ name: account, required, fromAnnuities, inKind, converted }: AccountMoves): string {
  return paragraph(
    `The law requires ${dollars(required)} from ${account} by December 31${converted > 0 ? ', and before any conversion' : ''}.`,
    fromAnnuities > 0 && `Its annuity’s payments count for ${dollars(fromAnnuities)} of that.`,
    inKind > 0 &&
      `To reach that amount, also move ${dollars(inKind)} of its later TIPS to a taxable account.`,
  );
}

function taking(outlook: Outlook): string {
  const { plan, firstYear } = outlook;
  const moves = accountMoves(outlook);
  const taken = moves.filter((move) => move.taken > 0).map(takingText);
  return paragraph(
    taken.length > 0 && `Over the year, take about ${listText(taken)}.`,
    ...moves.filter((move) => move.required > 0).map(requiredText),
    hasInheritedIra(plan) &&
      `${upperFirst(INHERITED_IRA)} must be empty by the end of ${plan.startYear + plan.inheritedYears - 1}.`,
    firstYear.fromHsa > 0 &&
      'Keep receipts for the medical bills that your HSA pays. Medicare premiums qualify.',
  );
}

function borrowing({ plan, firstYear }: Outlook): string | false {
  if (plan.homePlan !== 'borrow' || firstYear.home < 1) return false;
  const amount = dollars(toStep(firstYear.home, stepOf(plan)));
  if (plan.reverseDebt > 0) return `Draw about ${amount} on your reverse mortgage.`;
  const paysOff = plan.mortgage > 0 ? ' It will pay off what is left of your mortgage.' : '';
  return `Open a reverse mortgage before your savings run out, and draw about ${amount} on it.${paysOff}`;
}

function converting(outlook: Outlook): string | false {
  const { plan, firstYear } = outlook;
  const amounts = accountMoves(outlook).flatMap(({ converted, emptied }, k) =>
    converted > 0
      ? `${dollars(converted)} of ${accountWords(plan, ACCOUNTS[k])}${emptied ? ' (the rest of its funds)' : ''}`
      : [],
  );
  const limit = firstYear.taxes && conversionLimitText(plan, firstYear.taxes);
  const inherited = isWidowed(plan) && plan.tax === 'us' && accountMoves(outlook)[DEFERRED + 1].converted > 0;
  return (
    amounts.length > 0 &&
    `In December, convert about ${listText(amounts)} to a Roth.${inherited ? ' First have that part of the inherited IRA made your own.' : ''}${limit ? ` Stop when your ${limit}.` : ''}`
  );
}

function insuring({ plan, firstYear: { taxes } }: Outlook): string | false {
  if (taxes?.medicaid) return 'Apply for Medicaid: at this income you should qualify.';
  return (
    taxes !== undefined &&
    taxes.credit >= LEAST_CREDIT &&
    `Keep your ${creditCliffText(plan, taxes)}, or you lose a health-insurance credit of ${vagueDollars(taxes.credit)}.`
  );
}

function closing(results: Pick<Results, 'outlook' | 'firstTrades'>): string {
  const { outlook } = results;
  const rules = rulesTable(outlook) !== undefined;
  const invests = sum(roundedSplit(outlook).holdings) > 0;
  const ends = [
    rules && 'look up your savings in the table of rules',
    invests && !(rules && outlook.rebalances) && rebalancingText(results),
  ].filter((end) => end !== false);
  const checkIn = `check in here for ${outlook.plan.startYear + 1}`;
  return `On December 31, ${[...ends, `${ends.length > 0 ? 'and ' : ''}${checkIn}`].join(', ')}.`;
}

export const stepsTitle = ({ startYear }: Plan) => `What to do in ${startYear}`;

/** At most eight, in order and in that year's dollars. */
export function stepsOf(results: Pick<Results, 'outlook' | 'firstTrades'>): string[] {
  const { outlook } = results;
  const dates = datesOf(outlook.plan).flatMap(([t, text]) => (t === 0 ? text : []));
  const [bonds, annuity] = [ladder(outlook), annuities(outlook)];
  const rolled = rollovers(outlook);
  return [
    paragraph(...(bonds ? rolled : []), bonds, swapText(outlook.plan)),
    paragraph(...(bonds ? [] : rolled), annuity),
    investing(outlook),
    dates.join(' '),
    paragraph(saving(outlook), taking(outlook), ...transfersText(outlook), borrowing(outlook)),
    paragraph(taxText(outlook), insuring(outlook)),
    converting(outlook),
    closing(results),
  ].flatMap((step) => (step ? local(outlook.plan, step) : []));
}

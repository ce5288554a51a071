import { balancesOf, DEFERRED, ownersAges } from '../../model/lives/accounts';
import { estimatedRate } from '../../data/quotes';
import { inflationOf } from '../../data/setup';
import { figuresFor, SENIOR_AGE } from '../../law/figures';
import { freeClaimAge, hasBenefits } from '../../model/lives/benefits';
import { covers, FEW_YEARS } from '../../model/markets/history';
import { firstSpendingYear, hasPay, householdPayIn, yearsOfWork } from '../../model/lives/employment';
import { annuityTerms } from '../../model/products/products';
import { unansweredIncome } from '../editing/benefit-incomes';
import type { Outlook } from '../will-it-last/outlook';
import { convertingPhases } from './choices';
import { dollars, isNamed, percent, rate, vagueDollars } from './numbers';
import { GIFT_AGE } from '../../law/distributions';
import { sum } from '../../model/basics/vectors';
import { amountAt, flowsIn } from '../../model/lives/household';
import { INPUTS } from '../../model/plan/inputs';
import { usesSearch, engineOf } from '../../model/plan/engine';
import { youngestAge, peopleOf, agesOf } from '../../model/plan/people';

/** Outside these chances of outliving the horizon, it is too long or too short for the household. */
const OUTLIVING = { least: 0.0005, most: 0.1 };
/** A typed quote outside these multiples of the estimate is probably for other ages or terms. */
const USUAL_QUOTE = { least: 0.8, most: 1.15 };
/** Saving more than this share of pay unasked is probably spending that was not entered. */
const LARGE_SURPLUS = 0.15;
const LIQUID_YEARS = 2;
/** The alternative minimum tax, and itemising, begin to matter at incomes of about this. */
const HIGH_INCOME = 500_000;

function marketCautions({ plan, years }: Outlook): (string | false)[] {
  const span = years[1] - years[0] + 1;
  return [
    span < FEW_YEARS &&
      `Only ${span} ${span === 1 ? 'year of history is' : 'years of history are'} in use: too few to trust.`,
    usesSearch(plan) &&
      !plan.drawInflation &&
      `Inflation is fixed at ${rate(plan.inflation)}${covers(inflationOf(plan), years) ? '' : ', as no price series covers these years'}. That makes an annuity with fixed payments look safer than it is.`,
  ];
}

function annuityCautions({ plan, annuityPremium, deferredPremium }: Outlook): (string | false)[] {
  const estimate = estimatedRate(plan, annuityTerms(plan));
  const quote =
    estimate > 0 && plan.annuityLimit > 0 && plan.annuityRate > 0 ? plan.annuityRate / estimate : 1;
  const beside = `our estimate of ${percent(estimate, 1)} for these ages and terms`;
  const annuities = annuityPremium + deferredPremium;
  const liquid = Math.max(0, plan.savings - annuities);
  return [
    isNamed(annuities, plan) &&
      liquid < LIQUID_YEARS * plan.spending - 1 &&
      `This leaves ${vagueDollars(liquid)} outside annuities, which is under ${LIQUID_YEARS} years of spending. An annuity cannot be cashed in for an emergency.`,
    quote > USUAL_QUOTE.most &&
      `The annuity rate of ${rate(plan.annuityRate)} is well above ${beside}. Check the quote.`,
    quote < USUAL_QUOTE.least &&
      `The annuity rate of ${rate(plan.annuityRate)} is far below ${beside}. A real quote may be higher.`,
  ];
}

function taxCautions(outlook: Outlook): (string | false)[] {
  const { plan, amounts } = outlook;
  const { taxes } = outlook.firstYear;
  if (plan.tax !== 'us' || !taxes) return [];
  const youngest = youngestAge(plan);
  const lastWork = Math.max(...yearsOfWork(plan));
  const working = firstSpendingYear(plan);
  return [
    taxes.lines.agi > HIGH_INCOME &&
      'At this income the alternative minimum tax and itemized deductions can matter. Neither is modeled.',
    taxes.earlyPenalty > 0 &&
      'The plan pays the 10% penalty on withdrawals before 59½. Equal yearly payments under rule 72(t), which are not modeled, could avoid it.',
    !plan.marketplace &&
      convertingPhases(outlook).some(
        ({ from, to }) => to > lastWork && youngest + Math.max(from, lastWork) < SENIOR_AGE,
      ) &&
      'Before Medicare, a Roth conversion can cost you health-insurance subsidies. If you buy your own insurance, say so under “People”.',
    taxes.medicaid &&
      'The plan counts on Medicaid this year. Its work requirements and your state’s own rules are not modeled.',
    working > 0 &&
      hasBenefits(plan) &&
      peopleOf(plan).some(({ age, claimAge }) => claimAge < freeClaimAge(plan, age)) &&
      'Social Security claimed early while you work can be withheld under the earnings test. Enter your pay to count that.',
    amounts.today.sources.income.slice(0, working).some((income) => income > 0) &&
      'Your pay is not on this plan’s tax return, so the benefits and other income that arrive before you retire are taxed too lightly. Enter your pay to correct that.',
  ];
}

function householdCautions({ plan, firstYear }: Outlook): (string | false)[] {
  const doubtful = unansweredIncome(plan);
  const left = firstYear.saved - firstYear.contribution - firstYear.sales;
  return [
    doubtful !== undefined &&
      `“${doubtful.name}” looks like Social Security. As an income it may be taxed too much, and counted twice with the benefit that you enter.`,
    hasPay(plan) &&
      left > LARGE_SURPLUS * householdPayIn(plan, 0) &&
      `The plan has you save ${vagueDollars(left)} this year beyond your stated saving, as that is left after tax and spending. If you spend more while you work, list that as an expense.`,
    plan.mortgage > 0 &&
      plan.expenses.some(({ name }) => /mortgage/i.test(name)) &&
      'The mortgage is entered with the home and also as an expense, so it may be paid twice.',
    plan.mortgage > 0 &&
      plan.reverseDebt > 0 &&
      'A reverse mortgage pays off any other, so the mortgage that you entered is counted as part of it.',
    plan.tax === 'flat' &&
      'The annuity quotes, the TIPS yield, the life tables and the rules for claiming are American. Enter your own country’s quotes, and its state pension as an income.',
  ];
}

/** A gift is untaxed only as far as it can come straight from an IRA. */
function giftCautions({ plan, firstYear, firstPrices }: Outlook): (string | false)[] {
  if (plan.tax !== 'us') return [];
  const gifts = plan.expenses.filter(({ taxed, toAge }) => taxed === 'deductible' && toAge >= plan.age);
  const { giftLimit } = figuresFor(plan.startYear);
  const owners = ownersAges(plan).filter((_, person) => {
    const { saved, matured } = firstYear.accounts[DEFERRED + person];
    return balancesOf(plan)[DEFERRED + person] + saved + matured > 0;
  });
  const given = sum(firstYear.accounts.map((account) => account.given));
  const isUnmet = given + 1 < amountAt(flowsIn(plan, 0, 0).gifts, firstPrices);
  const partlyTaxed = gifts.find(({ fromAge, amount }) => {
    const t = Math.max(0, fromAge - plan.age);
    const givers = Math.min(
      agesOf(plan).length,
      owners.filter((age) => age + t >= Math.floor(GIFT_AGE)).length,
    );
    return amount > givers * giftLimit || (t === 0 && isUnmet);
  });
  return [
    partlyTaxed !== undefined &&
      `A gift is untaxed only if it comes straight from an IRA, from age 70½, up to ${dollars(giftLimit)} a year for each of its owners. The rest of “${partlyTaxed.name}” is counted as an ordinary expense.`,
  ];
}

function horizonCautions({ plan, outlives }: Outlook): (string | false)[] {
  return [
    outlives > OUTLIVING.most &&
      `The chance of outliving this plan is ${percent(outlives)}. No shortfall or estate is counted for those lives, so both look too small.${plan.horizon < INPUTS.horizon.max ? ' Plan for more years.' : ''}`,
    plan.penalty === 'paper' &&
      outlives < OUTLIVING.least &&
      'The plan runs to ages that almost nobody in your position reaches, and it guards against running short there too. Plan for fewer years.',
  ];
}

/** What makes the answer likely to mislead, or unwise to follow. */
export function cautionsOf(outlook: Outlook): string[] {
  const { plan, adjusted } = outlook;
  return [
    ...adjusted,
    engineOf(plan) === 'paper' &&
      'This is the paper’s program by itself. Another seed can give a very different annuity and mix.',
    engineOf(plan) === 'wealth-aware' &&
      plan.blockLength > 1 &&
      'The wealth-aware rule takes each year on its own, but these futures keep runs of good and bad years. One mix may do better: compare them.',
    ...[
      annuityCautions,
      marketCautions,
      taxCautions,
      giftCautions,
      householdCautions,
      horizonCautions,
    ].flatMap((cautions) => cautions(outlook)),
  ].filter((caution) => caution !== false);
}

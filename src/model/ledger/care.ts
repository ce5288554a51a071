import { protectedSavings } from '../../law/medicaid';
import { billAt, SPENDING_REPLACED, yearsInCare } from '../lives/care';
import { careDraw } from '../markets/draws';
import { peopleOf } from '../plan/people';
import type { Stage } from '../world';
import type { SideAccounts } from './side-accounts';
import type { Year } from './year';

/** Care that is paid for while someone in the household goes on living: before a couple's first death, or in a stress. */
export class CareWhileLiving {
  /** The year in which it starts and the one after its last. A part of a year comes first. */
  from = Infinity;
  private to = 0;
  /** What insurance pays a year, until when, and the savings that Medicaid protects. The amounts are in today's money. */
  private insured = 0;
  private insuredTo = 0;
  private kept = 0;
  /** A copy, because stages and worlds come in several shapes, and V8 would recompile a year's steps for each. */
  private readonly stage: Pick<Stage, 'plan' | 'careBills' | 'careSpell'>;

  constructor(
    { plan, careBills, careSpell }: Stage,
    private readonly sides: SideAccounts | undefined,
  ) {
    this.stage = { plan, careBills, careSpell };
  }

  reset({ course }: Year, luck: number): void {
    const { plan, careBills, careSpell } = this.stage;
    const { first } = course;
    const person = peopleOf(plan)[careSpell ? 0 : (first?.who ?? 0)];
    const bill = first && !careSpell ? billAt(careBills[first.who], careDraw(luck)) : undefined;
    const years = careSpell?.years ?? (first && bill ? yearsInCare(bill, person.age, first.t) : 0);
    this.to = careSpell ? careSpell.from + years : (first?.t ?? 0) + 1;
    this.from = years > 0 ? this.to - years : Infinity;
    this.insured = Math.min(plan.careCost, person.careBenefit);
    this.insuredTo = this.from + plan.careBenefitYears;
    this.kept = NaN;
  }

  /** Adds the year's care to its essentials. What savings cannot pay, beyond those that are protected, falls to Medicaid. */
  pay(year: Year): void {
    const { t, prices, bought } = year;
    const part = Math.min(t + 1, this.to) - Math.max(t, this.from);
    if (part <= 0) return;
    const { plan } = this.stage;
    const insuredPart = Math.max(0, Math.min(t + 1, this.to, this.insuredTo) - Math.max(t, this.from));
    const due = (part * plan.careCost - insuredPart * this.insured) * prices;
    // One of a couple's own spending is what would stop at their death, and by the year of that death it has.
    const own = !plan.couple
      ? 1
      : year.bereaved > 0
        ? Number(t < year.firstDeath || this.stage.careSpell !== undefined)
        : Math.max(0, 1 - plan.survivorSpending);
    const replaced = Math.min(
      due,
      part * SPENDING_REPLACED * own * (year.spending - year.wanted + year.regular),
    );
    const savings = year.value + bought.rungsLeft * prices;
    if (Number.isNaN(this.kept))
      this.kept = protectedSavings(
        savings / prices,
        plan.couple && (year.bereaved === 0 || t === year.firstDeath),
      );
    const spare = savings - this.kept * prices + year.income + year.annuities + year.ladder - year.spending;
    const added = Math.max(0, Math.min(due - replaced, spare));
    year.care = added + replaced;
    year.careFromMedicaid = due - year.care;
    year.spending += added;
    year.wanted += added;
    if (year.terms.federal) this.deduct(year);
  }

  /** An HSA pays for care first. The rest is deductible, so IRAs pay for it next, as far as they owe no penalty. */
  private deduct(year: Year): void {
    const { filing, bought, prices } = year;
    year.form.medical = year.care - (this.sides?.payFromHsa(year, year.care) ?? 0);
    const out =
      year.olderRequired + year.youngerRequired + (bought.older.rung + bought.younger.rung) * prices;
    const wanted = Math.max(0, year.form.medical - out);
    const older = filing.olderPenalty > 0 ? 0 : Math.min(wanted, year.older);
    const younger = filing.youngerPenalty > 0 ? 0 : Math.min(wanted - older, year.younger);
    year.older -= older;
    year.younger -= younger;
    year.olderEarmarked += older;
    year.youngerEarmarked += younger;
    year.ordinary += older + younger;
  }
}

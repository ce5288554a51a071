import { SEASONING_YEARS } from '../../law/distributions';
import { ROTH } from '../accounts';
import type { Terms } from './terms';
import type { Year } from './year';

/** What of the Roth is free before 59½. Contributions come out first, then conversions from the oldest, then earnings. */
export class RothClock {
  private free = 0;
  /** The conversions of the last years, the oldest first. */
  private readonly recent = new Float64Array(SEASONING_YEARS);

  constructor(
    private readonly terms: Terms,
    private readonly firstFree: number,
  ) {}

  reset(): void {
    this.free = this.firstFree;
    this.recent.fill(0);
  }

  open({ when, savings }: Year): void {
    savings.rothFree = Infinity;
    if (!when.filing.earlyRoth) return;
    const { recent } = this;
    this.free += recent[0];
    recent.copyWithin(0, 1).fill(0, -1);
    savings.rothFree = this.free;
    savings.rothRecent = recent.reduce((total, amount) => total + amount);
  }

  close({ when, savings: { older, younger, roth }, receipts }: Year): void {
    if (!when.filing.earlyRoth) return;
    const { recent } = this;
    let left = roth.taken + roth.annuitised - this.free;
    this.free = Math.max(0, -left) + (this.terms.savingAccount === ROTH ? receipts.contribution : 0);
    for (let k = 0; left > 0 && k < recent.length; k++) {
      const used = Math.min(left, recent[k]);
      recent[k] -= used;
      left -= used;
    }
    recent[recent.length - 1] += older.converted + younger.converted;
  }
}

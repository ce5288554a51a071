/** Numbers as they are shown, by the page, its pictures and the command line. */

import { inputText } from '../../model/plan/inputs';
import type { Estimate } from '../../model/measures';

/** A mean is within this many standard errors of the truth 19 times in 20. */
export const MARGIN = 1.96;

const whole = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });
const twoDigits = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 2 });
const threeDigits = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });
const compact = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 3 });
const scientific = new Intl.NumberFormat('en-US', { notation: 'scientific', maximumSignificantDigits: 2 });

const signed = (format: Intl.NumberFormat) => (amount: number) => {
  const rounded = Math.round(Math.abs(amount));
  return `${amount < 0 && rounded > 0 ? '−' : ''}$${(rounded < 1e15 ? format : scientific).format(rounded)}`;
};

export const dollars = signed(whole);
/** To three digits, for estimates, whose later digits are noise. */
export const roughDollars = signed(threeDigits);
/** To two digits, for outcomes that are decades away. */
export const vagueDollars = signed(twoDigits);
export const shortDollars = signed(compact);
export const count = (value: number) => whole.format(value);
export const years = (value: number) => value.toFixed(2);
export const percent = (share: number, digits = 0) =>
  `${(share * 100)
    .toFixed(digits)
    .replace(/^-(?=[0.]+$)/, '')
    .replace('-', '−')}%`;
export const chance = (share: number) => (share < 0.001 ? 'under 0.1%' : percent(share, 1));
/** A chance as a headline gives it, with no digit that another seed would often change. */
export const plainChance = (share: number) =>
  share < 0.01 ? 'under 1%' : share > 0.99 ? 'over 99%' : percent(share);
export const rate = (share: number) => inputText({ unit: 'percent' }, share);

export function margin({ error }: Estimate, format: (value: number) => string): string {
  return `±${format(MARGIN * error)}`;
}

export const points = (share: number) => `${(share * 100).toFixed(1)} points`;

export const upperFirst = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

export interface Table {
  readonly title: string;
  readonly how: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** Words that may not apply. */
type Part = string | false | undefined;

const applying = (parts: readonly Part[]) => parts.flatMap((part) => part || []);

/** “A, B, and C”, of the parts that apply. */
export const listText = (parts: readonly Part[]) => new Intl.ListFormat('en-US').format(applying(parts));

/** The sentences that apply, one after another. */
export const paragraph = (...sentences: readonly Part[]) => applying(sentences).join(' ');

/** A purchase, holding or trade below this share of savings is not worth naming. */
const NEGLIGIBLE_SHARE = 0.0005;
/** In dollars, unless the savings are very small. */
const LEAST_NAMED = 1000;

export const isNamed = (amount: number, { savings }: { readonly savings: number }) =>
  amount >= Math.max(NEGLIGIBLE_SHARE * savings, Math.min(LEAST_NAMED, savings / 50));

import type { Plan } from '../../model/plan/plan';

/** In order: the longer phrases first. */
const PLAIN: readonly (readonly [RegExp, string])[] = [
  [/IRAs(,| and| or) 401\(k\)s/g, 'tax-deferred accounts'],
  [/IRA or 401\(k\)/g, 'tax-deferred account'],
  [/ IRA stands for 401\(k\)s too\./g, ''],
  [/\ban IRA\b/g, 'a tax-deferred account'],
  [/\bIRA(s?)\b/g, 'tax-deferred account$1'],
  [/Roth (account|conversion)/g, 'tax-free $1'],
  [/\bRoth\b/g, 'tax-free account'],
];

/** The text without American names for accounts, unless the tax is American. */
export function local({ tax }: Pick<Plan, 'tax'>, text: string): string {
  if (tax === 'us') return text;
  const plain = PLAIN.reduce((so, [name, words]) => so.replace(name, words), text);
  return /^[A-Z]/.test(text) ? plain[0].toUpperCase() + plain.slice(1) : plain;
}

import { printable } from '../model/basics/printable';
import { MAX_NAME_LENGTH } from '../model/plan/plan';

const MOST_NAMED = 5;
/** The keys of these records are ids, and not names that could be misspelt. */
const BY_ID = ['assetLimits', 'expectedReturns', 'ownMix'];

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

export const quotedKey = (key: string) => `“${printable(key.slice(0, MAX_NAME_LENGTH))}”`;

/** The paths of the keys that `given` has and `known` lacks, looking no further down than `depth`. */
export function unknownKeys(given: unknown, known: unknown, depth = Infinity): string[] {
  if (depth === 0 || !isObject(given) || !isObject(known) || Array.isArray(given) !== Array.isArray(known))
    return [];
  return Object.keys(given).flatMap((key) => {
    if (!Object.hasOwn(known, key)) return [key];
    if (BY_ID.includes(key)) return [];
    return unknownKeys(given[key], known[key], depth - 1).map((inner) => `${key}.${inner}`);
  });
}

export function unknownKeysText(keys: readonly string[]): string | undefined {
  if (keys.length === 0) return undefined;
  const named = keys.slice(0, MOST_NAMED).map(quotedKey);
  const more = keys.length > MOST_NAMED ? ` and ${keys.length - MOST_NAMED} more` : '';
  return keys.length === 1
    ? `The key ${named[0]} is unknown, and is ignored.`
    : `The keys ${named.join(', ')}${more} are unknown, and are ignored.`;
}

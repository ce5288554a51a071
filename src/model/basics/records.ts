/** What V8 needs of the records that the ledger reads millions of times. */

/** A yes or no. V8 tests a small integer in two instructions, and a stored boolean in eight. */
export type Flag = 0 | 1;

export const flag = (yes: boolean): Flag => (yes ? 1 : 0);

/** V8 forgets a shape once no record has it. */
const kept: object[] = [];

/**
 * Settles the shape of all later records like this one, whose numbers may be fractions unless they are named as whole.
 * V8 takes a field that has only held whole numbers for an integer. Its first fraction changes the record's shape, after
 * which whatever holds such records must check each one before reading it.
 */
export function allowFractions(record: object, whole = ''): void {
  for (const [key, value] of Object.entries(record))
    if (typeof value === 'number' && !whole.split(' ').includes(key)) Reflect.set(record, key, 0.5);
  kept.push(record);
}

/** A list of records. V8 gives the result of `map` another shape once it has compiled the caller, and must then recompile every reader. */
export function listOf<Item extends object | undefined>(length: number, make: (k: number) => Item): Item[] {
  const items: Item[] = [];
  for (let k = 0; k < length; k++) items.push(make(k));
  return items;
}

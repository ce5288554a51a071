/** Keeps the last values made, as many as it has room for, for as long as they are asked for under the same keys. */
export function lastMade<Value>(room = 1) {
  const kept = new Map<string, Value>();
  return (key: string, make: () => Value): Value => {
    const value = kept.has(key) ? (kept.get(key) as Value) : make();
    // A map keeps its keys in the order in which they were set, so the first is the one unused for longest.
    kept.delete(key);
    kept.set(key, value);
    if (kept.size > room) kept.delete(kept.keys().next().value as string);
    return value;
  };
}

/** Keeps the last value made, for as long as it is asked for under the same key. */
export function lastMade<Value>() {
  let last: { key: string; value: Value } | undefined;
  return (key: string, make: () => Value): Value => {
    if (last?.key !== key) last = { key, value: make() };
    return last.value;
  };
}

import QuickLRU from 'quick-lru';

/**
 * Memoises by key in a least-recently-used cache. The last `room` values are always kept, and fewer than twice as many
 * are ever held, so a cache with room for one large array holds just one.
 */
export function lastMade<Value>(room = 1) {
  const cache = new QuickLRU<string, Value>({ maxSize: room });
  return (key: string, make: () => Value): Value => {
    if (cache.has(key)) return cache.get(key) as Value;
    const value = make();
    cache.set(key, value);
    return value;
  };
}

/** Memoises a function of one object, for as long as that object lives. */
export function oncePer<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = make(key)));
    return value;
  };
}

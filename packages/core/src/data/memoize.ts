/** Caches a function's result for each object, while the object lives. The object must not change. */
export function memoize<TKey extends object, TValue>(
  make: (key: TKey) => TValue,
): (key: TKey) => TValue {
  const values = new WeakMap<TKey, TValue>();
  return (key) => {
    const known = values.get(key);
    if (known !== undefined) return known;
    const value = make(key);
    values.set(key, value);
    return value;
  };
}

/** Works something out once for each object, which must not change, for as long as that lives. */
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

/** Follows names into nested objects. Null if anything on the way is missing. */
export function readPath(root: unknown, names: readonly string[]): unknown {
  let value = root;
  for (const name of names) {
    if (typeof value !== "object" || value === null) return null;
    value = Reflect.get(value, name);
  }
  // A function is something inherited, such as `constructor`, and so a missing value too.
  return value === undefined || typeof value === "function" ? null : value;
}

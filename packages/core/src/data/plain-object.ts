export type PlainObject = Record<string, unknown>;

/** False for arrays, dates, and the maps and regexes that superjson lets a client send. */
export function isPlainObject(value: unknown): value is PlainObject {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Reads an own property, so that a field named `constructor` is like any other. */
export function own<TValue>(
  object: Readonly<Record<string, TValue>> | undefined,
  key: string,
): TValue | undefined {
  return object && Object.hasOwn(object, key) ? object[key] : undefined;
}

/** The keys whose value is not undefined, since undefined means absent. */
export function presentKeys(object: PlainObject): string[] {
  return Object.keys(object).filter((key) => object[key] !== undefined);
}

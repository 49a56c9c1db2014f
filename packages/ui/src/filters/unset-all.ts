import type { PlainObject } from "@listwise/core/internal/data";

/** The changes that remove each of a field's conditions. */
export function unsetAll(conditions: PlainObject): PlainObject {
  return Object.fromEntries(Object.keys(conditions).map((operator) => [operator, undefined]));
}

import { isPlainObject } from "@listwise/core/internal/data";
import type { Document } from "mongodb";

/**
 * Refuses what would silently widen a filter, and so show every tenant's rows. The driver sends
 * `{ orgId: undefined }` as null or drops it, it drops a function, and a promise has no keys.
 */
export function checkFilter(filter: Document, origin: string, name: string): Document {
  const problem = findUnsendable(filter, name);
  if (problem) throw new TypeError(`${origin} ${problem}.`);
  if (isPlainObject(filter)) return filter;
  throw new TypeError(`${origin} ${Object.prototype.toString.call(filter)}, not a plain object.`);
}

function findUnsendable(value: unknown, path: string): string | undefined {
  if (value === undefined) return `undefined at ${path}`;
  if (typeof value === "function" || typeof value === "symbol")
    return `a ${typeof value} at ${path}`;
  if (typeof value !== "object" || value === null) return undefined;
  // BSON values, such as an ObjectId, have private properties that may well be undefined.
  if ("_bsontype" in value) return undefined;
  const entries =
    value instanceof Map || Array.isArray(value) ? value.entries() : Object.entries(value);
  for (const [key, entry] of entries) {
    const found = findUnsendable(entry, `${path}.${key}`);
    if (found) return found;
  }
  return undefined;
}

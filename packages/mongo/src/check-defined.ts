import type { Document } from "mongodb";

/**
 * The driver sends `{ orgId: undefined }` as null, or with `ignoreUndefined` drops it, which
 * would show every tenant's rows.
 */
export function checkDefined(filter: Document, origin: string, name: string): Document {
  const path = findUndefined(filter, name);
  if (path) throw new TypeError(`${origin} undefined at ${path}.`);
  return filter;
}

function findUndefined(value: unknown, path: string): string | undefined {
  if (value === undefined) return path;
  if (typeof value !== "object" || value === null) return undefined;
  // BSON values, such as an ObjectId, have private properties that may well be undefined.
  if ("_bsontype" in value) return undefined;
  for (const [key, entry] of Object.entries(value)) {
    const found = findUndefined(entry, `${path}.${key}`);
    if (found) return found;
  }
  return undefined;
}

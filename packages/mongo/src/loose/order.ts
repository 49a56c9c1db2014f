import type { FieldNode, Scalar } from "@listwise/core/backend";
import { invalidCursorError } from "@listwise/core/backend";
import { isPlainObject } from "@listwise/core/internal/data";
import { BSON } from "mongodb";
import { addedName, type Location } from "../binding/bound.js";
import { ownClasses, withClasses } from "../bson-copies.js";

const sortedTypes = [
  "double",
  "int",
  "long",
  "decimal",
  "string",
  "binData",
  "objectId",
  "bool",
  "date",
];

/**
 * Sorts by a path that may hold any type. Only `$expr` compares across types as `$sort` does, and
 * the two differ over arrays, so whatever is no scalar sorts as null. An `_id` is never an array.
 */
export function orderLocation(node: FieldNode, stored: string): Location {
  const path = stored === "_id" ? stored : addedName(node);
  const scalar = { $cond: [{ $in: [{ $type: `$${stored}` }, sortedTypes] }, `$${stored}`, null] };
  return {
    node,
    path,
    stages: path === stored ? [] : [{ $set: { [path]: scalar } }],
    references: [],
    read: (value) =>
      value === null
        ? null
        : BSON.EJSON.stringify(withClasses(value, ownClasses), { relaxed: false }),
    forms: (text) => [storedValue(text)],
    compare: (operator, text) => [
      {
        // A walk has to meet a key that is null, in order to report it.
        ...(node.nullable && { [path]: { $ne: null } }),
        $expr: { [operator]: [`$${path}`, { $literal: storedValue(text) }] },
      },
    ],
  };
}

/** Only a forged cursor has text that is not a value which could have been sorted. */
function storedValue(text: Scalar): unknown {
  try {
    const value = BSON.EJSON.parse(String(text), { relaxed: false });
    if (isSortable(value, deepestId) && BSON.serialize({ value })) return value;
  } catch {
    // Reported below.
  }
  throw invalidCursorError();
}

const scalarClasses = [
  BSON.Double,
  BSON.Int32,
  BSON.Long,
  BSON.Decimal128,
  BSON.Binary,
  BSON.ObjectId,
  Date,
];
const deepestId = 8;

function isSortable(value: unknown, depth: number): boolean {
  if (typeof value !== "object" || value === null) return value !== undefined;
  if (scalarClasses.some((type) => value instanceof type)) return true;
  const isNested = depth > 0 && (isPlainObject(value) || Array.isArray(value));
  return isNested && Object.values(value).every((part) => isSortable(part, depth - 1));
}

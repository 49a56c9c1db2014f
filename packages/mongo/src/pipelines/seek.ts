import type { FieldNode, FieldType, Scalar, Test } from "@listwise/core/backend";
import { mismatchError } from "@listwise/core/internal/storage";
import { Binary, type Document } from "mongodb";
import { bsonType, isBinaryUuid, isBsonNumber, storedForms } from "../bson-values.js";

// MongoDB sorts all types in one order, but `$gt` matches only values of its operand's type. A seek
// therefore asks for all that is not behind it. It so meets a value of another type, and reports it.

const opposites = { gt: "$lte", gte: "$lt", lt: "$gte", lte: "$gt" };

export type RangeTest = Test & { readonly kind: keyof typeof opposites; readonly value: Scalar };

/** The tests that a sorted value must all pass to lie beyond a cursor's. */
export function seekTests({ kind, value, storedAs }: RangeTest, field: FieldNode): Document[] {
  const behind: Document[] = storedForms(field.type, value, storedAs).map((form) => ({
    [opposites[kind]]: form,
  }));
  // All the UUIDs in strings come before all the binary ones.
  const isAscending = kind.startsWith("gt");
  if (storedAs === "binary" && isAscending) behind.push({ $gte: "" });
  if (storedAs === "string" && !isAscending) behind.push({ $gte: new Binary(new Uint8Array()) });
  // Nulls that the contract allows have their own place in a seek.
  return [...behind.map(($not) => ({ $not })), ...(field.nulls ? [{ $ne: null }] : [])];
}

/** What a row holds at `exactKey`, given the stored value and what was read from it. */
export function exactValue(stored: unknown, value: unknown, field: FieldNode): unknown {
  const { type } = field;
  if (stored == null) return undefined;
  if (!sortsAs(type, stored)) return mismatchError(field, stored, cureFor(type));
  if (type === "uuid") return [value, typeof stored === "string" ? "string" : "binary"];
  // The double 0.1 is not the decimal 0.1.
  if (type === "decimal" && typeof stored === "number") return [value, "double"];
  // A number would round the digits of a Long or a Decimal128.
  return type === "number" && typeof stored !== "number" ? String(stored) : undefined;
}

function sortsAs(type: FieldType, stored: unknown): boolean {
  switch (type) {
    case "int":
    case "number":
    case "bigint":
    case "decimal":
      if (typeof stored === "number") return !Number.isNaN(stored);
      return typeof stored === "bigint" || (isBsonNumber(stored) && String(stored) !== "NaN");
    case "boolean":
      return typeof stored === "boolean";
    case "timestamp":
      return stored instanceof Date;
    case "objectId":
      return bsonType(stored) === "ObjectId";
    case "uuid":
      return typeof stored === "string" || isBinaryUuid(stored);
    case "string":
    case "enum":
    case "day":
    case "other":
      return typeof stored === "string";
  }
}

const conversions: Record<FieldType, string> = {
  string: "$toString",
  enum: "$toString",
  int: "$toLong",
  number: "$toDouble",
  bigint: "$toLong",
  decimal: "$toDecimal",
  boolean: "$in",
  timestamp: "$toDate",
  day: "$dateToString",
  uuid: "$toString",
  objectId: "$toObjectId",
  other: "$convert",
};

function cureFor(type: FieldType): string {
  return (
    `MongoDB sorts that apart from the field's own type. Convert the stored values, for example with ` +
    `${conversions[type]}, or declare the field by the type that is stored.`
  );
}

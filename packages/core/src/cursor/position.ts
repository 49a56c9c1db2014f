import { mismatchError } from "../backend/data-error.js";
import { exactKey, type Row } from "../backend/source.js";
import type { FieldNode } from "../contract/nodes.js";
import { scalars } from "../contract/scalars.js";
import { contractPath } from "../contract/untyped-field.js";
import type { Scalar } from "../contract/valid-filter.js";
import { toJson } from "../data/to-json.js";
import { isDay } from "../time/iso-text.js";

/** A row's value for each field of an order, at the database's full precision. */
export type Position = readonly PositionValue[];

export type PositionValue = Scalar | null | [value: string, storedAs: string];

/** Throws if a sorted value is not what the contract says, since no walk could go on from there. */
export function readRowPosition(row: Row, fields: readonly FieldNode[]): Position {
  return fields.map((field) => {
    const value = storedValue(row, field);
    if (value !== undefined) return value;
    throw mismatchError({ ...field, path: contractPath(field) }, row[field.path]);
  });
}

/** One value of such a position, or undefined if it does not fit the contract. */
export function storedValue(row: Row, field: FieldNode): PositionValue | undefined {
  return readEntry(row[exactKey(field.path)] ?? row[field.path] ?? null, field);
}

/** Equal for rows with the same values in these fields. Undefined if one does not fit the contract. */
export function identify(row: Row, fields: readonly FieldNode[]): string | undefined {
  const values = fields.map((field) => storedValue(row, field));
  return values.includes(undefined) ? undefined : toJson(values);
}

/** Undefined unless each value is one that its field could hold, and so safe to send to a database. */
export function readPosition(
  written: readonly unknown[],
  fields: readonly FieldNode[],
): Position | undefined {
  const position = fields.map((field, index) => readEntry(written[index], field));
  const isValid =
    written.length === fields.length && position.every((value) => value !== undefined);
  return isValid ? position : undefined;
}

function readEntry(raw: unknown, field: FieldNode): PositionValue | undefined {
  if (!Array.isArray(raw)) return readValue(raw, field);
  const [text, form] = raw;
  const hasForms = field.type === "uuid" || field.type === "decimal";
  const value = hasForms && raw.length === 2 ? readValue(text, field) : undefined;
  return typeof value === "string" && typeof form === "string" ? [value, form] : undefined;
}

/** Unlike a filter's, these values were stored: they keep their letter case and have no length limit. */
function readValue(raw: unknown, { type, nulls, values }: FieldNode): Scalar | null | undefined {
  if (raw === null) return nulls ? null : undefined;
  if (typeof raw !== "string") return scalars[type].read(raw, "UTC");
  switch (type) {
    case "string":
      return raw;
    case "enum":
      return values?.find((value) => value === raw);
    case "number":
      return isInRange(raw, /^-?\d+(\.\d+)?(e[+-]?\d{1,3})?$/i) ? raw : undefined;
    case "decimal":
      return isInRange(raw, /^-?\d+(\.\d+)?$/) ? raw : undefined;
    case "timestamp":
      return readTimestamp(raw);
    case "bigint":
      return scalars.bigint.read(raw, "UTC");
    case "int":
    case "boolean":
    case "day":
    case "uuid":
    case "objectId":
    case "other":
      return scalars[type].read(raw, "UTC") === undefined ? undefined : raw;
    default:
      return type satisfies never;
  }
}

/** Postgres throws if it has to compare a double with a number that no double comes near. */
function isInRange(text: string, form: RegExp): boolean {
  if (text.length > 400 || !form.test(text)) return false;
  const size = Math.abs(Number(text));
  return size === 0 ? !/^[^e]*[1-9]/i.test(text) : size < Number.POSITIVE_INFINITY;
}

function readTimestamp(text: string): Date | string | undefined {
  const [, day, micros] =
    /^(.{10})T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d\.\d{3}(\d{3})?Z$/.exec(text) ?? [];
  if (!day || !isDay(day)) return undefined;
  return micros && micros !== "000" ? text : new Date(text);
}

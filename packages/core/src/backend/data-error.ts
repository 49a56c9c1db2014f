import type { FieldType } from "../contract/field-types.js";
import type { FieldNode } from "../contract/nodes.js";
import { quote } from "../data/quote.js";

/**
 * Thrown when a stored value does not fit the contract. The message holds that value, so do not
 * send it to clients.
 */
export class ListDataError extends Error {
  override readonly name = "ListDataError";
  /** The field, as in `company.name`. */
  readonly path: string;

  constructor(path: string, problem: string) {
    super(`"${path}" does not fit the contract: ${problem}`);
    this.path = path;
  }
}

const expectedValues: Record<FieldType, string> = {
  string: "text",
  enum: "text",
  int: `a whole number up to ±${Number.MAX_SAFE_INTEGER}`,
  number: "a finite number",
  bigint: "a whole number of 64 bits",
  decimal: "a finite decimal",
  boolean: "true or false",
  timestamp: "a timestamp in the years 1 to 9999",
  day: "a day such as 2026-03-01",
  uuid: "a UUID",
  objectId: "an ObjectId",
  other: "a scalar",
};

export type TypedPath = Pick<FieldNode, "path" | "type" | "coerce" | "aggregate">;

/** The error for one stored value. Without a `cure`, it gives the usual one for the field's type. */
export function mismatchError(field: TypedPath, stored: unknown, cure?: string): ListDataError {
  return new ListDataError(
    field.path,
    `a row holds ${describeStored(stored)}. ${cure ?? usualCure(field, stored)}`,
  );
}

function usualCure({ path, type }: TypedPath, stored: unknown): string {
  if (stored == null) {
    const relation = path.includes(".") ? ", or the relation on its path," : "";
    return `Give every row a value, or declare the field${relation} nullable. A key cannot be null.`;
  }
  if (typeof stored === "string" && stored.startsWith("0000-00-00")) {
    return 'MySQL\'s zero date is no date. Update such rows to null, or in "columns" bind the field to nullif(column, 0), and declare it nullable.';
  }
  return type === "enum" && typeof stored === "string"
    ? "Add that member to the field's enum, or change the stored value."
    : `Store it as ${expectedValues[type]}, or declare the field by the type that is stored.`;
}

function describeStored(stored: unknown): string {
  if (stored == null) return "null or no value";
  if (typeof stored === "string") return `the string ${quote(stored)}`;
  if (typeof stored !== "object") return `the ${typeof stored} ${quote(stored)}`;
  if (stored instanceof Date) return `the date ${quote(stored)}`;
  if (Array.isArray(stored)) return "an array";
  if (ArrayBuffer.isView(stored) || stored instanceof ArrayBuffer) return "binary data";
  const type = Reflect.get(stored, "_bsontype");
  return type ? `a value of the BSON type ${type}` : "an object";
}

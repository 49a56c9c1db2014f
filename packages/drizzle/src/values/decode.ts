import { createConverter } from "@listwise/core/backend";
import { parseJson } from "@listwise/core/internal/data";
import { mismatchError, type TypedPath } from "@listwise/core/internal/storage";
import { readStoredInstant } from "./timestamp-text.js";

type Decode = (raw: unknown) => unknown;

/** A query puts this before a stored text that the database cannot read as the field's type. */
export const mismatchMark = "mismatch:";

/**
 * Turns what a driver returns into a field's value, or throws `ListDataError`. Drivers differ most
 * over expressions. `unit` is the milliseconds in one step of a timestamp that is stored as a number.
 */
export function createDecoder(field: TypedPath, unit?: number): Decode {
  const convert = createConverter(field);
  switch (field.type) {
    case "timestamp":
      return (raw) => decodeTimestamp(raw, field, unit);
    case "int":
    case "number":
      return (raw) => (Number.isSafeInteger(raw) ? raw : convert(unlessMarked(raw, field)));
    case "bigint":
    case "decimal":
    case "boolean":
      return (raw) => convert(unlessMarked(raw, field));
    case "string":
    case "enum":
    case "day":
    case "uuid":
    case "objectId":
    case "other":
      return (raw) => (typeof raw === "string" ? raw : convert(bytesAsText(raw)));
  }
}

function decodeTimestamp(raw: unknown, field: TypedPath, unit: number | undefined): Date {
  let instant = Number.NaN;
  if (typeof raw === "string") instant = readStoredInstant(raw);
  else if (raw instanceof Date) instant = raw.getTime();
  if (unit && Number.isNaN(instant) && isNumeric(raw)) instant = Math.round(Number(raw) * unit);
  const date = new Date(instant);
  if (!Number.isNaN(date.getTime())) return date;
  const cure = /^-?infinity$/.test(String(raw))
    ? `No Date is infinite. In "columns", bind the field to nullif(column, '${raw}'), and declare it nullable.`
    : undefined;
  throw mismatchError(field, unlessMarked(raw, field), cure);
}

/** Some drivers can be set to return integers as strings or bigints. */
function isNumeric(raw: unknown): boolean {
  return typeof raw === "number" || (typeof raw !== "object" && /^-?\d+$/.test(String(raw)));
}

function unlessMarked(raw: unknown, field: TypedPath): unknown {
  if (typeof raw !== "string" || !raw.startsWith(mismatchMark)) return raw;
  throw mismatchError(field, raw.slice(mismatchMark.length));
}

function bytesAsText(raw: unknown): unknown {
  return raw instanceof Uint8Array ? new TextDecoder().decode(raw) : raw;
}

/** JSON that is no array is null. */
export function createArrayDecoder(field: TypedPath): Decode {
  const decode = createDecoder(field, 1);
  return (raw) => {
    const parsed = typeof raw === "string" ? parseJson(raw) : raw;
    if (!Array.isArray(parsed)) return null;
    return parsed.map((element) => (element === null ? null : decode(element)));
  };
}

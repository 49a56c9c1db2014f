import type { FieldType } from "../contract/field-types.js";
import { shortestDecimal } from "../data/exact-decimal.js";
import { plainDecimal } from "../data/plain-decimal.js";
import { isDay, readInstant } from "../time/iso-text.js";
import { mismatchError, type TypedPath } from "./data-error.js";

/** Returns undefined if converting the stored value would lose something or need a guess. */
type Convert = (stored: unknown) => unknown;

const converters: Record<FieldType, Convert> = {
  string: (stored) => (stored instanceof Date ? (stored.toJSON() ?? undefined) : toText(stored)),
  enum: toText,
  int(stored) {
    const value = toNumber(stored);
    // Beyond this, the number is not the one that is stored.
    return Number.isInteger(value) && !Number.isSafeInteger(value) ? undefined : value;
  },
  number: toNumber,
  bigint(stored) {
    if (typeof stored === "bigint") return stored;
    if (typeof stored === "number") return Number.isInteger(stored) ? BigInt(stored) : undefined;
    const digits = /^-?\d+(?=(\.0*)?$)/.exec(toDecimal(stored) ?? "")?.[0];
    return digits && BigInt(digits);
  },
  decimal: toDecimal,
  boolean(stored) {
    if (typeof stored === "boolean") return stored;
    if (typeof stored === "string" && /^(t|true|f|false)$/i.test(stored)) return /^t/i.test(stored);
    const number = toNumber(stored);
    return number === undefined || Number.isNaN(number) ? undefined : number !== 0;
  },
  timestamp(stored) {
    // A number could count seconds as well as milliseconds.
    const date = typeof stored === "string" ? new Date(toInstant(stored)) : stored;
    return date instanceof Date && !Number.isNaN(date.getTime()) ? date : undefined;
  },
  day: (stored) =>
    stored instanceof Date ? /^(.{10})T00:00:00\.000Z/.exec(stored.toJSON())?.[1] : ifText(stored),
  uuid: ifText,
  objectId: ifText,
  other: (stored) => stored,
};

/**
 * Creates the function that gives a stored, non-null value its field's type. It converts where nothing
 * is lost or guessed, as from "12" to 12, and otherwise throws `ListDataError`.
 */
export function createConverter(field: TypedPath): (stored: unknown) => unknown {
  // A loose list has not said that its integers are safe ones, and takes them as the driver gives them.
  const convert = converters[field.coerce && field.type === "int" ? "number" : field.type];
  return (stored) => {
    const value = convert(stored);
    // As in stats, and not with the places of some database's column.
    if (value && field.aggregate && field.type === "decimal" && !/[IN]/.test(`${value}`))
      return shortestDecimal(`${value}`);
    if (value !== undefined) return value;
    throw mismatchError(field, stored);
  };
}

/** Postgres and MongoDB store NaN and the infinities as numbers. */
const numberText = /^\s*[+-]?((\d+(\.\d*)?|\.\d+)([eE][+-]?\d{1,4})?|Infinity|NaN)\s*$/;

function toNumber(stored: unknown): number | undefined {
  if (typeof stored === "number") return stored;
  const isNumber =
    typeof stored === "bigint" || (typeof stored === "string" && numberText.test(stored));
  return isNumber ? Number(stored) : undefined;
}

function toDecimal(stored: unknown): string | undefined {
  if (toNumber(stored) === undefined) return undefined;
  const text = String(stored);
  if (/^-?\d+(\.\d+)?$/.test(text)) return text;
  const padded = text
    .trim()
    .replace(/^\+/, "")
    .replace(/^(-?)\./, (_, sign) => `${sign}0.`)
    .replace(/\.(?!\d)/, "");
  return plainDecimal(padded);
}

function toText(stored: unknown): string | undefined {
  return typeof stored === "object" ? undefined : String(stored);
}

function ifText(stored: unknown): string | undefined {
  return typeof stored === "string" ? stored : undefined;
}

function toInstant(text: string): number {
  return isDay(text) ? Date.parse(text) : readInstant(text.replace(" ", "T"), "UTC");
}

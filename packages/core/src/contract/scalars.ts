import { earliestInstant, isDay, latestInstant, readInstant } from "../time/iso-text.js";
import type { FieldType } from "./field-types.js";
import { isDecimal, isObjectId } from "./string-formats.js";
import type { Scalar } from "./valid-filter.js";

interface ScalarReader {
  /** Completes the sentence "The field expects …". */
  readonly expects: string;
  /** The value in its one normal form, or undefined if it is not of this type. */
  read(raw: unknown, timeZone: string): Scalar | undefined;
}

export const scalars: Readonly<Record<FieldType, ScalarReader>> = {
  string: {
    // Postgres refuses NUL, and drivers silently replace half of a surrogate pair.
    expects: "text (valid Unicode, without NUL)",
    read: (raw) => textIf(raw, (text) => !/[\0\p{Surrogate}]/u.test(text)),
  },
  enum: { expects: "one of its values", read: (raw) => textIf(raw, () => true) },
  int: {
    expects: "a whole number, such as 12",
    read: (raw) => numberIf(raw, Number.isSafeInteger),
  },
  number: { expects: "a number, such as 1.5", read: (raw) => numberIf(raw, Number.isFinite) },
  bigint: { expects: "a whole number that fits in 64 bits", read: readBigint },
  decimal: {
    expects: 'a decimal of at most 34 digits, as a string such as "19.99"',
    read: (raw) => textIf(raw, isDecimal),
  },
  boolean: {
    expects: "true or false",
    read: (raw) => (typeof raw === "boolean" ? raw : undefined),
  },
  timestamp: {
    expects: "a day or time in the years 1 to 9999, such as 2026-03-01 or 2026-03-01T10:00:00Z",
    read: readTimestamp,
  },
  day: {
    expects: "a day, such as 2026-03-01",
    read: (raw) => textIf(raw, isDay),
  },
  uuid: { expects: "a UUID", read: (raw) => textIf(raw, isUuid)?.toLowerCase() },
  objectId: {
    expects: "an ObjectId of 24 hex digits",
    read: (raw) => textIf(raw, isObjectId)?.toLowerCase(),
  },
  other: { expects: "no value", read: () => undefined },
};

function textIf(raw: unknown, test: (text: string) => boolean): string | undefined {
  return typeof raw === "string" && test(raw) ? raw : undefined;
}

function numberIf(raw: unknown, test: (value: number) => boolean): number | undefined {
  // Adding zero turns -0, which a URL cannot carry, into 0.
  return typeof raw === "number" && test(raw) ? raw + 0 : undefined;
}

function isUuid(text: string): boolean {
  return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);
}

function readBigint(raw: unknown): bigint | undefined {
  const whole =
    typeof raw === "bigint"
      ? raw
      : (numberIf(raw, Number.isSafeInteger) ?? textIf(raw, (text) => /^-?0*\d{1,19}$/.test(text)));
  if (whole === undefined) return undefined;
  const value = BigInt(whole);
  return BigInt.asIntN(64, value) === value ? value : undefined;
}

function readTimestamp(raw: unknown, timeZone: string): Scalar | undefined {
  if (typeof raw === "string" && isDay(raw)) return raw;
  let instant = Number.NaN;
  if (raw instanceof Date) instant = raw.getTime();
  if (typeof raw === "string") instant = readInstant(raw, timeZone);
  return instant >= earliestInstant && instant <= latestInstant ? new Date(instant) : undefined;
}

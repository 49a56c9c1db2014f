import type { FieldDescription } from "@listwise/core";
import { isDateType, isNumberType, readText } from "@listwise/core/internal/contract";
import {
  isRelativeDate,
  plainDecimal,
  resolveRelativeDate,
  wallClockAt,
} from "@listwise/core/internal/data";

// Converts between the text of an input and a field's value.

type Field = Pick<FieldDescription, "type" | "values">;

/** Undefined for no value. Text that is not of the field's type stays text, for validation to refuse. */
export function readTyped(text: string, field: Field): unknown {
  if (text === "") return undefined;
  if (!isNumberType(field.type)) return readText(text, field);
  const number = toAscii(text)
    .replace(/^([+-]?)\.(?=\d)/, "$10.")
    .replace(/^([+-]?\d+)\.$/, "$1");
  const value = readText(number, field);
  const isExponent = field.type === "decimal" && /e[+-]?\d{1,2}$/i.test(number);
  return isExponent ? plainDecimal(`${value}`) : value;
}

/** Keyboards for Japanese, Arabic and Persian type digits of their own, and documents have a minus sign. */
function toAscii(text: string): string {
  return text
    .trim()
    .replace(/[０-９＋－．]/g, (sign) => sign.normalize("NFKC"))
    .replace(/[٠-٩۰-۹]/g, (digit) => `${digit.charCodeAt(0) % 16}`)
    .replace("٫", ".")
    .replace("−", "-");
}

/** Whether text that is not valid may become so as the user types on. */
export function isUnfinished(text: string, field: Field): boolean {
  if (isNumberType(field.type)) return /^[+-]?(\.?|[\d.]+e[+-]?)$/i.test(toAscii(text));
  // A date input reports the years 0002, 0020 and 0202 on the way to 2026.
  return !isDateType(field.type) || /^0\d{3}-/.test(text);
}

/** A date input shows only days, so an instant or a relative date is given as the day it falls on. */
export function writeTyped(value: unknown, field: Field, timeZone: string): string {
  const resolved = isRelativeDate(value, field.type)
    ? resolveRelativeDate(value, { now: Date.now(), timeZone })
    : value;
  if (!(resolved instanceof Date)) return `${resolved ?? ""}`;
  return new Date(wallClockAt(resolved.getTime(), timeZone)).toISOString().slice(0, 10);
}

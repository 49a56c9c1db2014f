import type { FieldDescription } from "@listwise/core";
import {
  isDateType,
  isNumberType,
  type Model,
  type Operator,
  readText,
} from "@listwise/core/internal/contract";
import {
  isRelativeDate,
  plainDecimal,
  resolvePeriod,
  resolveRelativeDate,
  toDay,
  wallClockAt,
} from "@listwise/core/internal/data";
import { readLocalDay } from "./local-day.js";
import { findNumberSigns, readLocalNumber, toAsciiDigits } from "./local-number.js";

// Converts between the text of an input and a field's value.

type Field = Pick<FieldDescription, "type" | "values">;

/** Undefined for no value. Text that is not of the field's type stays text, for validation to refuse. */
export function readTyped(text: string, field: Field, locale?: string): unknown {
  if (text === "") return undefined;
  if (isDateType(field.type) && locale) {
    const day = readLocalDay(text, locale);
    // A year of three digits is a slip.
    return /^0\d{3}-\d\d-\d\d$/.test(day) ? refused(text) : readText(day, field);
  }
  if (!isNumberType(field.type)) return readText(text, field);
  const plain = toPlainNumber(text, locale);
  if (plain === undefined) return refused(text);
  const number = plain.replace(/^([+-]?)\.(?=\d)/, "$10.").replace(/^([+-]?\d+)\.$/, "$1");
  const value = readText(number, field);
  const isExponent = field.type === "decimal" && /e[+-]?\d{1,2}$/i.test(number);
  return isExponent ? plainDecimal(`${value}`) : value;
}

/** Text that the contract might take, though the user's locale does not. */
function refused(text: string): string {
  return `(${text})`;
}

function toPlainNumber(text: string, locale: string | undefined): string | undefined {
  return locale ? readLocalNumber(text, locale) : toAsciiDigits(text).replace("٫", ".");
}

/** Whether text that is not valid may become so as the user types on. */
export function isUnfinished(text: string, field: Field, locale?: string): boolean {
  if (!isNumberType(field.type)) {
    // A date input reports the years 0002, 0020 and 0202 on the way to 2026.
    return !isDateType(field.type) || /^0\d{3}-/.test(text);
  }
  const plain = toPlainNumber(text, locale);
  if (plain !== undefined) return /^[+-]?(\.?|[\d.]+e[+-]?)$/i.test(plain);
  // It may end in half a group of thousands.
  return ["0", "00", "000"].some((rest) => toPlainNumber(text + rest, locale) !== undefined);
}

interface Writer extends Pick<Model, "timeZone" | "weekStart"> {
  readonly locale?: string | undefined;
  readonly operator: Operator | undefined;
}

/**
 * A date input shows only days, so an instant or a relative date is given as the day it falls on, and
 * a period as the day of it that the operator compares with.
 */
export function writeTyped(
  value: unknown,
  field: Field,
  { locale, operator, timeZone, weekStart }: Writer,
): string {
  const clock = { timeZone, weekStart, now: Date.now() };
  const isEnd = operator === "lte" || operator === "gt";
  const resolved = isRelativeDate(value, field.type)
    ? (resolvePeriod(value, clock)?.[Number(isEnd)] ?? resolveRelativeDate(value, clock))
    : value;
  if (resolved instanceof Date) return toDay(wallClockAt(resolved.getTime(), timeZone));
  const text = `${resolved ?? ""}`;
  return locale && isNumberType(field.type)
    ? text.replace(".", findNumberSigns(locale).decimal)
    : text;
}

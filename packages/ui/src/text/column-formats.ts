import type { FieldNode } from "@listwise/core/backend";
import { isDateType } from "@listwise/core/internal/contract";
import { type Context, createContext } from "react";
import { isDayText, type ValueFormat } from "./format-value.js";

/** The formats of a screen's columns by their paths, so that its filters look like its cells. */
export const ColumnFormats: Context<Readonly<Record<string, ValueFormat | undefined>>> =
  createContext({});

/** A column's format without its rounding, which would make a chip say something else than it filters. */
export function toExactFormat(
  format: ValueFormat | undefined,
  value: unknown,
  { type }: FieldNode,
): ValueFormat | undefined {
  if (!isDateType(type)) {
    if (!format) return undefined;
    const { maximumSignificantDigits, minimumSignificantDigits, roundingIncrement, ...rest } =
      Object(format);
    return { ...rest, notation: "standard", maximumFractionDigits: 20 };
  }
  const { dateStyle, year, month, day, hour12, hourCycle, calendar }: Intl.DateTimeFormatOptions =
    format ?? {};
  const hasParts = year && month && day;
  const date = hasParts
    ? { year, month, day, calendar }
    : { dateStyle: dateStyle ?? "medium", calendar };
  if (isDayText(value)) return date;
  const hasSeconds = Number(new Date(value as Date)) % 60_000 !== 0;
  const time: Intl.DateTimeFormatOptions = hasParts
    ? { hour: "numeric", minute: "2-digit", ...(hasSeconds && { second: "2-digit" }) }
    : { timeStyle: hasSeconds ? "medium" : "short" };
  return { ...date, ...time, hour12, hourCycle };
}

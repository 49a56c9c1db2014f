import type { FieldNode } from "@listwise/core/backend";
import { toWords } from "@listwise/core/internal/contract";
import { isRelativeDate, own, readPeriod, readRelativeDate } from "@listwise/core/internal/data";
import { useContext, useMemo } from "react";
import type { QueryResult } from "../result.js";
import { findTotal, getModel, getTimeZone, type StateResult } from "../result.js";
import { ColumnFormats, toExactFormat } from "./column-formats.js";
import { formatEstimate } from "./format-estimate.js";
import { createFormatter, type Formatter, type ValueFormat } from "./format-value.js";
import type { Count } from "./messages.js";
import { type TextSettings, useTextSettings } from "./settings.js";
import { findShortLabel } from "./short-label.js";

/** Puts a list's fields and values into words. */
export interface Texts extends Pick<TextSettings, "messages" | "root" | "locale"> {
  readonly timeZone: string;
  label(path: string): string;
  value(value: unknown, field: FieldNode, format?: ValueFormat): string;
  /** A value in a filter or a picker: as in its column, but never rounded, and with its spaces shown. */
  operand(value: unknown, field: FieldNode): string;
  readonly number: Formatter["number"];
  count(value: number, isCapped?: boolean): Count;
  /** A count that may be an estimate, in little room: "≈41M". */
  shortCount(counted: { count: number; margin?: number | undefined }): string;
  /** A list's total, which may be capped or an estimate. Undefined while it has none to show. */
  total(list: QueryResult): Count | undefined;
}

export function useTexts(list: StateResult): Texts {
  const { locale, root, messages, labels, valueLabels } = useTextSettings();
  const model = getModel(list);
  const timeZone = getTimeZone(list);
  const formatter = useMemo(() => createFormatter(locale, timeZone), [locale, timeZone]);
  const formats = useContext(ColumnFormats);
  const texts: Texts = {
    messages,
    root,
    locale,
    timeZone,
    label: (path) => own(labels, path) ?? findShortLabel(path, model),
    value(value, field, format) {
      if (value === null || value === undefined) return messages.empty;
      const named =
        typeof value === "object" ? undefined : own(own(valueLabels, field.path), `${value}`);
      if (named !== undefined) return named;
      if (value === "") return messages.emptyText;
      if (typeof value === "string" && !value.trim()) return showSpaces(value);
      if (typeof value === "boolean") return value ? messages.yes : messages.no;
      if (isRelativeDate(value, field.type)) return describeRelative(value, locale);
      // A value with capitals, such as PG-13, is already written for readers.
      if (field.type === "enum" && /^[a-z][a-z\d_-]*$/.test(`${value}`)) return toWords(`${value}`);
      return formatter.value(value, field, format);
    },
    operand: (value, field) =>
      texts
        .value(value, field, toExactFormat(own(formats, field.path), value, field))
        .replace(/^\s+|\s+$/g, showSpaces),
    number: formatter.number,
    count: (value, isCapped) => ({ value, text: formatter.number(value) + (isCapped ? "+" : "") }),
    shortCount: ({ count: value, margin }) =>
      margin ? `≈${formatEstimate({ value, margin }, locale, "short")}` : formatter.number(value),
    total(shown) {
      const [value, margin] = [findTotal(shown), shown.totalMargin];
      if (value === undefined) return undefined;
      if (!margin) return texts.count(value, shown.totalCapped);
      return { value, text: messages.about(formatEstimate({ value, margin }, locale, "long")) };
    },
  };
  return texts;
}

function showSpaces(spaces: string): string {
  return "␣".repeat(spaces.length);
}

const units: Record<string, Intl.RelativeTimeFormatUnit> = {
  min: "minute",
  h: "hour",
  d: "day",
  w: "week",
  mo: "month",
  y: "year",
};

function describeRelative(text: string, locale: string): string {
  const period = readPeriod(text);
  if (period)
    return new Intl.RelativeTimeFormat(locale, { numeric: "auto" }).format(
      period.amount,
      period.unit,
    );
  const { isDay, amount, unit } = readRelativeDate(text);
  // "Last month" would name a whole month, so only days get words.
  const numeric = unit === "" || (isDay && unit === "d") ? "auto" : "always";
  return new Intl.RelativeTimeFormat(locale, { numeric }).format(
    amount,
    units[unit] ?? (isDay ? "day" : "second"),
  );
}

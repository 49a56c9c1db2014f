import type { FieldNode } from "@listwise/core/backend";
import { isDateType, isNumberType } from "@listwise/core/internal/contract";
import { countPlaces, toJson } from "@listwise/core/internal/data";

/** Options of `Intl` for a number or a date, such as `{ style: "currency", currency: "EUR" }`. */
export type ValueFormat = Intl.NumberFormatOptions | Intl.DateTimeFormatOptions;

export interface Formatter {
  number(value: unknown, options?: ValueFormat): string;
  /** A number or a date as its field's type has it, and anything else as it is. */
  value(value: unknown, field: FieldNode, options?: ValueFormat): string;
}

/** Names of numbers that are no amounts, and so get no thousands separator. */
const notAmount = /(^|_)(id|year)$|[a-z](Id|Year)$/;

export function createFormatter(locale: string, timeZone: string): Formatter {
  const numberFormat = cached((options) => new Intl.NumberFormat(locale, options));
  const dateFormat = cached((options) => new Intl.DateTimeFormat(locale, options));
  // `Intl` formats the digits of a string exactly, though its types take only numbers.
  const number: Formatter["number"] = (value, options = {}) =>
    numberFormat(options).format(value as number);

  function formatDate(value: unknown, options: ValueFormat | undefined): string {
    const isDay = typeof value === "string" && value.length === 10;
    const date = new Date(value as Date | string);
    if (Number.isNaN(date.getTime())) return `${value}`;
    const usual = isDay ? { dateStyle: "medium" } : { dateStyle: "medium", timeStyle: "short" };
    // Node puts a narrow space before "PM" and browsers do not, which would break hydration.
    return dateFormat({ ...(options ?? usual), timeZone: isDay ? "UTC" : timeZone })
      .format(date)
      .replace(/\u202f/g, " ");
  }

  return {
    number,
    value(value, { type, name }, options) {
      if (isDateType(type)) return formatDate(value, options);
      if (typeof value === "object") return toJson(value);
      if (!isNumberType(type)) return `${value}`;
      if (options) return number(value, options);
      const digits = type === "decimal" ? countDecimals(value) : 0;
      return number(value, {
        minimumFractionDigits: digits,
        ...(type === "number"
          ? { maximumSignificantDigits: 15 }
          : { maximumFractionDigits: digits }),
        ...(notAmount.test(name) && { useGrouping: false }),
      });
    },
  };
}

/** The digits after a decimal's point, up to the most that `Intl` takes. */
export function countDecimals(value: unknown): number {
  return Math.min(countPlaces(`${value}`), 20);
}

/** A format is slow to make, and a table needs one for each cell. */
function cached<TFormat>(create: (options: object) => TFormat): (options: object) => TFormat {
  const formats = new Map<string, TFormat>();
  return (options) => {
    const key = toJson(options);
    const format = formats.get(key) ?? create(options);
    formats.set(key, format);
    return format;
  };
}

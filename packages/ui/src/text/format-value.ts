import type { FieldNode } from "@listwise/core/backend";
import { isDateType, isIntegerType, isNumberType, toWords } from "@listwise/core/internal/contract";
import { countPlaces, toJson } from "@listwise/core/internal/data";

/** Options of `Intl` for a number or a date, such as `{ style: "currency", currency: "EUR" }`. */
export type ValueFormat = Intl.NumberFormatOptions | Intl.DateTimeFormatOptions;

export interface Formatter {
  number(value: unknown, options?: ValueFormat): string;
  /** A number or a date as its field's type has it, and anything else as it is. */
  value(value: unknown, field: FieldNode, options?: ValueFormat): string;
}

/** Whether a whole number names something, as an order number does, and so is no amount. */
export function isIdentifier({ type, name, searchable }: FieldNode): boolean {
  if (!isIntegerType(type)) return false;
  return (
    searchable || /(^| )(id|year|no|number|code|postcode|zip|zipcode|phone)$/i.test(toWords(name))
  );
}

export function isDayText(value: unknown): boolean {
  return typeof value === "string" && value.length === 10;
}

export function createFormatter(locale: string, timeZone: string): Formatter {
  const numberFormat = cached((options) => new Intl.NumberFormat(locale, options));
  const dateFormat = cached((options) => new Intl.DateTimeFormat(locale, options));
  // `Intl` formats the digits of a string exactly, though its types take only numbers.
  const number: Formatter["number"] = (value, options = {}) =>
    numberFormat(options).format(value as number);

  function formatDate(value: unknown, options: ValueFormat | undefined): string {
    const isDay = isDayText(value);
    const date = new Date(value as Date | string);
    if (Number.isNaN(date.getTime())) return `${value}`;
    // `Intl` writes the year 0026 as 26, which looks like 2026.
    if (date.getUTCFullYear() < 1000) return isDay ? `${value}` : date.toISOString();
    const usual = isDay ? { dateStyle: "medium" } : { dateStyle: "medium", timeStyle: "short" };
    // Node puts a narrow space before "PM" and browsers do not, which would break hydration.
    return dateFormat({ ...(options ?? usual), timeZone: isDay ? "UTC" : timeZone })
      .format(date)
      .replace(/\u202f/g, " ");
  }

  return {
    number,
    value(value, field, options) {
      const { type } = field;
      if (isDateType(type)) return formatDate(value, options);
      if (typeof value === "object") return toJson(value);
      if (!isNumberType(type)) return `${value}`;
      if (options) return number(value, options);
      if (isIdentifier(field)) return `${value}`;
      const digits = type === "decimal" ? countDecimals(value) : 0;
      return number(value, {
        minimumFractionDigits: digits,
        ...(type === "number"
          ? { maximumSignificantDigits: 15 }
          : { maximumFractionDigits: digits }),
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

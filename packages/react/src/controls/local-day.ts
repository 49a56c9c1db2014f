import { findNumberSigns, toAsciiDigits } from "./local-number.js";

type Part = "year" | "month" | "day";

/** A day as a locale writes it, as ISO text. Any other text is returned as it is. */
export function readLocalDay(typed: string, locale: string): string {
  const words =
    toAsciiDigits(typed, findNumberSigns(locale).digits).match(/\d+|[\p{L}\p{M}]{2,}/gu) ?? [];
  if (words.length !== 3 || /today|now/i.test(typed)) return typed;
  const name = words.find((word) => /\D/.test(word));
  const numbers = words.filter((word) => word !== name);
  const usual = /^\d{4}/.test(`${numbers[0]}`) ? isoOrder : findOrder(locale);
  const order = usual.filter((part) => !name || part !== "month");
  const read = (part: Part) => numbers[order.indexOf(part)] ?? "";
  const month = name ? findMonth(name, locale) : read("month");
  const year = readYear(read("year"));
  return year && month
    ? `${year}-${month.padStart(2, "0")}-${read("day").padStart(2, "0")}`
    : typed;
}

const isoOrder: Part[] = ["year", "month", "day"];

function findOrder(locale: string): Part[] {
  const types = new Intl.DateTimeFormat(locale).formatToParts(0).map(({ type }): string => type);
  return [...isoOrder].sort((a, b) => types.indexOf(a) - types.indexOf(b));
}

function findMonth(name: string, locale: string): string | undefined {
  const months = Array.from({ length: 12 }, (_, index) => index + 1).filter((month) =>
    [locale, "en"].some((language) =>
      new Date(2000, month - 1, 1)
        .toLocaleDateString(language, { month: "long", day: "numeric", calendar: "gregory" })
        .toLowerCase()
        .split(/[^\p{L}\p{M}]+/u)
        .some((word) => word.startsWith(name.toLowerCase())),
    ),
  );
  return months.length === 1 ? `${months[0]}` : undefined;
}

/** 26 means the nearest such year up to twenty years ahead. A date input gives it as 0026. Undefined for 202. */
function readYear(digits: string): number | undefined {
  const year = Number(digits);
  if (year >= 100) return year >= 1000 ? year : undefined;
  const latest = new Date().getFullYear() + 20;
  return latest - ((latest - year) % 100);
}

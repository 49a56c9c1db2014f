import type { CalendarUnit } from "./calendar.js";

// The offsets are bounded so that the result stays within the years 1 to 9999.
const calendarOffset = "\\d{1,5}d|\\d{1,3}(w|mo|y)";

/** `today` is a day, so it moves by whole days. */
export const relativeDay: RegExp = new RegExp(`^today([+-](${calendarOffset}))?$`);

export const relativeInstant: RegExp = new RegExp(
  `^now([+-](\\d{1,5}(min|h)|${calendarOffset}))?$`,
);

/** A whole week, month, quarter or year. */
export const calendarPeriod: RegExp = /^(last|this|next)-(week|month|quarter|year)$/;

export function readPeriod(
  value: unknown,
): { amount: number; unit: Exclude<CalendarUnit, "day"> } | undefined {
  const [, which = "", name] = (typeof value === "string" && calendarPeriod.exec(value)) || [];
  const unit = (["week", "month", "quarter", "year"] as const).find((it) => it === name);
  return unit && { amount: ["last", "this", "next"].indexOf(which) - 1, unit };
}

/** Whether a value is a relative date that a field of this type takes. */
export function isRelativeDate(value: unknown, type: string): value is string {
  if (typeof value !== "string") return false;
  if (type === "timestamp" && relativeInstant.test(value)) return true;
  return (
    (type === "timestamp" || type === "day") &&
    (relativeDay.test(value) || calendarPeriod.test(value))
  );
}

/** The parts of a valid relative date that is no period. A bare `today` or `now` has the amount 0 and an empty unit. */
export function readRelativeDate(text: string): { isDay: boolean; amount: number; unit: string } {
  const [, amount = "0", unit = ""] = /([+-]\d+)(\w+)$/.exec(text) ?? [];
  return { isDay: text.startsWith("today"), amount: Number(amount), unit };
}

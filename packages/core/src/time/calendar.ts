import { dayLength } from "./time-zone.js";

// These work on what a zone's clocks show, given as if it were UTC.

/** In the order of `getUTCDay`. */
export const weekdays = [
  "sunday",
  "monday",
  "tuesday",
  "wednesday",
  "thursday",
  "friday",
  "saturday",
] as const;

export type Weekday = (typeof weekdays)[number];

export type CalendarUnit = "day" | "week" | "month" | "quarter" | "year";

const monthsIn = { month: 1, quarter: 3, year: 12 };

/** The start of the unit that holds a time, or of the one that is `ahead` units from it. */
export function startOf(
  unit: CalendarUnit,
  wallClock: number,
  { ahead, weekStart }: { ahead: number; weekStart: Weekday },
): number {
  const date = new Date(wallClock);
  const midnight = date.setUTCHours(0, 0, 0, 0);
  if (unit === "day") return midnight + ahead * dayLength;
  if (unit === "week") {
    const daysIn = (date.getUTCDay() - weekdays.indexOf(weekStart) + 7) % 7;
    return midnight + (ahead * 7 - daysIn) * dayLength;
  }
  const months = monthsIn[unit];
  return date.setUTCMonth((Math.floor(date.getUTCMonth() / months) + ahead) * months, 1);
}

export function toDay(wallClock: number): string {
  return new Date(wallClock).toISOString().slice(0, 10);
}

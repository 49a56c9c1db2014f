import { startOf, toDay, type Weekday } from "./calendar.js";
import { readPeriod, readRelativeDate } from "./relative-date.js";
import { dayLength, instantInZone, wallClockAt } from "./time-zone.js";

interface Clock {
  /** Milliseconds since 1970. */
  readonly now: number;
  readonly timeZone: string;
}

/** The first and last days of a period such as `last-month`. Undefined for any other value. */
export function resolvePeriod(
  value: unknown,
  { now, timeZone, weekStart }: Clock & { readonly weekStart: Weekday },
): [first: string, last: string] | undefined {
  const period = readPeriod(value);
  if (!period) return undefined;
  const start = (ahead: number) =>
    startOf(period.unit, wallClockAt(now, timeZone), { ahead, weekStart });
  return [toDay(start(period.amount)), toDay(start(period.amount + 1) - dayLength)];
}

const elapsedUnits: Record<string, number> = { min: 60_000, h: 3_600_000 };

/**
 * The day that `today-1mo` stands for, or the instant of `now-24h`. Minutes and hours are elapsed
 * time. The longer units move on the zone's calendar, and keep the time that its clocks show.
 */
export function resolveRelativeDate(text: string, { now, timeZone }: Clock): string | Date {
  const { isDay, amount, unit } = readRelativeDate(text);
  const elapsed = amount === 0 ? 0 : elapsedUnits[unit];
  if (!isDay && elapsed !== undefined) return new Date(now + amount * elapsed);

  const wallClock = wallClockAt(now, timeZone);
  const moved =
    unit === "mo" || unit === "y"
      ? addMonths(wallClock, unit === "y" ? amount * 12 : amount)
      : wallClock + (unit === "w" ? amount * 7 : amount) * dayLength;
  return isDay ? toDay(moved) : new Date(instantInZone(moved, timeZone));
}

/** A day that the month lacks becomes its last: a month before 31 March is the end of February. */
function addMonths(wallClock: number, months: number): number {
  const date = new Date(wallClock);
  const day = date.getUTCDate();
  // Day 0 is the last of the month before.
  date.setUTCMonth(date.getUTCMonth() + months + 1, 0);
  return date.setUTCDate(Math.min(day, date.getUTCDate()));
}

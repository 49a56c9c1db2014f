import { now } from "./values.js";

// What the manual says of relative dates, by way of what a zone's clocks show.

/** As `2026-03-30 23:59:59`. */
function shown(instant: number, timeZone: string): string {
  return new Date(instant).toLocaleString("sv-SE", { timeZone });
}

const resolved = new Map<string, unknown>();

/** Any value that is no relative date is returned as it is. */
export function resolveRelative(value: unknown, timeZone: string): unknown {
  if (typeof value !== "string" || !/^(today|now)/.test(value)) return value;
  const key = `${value} ${timeZone}`;
  if (!resolved.has(key)) resolved.set(key, resolve(value, timeZone));
  return resolved.get(key);
}

function resolve(text: string, timeZone: string): string | Date | undefined {
  const amountOf = (unit: string) => Number(new RegExp(`([+-]\\d+)${unit}$`).exec(text)?.[1] ?? 0);
  const [today = "", time] = shown(now.getTime(), timeZone).split(" ");
  const [year = 0, month = 0, day = 0] = today.split("-").map(Number);
  const toMonth = month - 1 + amountOf("mo") + 12 * amountOf("y");
  const lastOfMonth = new Date(Date.UTC(year, toMonth + 1, 0)).getUTCDate();
  const toDay = Math.min(day, lastOfMonth) + amountOf("d") + 7 * amountOf("w");
  const moved = new Date(Date.UTC(year, toMonth, toDay)).toISOString().slice(0, 10);
  if (text.startsWith("today")) return moved;
  if (moved === today) return new Date(+now + (amountOf("h") * 60 + amountOf("min")) * 60_000);
  // Try each quarter of an hour by which the zone could differ from UTC.
  const inUtc = Date.parse(`${moved}T${time}Z`) + now.getMilliseconds();
  return Array.from({ length: 113 }, (_, step) => new Date(inUtc + (step - 56) * 900_000)).find(
    (instant) => shown(+instant, timeZone) === `${moved} ${time}`,
  );
}

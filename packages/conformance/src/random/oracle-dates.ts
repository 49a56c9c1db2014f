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

const periods = new Map<string, [string, string]>();

/** The first and last days of a period such as `last-week`, in weeks that start on Monday. */
export function resolvePeriod(value: unknown, timeZone: string): [string, string] | undefined {
  const [, which = "", unit = ""] = /^(last|this|next)-(\w+)$/.exec(`${value}`) ?? [];
  if (!unit) return undefined;
  const key = `${value} ${timeZone}`;
  if (!periods.has(key)) periods.set(key, findDays({ which, unit }, timeZone));
  return periods.get(key);
}

function findDays(
  { which, unit }: { which: string; unit: string },
  timeZone: string,
): [string, string] {
  const today = Date.parse(shown(now.getTime(), timeZone).slice(0, 10));
  const numberOf = (day: Date) => {
    const months = day.getUTCFullYear() * 12 + day.getUTCMonth();
    // 1 January 1970 was a Thursday.
    const weeks = (day.getTime() / 86_400_000 + 3) / 7;
    return Math.floor({ week: weeks, month: months, quarter: months / 3 }[unit] ?? months / 12);
  };
  const wanted = numberOf(new Date(today)) + ["last", "this", "next"].indexOf(which) - 1;
  const days = Array.from(
    { length: 1_500 },
    (_, at) => new Date(today + (at - 750) * 86_400_000),
  ).filter((day) => numberOf(day) === wanted);
  return [`${days[0]?.toISOString().slice(0, 10)}`, `${days.at(-1)?.toISOString().slice(0, 10)}`];
}

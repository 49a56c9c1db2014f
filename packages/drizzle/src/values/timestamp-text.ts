import { readOffset } from "@listwise/core/internal/data";

const anyTimestamp =
  /^(\d{4,})-(\d\d)-(\d\d)(?:[ T](\d\d:\d\d:\d\d)(?:\.(\d+))?)?(Z|[+-][\d:]+)?( BC)?$/;
/** Nearly all are like this, and can be read by position in a fraction of the time. */
const usualTimestamp =
  /^[1-9]\d{3}-((0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31)[ T]([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d+)?(Z|[+-]\d\d)?$/;

/** Reads a database's timestamp. Without an offset it is in UTC, as Drizzle has it. NaN if it is none. */
export function readStoredInstant(text: string): number {
  return usualTimestamp.test(text) ? readUsual(text) : readAny(text);
}

/** A timestamp as a cursor holds it, with its microseconds. */
export function exactTimestamp(raw: unknown): string {
  const text = String(raw);
  const micros = /\.\d{3}(\d{1,3})/.exec(text)?.[1] ?? "";
  const instant = readStoredInstant(text);
  if (Number.isNaN(instant)) return text;
  return `${new Date(instant).toISOString().slice(0, -1)}${micros.padEnd(3, "0")}Z`;
}

function readUsual(text: string): number {
  const pair = (at: number) => text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - 11 * 48;
  const sign = text[text.length - 3];
  const offset = sign === "+" ? pair(text.length - 2) : sign === "-" ? -pair(text.length - 2) : 0;
  const fraction = text[19] === "." ? Math.round(Number.parseFloat(text.slice(19, 23)) * 1000) : 0;
  const year = pair(0) * 100 + pair(2);
  return Date.UTC(year, pair(5) - 1, pair(8), pair(11) - offset, pair(14), pair(17), fraction);
}

/** `new Date()` would read the year 1 as 2001, and refuses the offsets with seconds of old dates. */
function readAny(text: string): number {
  const [, year, month, day, time = "00:00:00", fraction = "", offset = "", era] =
    anyTimestamp.exec(text) ?? [];
  const wallClock = new Date(
    `2000-${month}-${day}T${time}.${fraction.padEnd(3, "0").slice(0, 3)}Z`,
  );
  wallClock.setUTCFullYear(era ? 1 - Number(year) : Number(year));
  // `Date` takes 30 February for a day in March.
  return wallClock.getUTCDate() === Number(day)
    ? wallClock.getTime() - readOffset(offset)
    : Number.NaN;
}

import { instantInZone, readOffset } from "./time-zone.js";

/** The range of four-digit years, which every engine can store and every driver can write. */
export const earliestInstant: number = Date.parse("0001-01-01T00:00:00.000Z");
export const latestInstant: number = Date.parse("9999-12-31T23:59:59.999Z");

export const timestampPattern: RegExp =
  /^(\d{4}-\d\d-\d\d)T((?:[01]\d|2[0-3]):[0-5]\d)(?::([0-5]\d)(?:\.(\d{1,9}))?)?(Z|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)?$/;

export function isDay(text: string): boolean {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return false;
  const midnight = new Date(text);
  // `Date` reads 30 February as a day in March.
  return midnight.getTime() >= earliestInstant && midnight.toISOString().startsWith(text);
}

/** Reads an ISO 8601 timestamp, in `timeZone` if it has no offset. NaN if it is not one. */
export function readInstant(text: string, timeZone: string): number {
  const [, day, time, seconds = "00", fraction = "", offset] = timestampPattern.exec(text) ?? [];
  if (!day || !isDay(day)) return Number.NaN;
  const wallClock = Date.parse(`${day}T${time}:${seconds}.${fraction.padEnd(3, "0").slice(0, 3)}Z`);
  return offset ? wallClock - readOffset(offset) : instantInZone(wallClock, timeZone);
}

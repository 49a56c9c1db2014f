import { expect, it } from "vitest";
import { resolveRelativeDate } from "./resolve-relative.js";

it.each([
  ["today", "2026-03-01T03:00Z", "America/New_York", "2026-02-28"],
  ["today", "2026-12-31T10:00Z", "Pacific/Kiritimati", "2027-01-01"],
  ["today-29d", "2026-03-30T22:30Z", "Europe/Paris", "2026-03-02"],
  ["today+1w", "2026-12-28T12:00Z", "UTC", "2027-01-04"],
  ["today-1mo", "2026-03-31T12:00Z", "UTC", "2026-02-28"],
  ["today+1mo", "2028-01-31T12:00Z", "UTC", "2028-02-29"],
  ["today-3mo", "2026-01-31T12:00Z", "UTC", "2025-10-31"],
  ["today-1y", "2028-02-29T12:00Z", "UTC", "2027-02-28"],
  ["today-999y", "2026-03-01T12:00Z", "Europe/Paris", "1027-03-01"],
])("takes %s at %s in %s for the day %s", (text, now, timeZone, day) => {
  expect(resolveRelativeDate(text, { now: Date.parse(now), timeZone })).toBe(day);
});

// In Paris, the clocks skip 02:00 to 03:00 on 29 March 2026, and repeat that hour on 25 October.
it.each([
  ["now-24h", "2026-03-29T10:00Z", "2026-03-28T10:00Z"],
  ["now-1d", "2026-03-29T10:00Z", "2026-03-28T11:00Z"],
  ["now-1d", "2026-03-30T00:30Z", "2026-03-29T01:30Z"],
  ["now", "2026-10-25T01:30Z", "2026-10-25T01:30Z"],
  ["now+0d", "2026-10-25T01:30Z", "2026-10-25T01:30Z"],
  ["now-15min", "2026-10-25T01:10Z", "2026-10-25T00:55Z"],
  ["now-1mo", "2026-03-31T10:00:00.123Z", "2026-02-28T11:00:00.123Z"],
])("takes %s at %s in Paris for %s", (text, now, instant) => {
  const clock = { now: Date.parse(now), timeZone: "Europe/Paris" };
  expect(resolveRelativeDate(text, clock)).toEqual(new Date(instant));
});

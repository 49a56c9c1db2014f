export const dayLength = 86_400_000;

/** The zone's name as `Intl` spells it, or undefined if there is no such zone. */
export function canonicalTimeZone(name: string): string | undefined {
  try {
    return new Intl.DateTimeFormat("en", { timeZone: name }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}

/**
 * The instant at which the zone's clocks show `wallClock`, itself given as if it were UTC.
 * A time that occurs twice means the first; one that the clocks skip moves forward by the gap.
 */
export function instantInZone(wallClock: number, timeZone: string): number {
  if (timeZone === "UTC") return wallClock;
  const offsetAt = offsetReader(timeZone);
  const before = offsetAt(wallClock - dayLength);
  const after = offsetAt(wallClock + dayLength);
  const offset = [before, after].find((candidate) => offsetAt(wallClock - candidate) === candidate);
  return wallClock - (offset ?? before);
}

/** Milliseconds east of UTC in text such as `+02:00`, `-0330` or `GMT+00:09:21`; else 0. */
export function readOffset(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /([+-])(\d\d):?(\d\d)?:?(\d\d)?$/.exec(text) ?? [];
  const size = (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) * 1000;
  return sign === "-" ? -size : size;
}

function offsetReader(timeZone: string): (instant: number) => number {
  const format = formats.get(timeZone) ?? newFormat(timeZone);
  return (instant) => readOffset(format.format(instant));
}

// A format is slow to make and quick to use. Names are canonical, which bounds this.
const formats = new Map<string, Intl.DateTimeFormat>();

function newFormat(timeZone: string): Intl.DateTimeFormat {
  const format = new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
  formats.set(timeZone, format);
  return format;
}

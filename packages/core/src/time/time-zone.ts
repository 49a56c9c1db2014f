export const dayLength = 86_400_000;

/** A format is slow to make and quick to use. The keys are canonical names, which bounds this. */
const formats = new Map<string, Intl.DateTimeFormat>();

/** The zone's name as `Intl` spells it, or undefined if there is no such zone. */
export function canonicalTimeZone(name: string): string | undefined {
  if (name === "UTC" || formats.has(name)) return name;
  try {
    return getFormat(name).resolvedOptions().timeZone;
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
  const format = getFormat(timeZone);
  const offsetAt = (instant: number) => readOffset(format.format(instant));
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

function getFormat(timeZone: string): Intl.DateTimeFormat {
  const known = formats.get(timeZone);
  if (known) return known;
  const format = new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
  formats.set(format.resolvedOptions().timeZone, format);
  return format;
}

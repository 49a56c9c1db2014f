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
  const before = offsetAt(wallClock - dayLength, timeZone);
  const after = offsetAt(wallClock + dayLength, timeZone);
  const offset = [before, after].find((it) => offsetAt(wallClock - it, timeZone) === it);
  return wallClock - (offset ?? before);
}

/** How many milliseconds the zone's clocks are ahead of UTC at an instant. */
function offsetAt(instant: number, timeZone: string): number {
  return timeZone === "UTC" ? 0 : readOffset(getFormat(timeZone).format(instant));
}

/** What the zone's clocks show at an instant, given as if it were UTC. */
export function wallClockAt(instant: number, timeZone: string): number {
  return instant + offsetAt(instant, timeZone);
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

import { type FieldType, plainDecimal } from "@listwise/core/backend";
import { readOffset } from "@listwise/core/internal";

/** Turns what a driver returns into a field's value. Drivers differ most over expressions. */
export function decode(type: FieldType, raw: unknown): unknown {
  switch (type) {
    case "int":
    case "number":
      return Number(raw);
    case "bigint":
      return BigInt(plainDecimal(String(raw)).replace(/\.0*$/, ""));
    case "decimal":
      return plainDecimal(String(raw));
    case "boolean":
      return raw === "true" || Boolean(Number(raw));
    case "timestamp":
      return typeof raw === "string" ? readTimestamp(raw).date : new Date(Number(raw));
    default:
      return raw instanceof Uint8Array ? new TextDecoder().decode(raw) : String(raw);
  }
}

export function decodeArray(type: FieldType, raw: unknown): unknown {
  const parsed = typeof raw === "string" ? JSON.parse(raw) : raw;
  if (!Array.isArray(parsed)) return parsed;
  return parsed.map((element) => (element === null ? null : decode(type, element)));
}

/** A timestamp as a cursor holds it, with its microseconds. */
export function decodeExactTimestamp(raw: unknown): string {
  const { date, micros } = readTimestamp(String(raw));
  return date.toJSON()?.replace("Z", `${micros}Z`) ?? String(raw);
}

const timestampPattern =
  /^(\d{4,})-(\d\d)-(\d\d)(?:[ T](\d\d:\d\d:\d\d)(?:\.(\d+))?)?(Z|[+-][\d:]+)?( BC)?$/;

/**
 * Without an offset it is in UTC, as Drizzle has it. `new Date()` would read the year 1 as 2001,
 * and refuses the offsets with seconds that Postgres gives for old dates.
 */
function readTimestamp(text: string): { date: Date; micros: string } {
  const [, year, month, day, time = "00:00:00", fraction = "", offset = "", era] =
    timestampPattern.exec(text) ?? [];
  const digits = fraction.padEnd(6, "0");
  const wallClock = new Date(`2000-${month}-${day}T${time}.${digits.slice(0, 3)}Z`);
  wallClock.setUTCFullYear(era ? 1 - Number(year) : Number(year));
  return { date: new Date(wallClock.getTime() - readOffset(offset)), micros: digits.slice(3, 6) };
}

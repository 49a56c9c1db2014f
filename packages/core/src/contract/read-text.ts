import { calendarPeriod } from "../time/relative-date.js";
import type { SchemaFacts } from "./schema-type.js";

/**
 * Turns the text of a parameter into the value that typed input would carry. Text that is not of
 * the type stays text, for validation to refuse with the accepted form. Spaces alone are no value.
 */
export function readText(
  text: string,
  { type, values = [] }: Pick<SchemaFacts, "type" | "values">,
): unknown {
  if (type === "string" || values.includes(text)) return text;
  const trimmed = text.trim();
  if (trimmed === "") return undefined;
  switch (type) {
    case "enum": {
      const fitting = values.filter((value) => value.toLowerCase() === trimmed.toLowerCase());
      return fitting.length === 1 ? fitting[0] : trimmed;
    }
    case "int":
    case "number":
      return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(trimmed) ? Number(trimmed) : text;
    case "bigint":
    case "decimal":
      return trimmed.replace(/^\+(?=\d)/, "");
    case "boolean":
      if (/^(true|1|yes|on)$/i.test(trimmed)) return true;
      return /^(false|0|no|off)$/i.test(trimmed) ? false : text;
    case "uuid":
      return trimmed.replace(anyUuid, "$1-$2-$3-$4-$5");
    case "day":
      return readRelative(trimmed) ?? withSeparators(trimmed);
    case "timestamp": {
      // People type a space for the T or before the offset, and an unescaped plus arrives as one.
      const iso = readRelative(trimmed) ?? withSeparators(trimmed);
      const [, day, time, sign = "+", offset] = spacedTimestamp.exec(iso) ?? [];
      return day ? `${day}T${time}${offset ? sign + offset : ""}`.toUpperCase() : iso;
    }
    case "objectId":
    case "other":
      return trimmed;
    default:
      return type satisfies never;
  }
}

const spacedTimestamp = /^([\d-]{10})[T ](\d\d:[\d:.]+Z?)(?:(?: ?([+-])| {1,2})(\d[\d:]*))?$/i;
const anyUuid = /^(?:urn:uuid:|\{)?(\w{8})-?(\w{4})-?(\w{4})-?(\w{4})-?(\w{12})\}?$/i;

/** The plus of `today+1w` arrives as a space unless it is escaped. */
function readRelative(text: string): string | undefined {
  const period = text.toLowerCase().replace(/[ _]+/, "-");
  if (calendarPeriod.test(period)) return period;
  const [, base, sign = "+", offset] =
    /^(today|now)(?:(?: *([+-]) *| +)(\d+ ?[a-z]+))?$/.exec(text.toLowerCase()) ?? [];
  return offset ? base + sign + offset.replace(" ", "") : base;
}

/** ISO 8601 also has a basic format, as in `20260103T090000`. */
function withSeparators(text: string): string {
  return text
    .replace(/^(\d{4})(\d\d)(\d\d)(?=$|T)/i, "$1-$2-$3")
    .replace(/T(\d\d)(\d\d)(\d\d)/i, "T$1:$2:$3");
}

import { and, type Condition, test } from "../backend/tree.js";
import type { RangeOperator } from "../contract/operators.js";
import type { Scalar } from "../contract/valid-filter.js";
import { earliestInstant, latestInstant } from "../time/iso-text.js";
import { dayLength, instantInZone } from "../time/time-zone.js";

/**
 * Compares a timestamp with the span that a value stands for: a whole day, or the whole
 * millisecond of a `Date`. Postgres keeps microseconds, so that a row would otherwise not equal
 * the very `Date` that it was returned with.
 */
export function planTimestamp(
  operator: "eq" | RangeOperator,
  value: Scalar,
  { path, timeZone }: { path: string; timeZone: string },
): Condition {
  const [start, end] = toTimeRange(value, timeZone);
  switch (operator) {
    case "eq":
      return and([from(path, start), before(path, end)]);
    case "gt":
      return from(path, end);
    case "gte":
      return from(path, start);
    case "lt":
      return before(path, start);
    case "lte":
      return before(path, end);
  }
}

function toTimeRange(value: Scalar, timeZone: string): [start: number, end: number] {
  if (value instanceof Date) return [value.getTime(), value.getTime() + 1];
  const midnight = Date.parse(String(value));
  return [instantInZone(midnight, timeZone), instantInZone(midnight + dayLength, timeZone)];
}

// The span of 9999-12-31 ends in a year that drivers cannot write, so bounds stay within range.

function from(path: string, instant: number): Condition {
  return test({ kind: instant > latestInstant ? "gt" : "gte", path, value: withinRange(instant) });
}

function before(path: string, instant: number): Condition {
  return test({ kind: instant > latestInstant ? "lte" : "lt", path, value: withinRange(instant) });
}

function withinRange(instant: number): Date {
  return new Date(Math.min(Math.max(instant, earliestInstant), latestInstant));
}

// Functions on plain values, which know nothing of lists. Not public API.

export { throwIfAborted } from "../data/abort.js";
export { createQueue } from "../data/concurrency.js";
export { addDecimals, countPlaces } from "../data/exact-decimal.js";
export { hash } from "../data/hash.js";
export { memoize } from "../data/memoize.js";
export { parseJson } from "../data/parse-json.js";
export { PathMap } from "../data/path-map.js";
export { plainDecimal } from "../data/plain-decimal.js";
export { isPlainObject, own, type PlainObject } from "../data/plain-object.js";
export { readPath } from "../data/read-path.js";
export { readValues } from "../data/read-values.js";
export { nearMiss } from "../data/suggest.js";
export { isSameValue, toJson } from "../data/to-json.js";
export type { At, Unless } from "../data/type-operators.js";
export { toDay } from "../time/calendar.js";
export {
  calendarPeriod,
  isRelativeDate,
  readPeriod,
  readRelativeDate,
  relativeDay,
  relativeInstant,
} from "../time/relative-date.js";
export { resolvePeriod, resolveRelativeDate } from "../time/resolve-relative.js";
export { readOffset, wallClockAt } from "../time/time-zone.js";

import { compareValues } from "../backend/compare-values.js";
import type { FieldStats } from "../backend/summary.js";
import { copyValue } from "../data/copy-value.js";
import { addDecimals } from "../data/exact-decimal.js";
import type { Property } from "./properties.js";

export function takeStats(rows: readonly unknown[], { type, read }: Property): FieldStats {
  const values = rows.map(read).filter((value) => value !== null);
  const extreme = (sign: number) =>
    copyValue(
      values.reduce(
        (best, it) => (compareValues(type, it, best) * sign > 0 ? it : best),
        values[0],
      ),
    );
  const stats = { count: values.length, min: extreme(-1), max: extreme(1) };
  if (type === "int" || type === "number") {
    return { ...stats, sum: values.reduce((sum: number, value) => sum + Number(value), 0) };
  }
  // NaN and the infinities are reported by the minimum or the maximum.
  const isExact =
    (type === "decimal" || type === "bigint") && !/[IN]/.test(`${stats.min}${stats.max}`);
  return isExact ? { ...stats, sum: addDecimals(values.map(String)) } : stats;
}

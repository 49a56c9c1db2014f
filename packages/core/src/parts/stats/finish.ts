import { ListDataError, mismatchError } from "../../backend/data-error.js";
import { type FieldStats, summaryQuery } from "../../backend/summary.js";
import { isNumberType } from "../../contract/field-types.js";
import { type FieldNode, fieldAt } from "../../contract/nodes.js";
import { countPlaces, divideDecimal, shortestDecimal } from "../../data/exact-decimal.js";
import { plainDecimal } from "../../data/plain-decimal.js";
import { isDay } from "../../time/iso-text.js";
import type { SummaryPart } from "../part.js";

export const statsPart: SummaryPart<{ stats: string[] }> = {
  plan: ({ stats }, { where }) => ({ stats: summaryQuery(where, { measures: stats }) }),
  async finish({ stats }, { model }, answers) {
    const [all] = await answers.get("stats");
    const entries = stats.map((path, at) => [
      path,
      finishStats(all?.stats[at], fieldAt(model.nodes, path)),
    ]);
    return { stats: Object.fromEntries(entries) };
  },
};

const zeros = { int: 0, number: 0, bigint: 0n, decimal: "0" };

/** Gives a backend's figures the one form that they have on every database, and adds the average. */
export function finishStats(stats: FieldStats | undefined, field: FieldNode): object {
  const { type } = field;
  if (!stats?.count) {
    return { min: null, max: null, ...(isNumberType(type) && { sum: zeros[type], avg: null }) };
  }
  const { min, max, count } = stats;
  checkExtremes([min, max], field);
  if (!isNumberType(type)) return { min, max };
  if (type === "int" || type === "number") {
    // Some databases answer an overflow with a wrong number.
    if (!Number.isFinite(Math.max(-Number(min), Number(max)) * count)) {
      throw new ListDataError(
        field.path,
        "its values are too large to add up. Store them in a larger unit.",
      );
    }
    const sum = Number(stats.sum) + 0;
    return { min, max, sum, avg: sum / count };
  }
  const [least = "", most = "", sum = ""] = [min, max, stats.sum].map((it) =>
    shortestDecimal(plainDecimal(String(it))),
  );
  if (type === "bigint" && countPlaces(sum) > 0) {
    throw new ListDataError(field.path, "a row holds a fraction. Declare the field as decimal().");
  }
  const places = Math.max(2, ...[least, most, sum].map(countPlaces)) + 2;
  const avg = divideDecimal(sum, count, places);
  return type === "bigint"
    ? { min, max, sum: BigInt(sum), avg }
    : { min: least, max: most, sum, avg };
}

/** A stored value that is no day or no finite number sorts first or last. */
export function checkExtremes(extremes: readonly unknown[], field: FieldNode): void {
  for (const value of extremes) {
    const fits =
      field.type === "day" ? isDay(String(value)) : !/^-?(NaN|Infinity)$/.test(String(value));
    if (!fits) throw mismatchError(field, value);
  }
}

import type { FieldType } from "../contract/field-types.js";
import { type ContractNode, fieldAt } from "../contract/nodes.js";
import { addDecimals, countPlaces, divideDecimal } from "../data/exact-decimal.js";
import { plainDecimal } from "../data/plain-decimal.js";
import { compareInOrder, compareValues } from "./compare-values.js";
import type { FieldStats, Group, Grouping, Stat } from "./summary.js";

const isExact = (type: FieldType) => type === "decimal" || type === "bigint";
const exactSum = ({ sum = 0 }: FieldStats) => plainDecimal(`${sum}`);

/** Orders two groups by one of a field's stats. */
function compareStats(
  pair: readonly (FieldStats | undefined)[],
  { type, stat, direction }: { type: FieldType; stat: Stat; direction: "asc" | "desc" },
): number {
  const values = pair.map((stats) => {
    if (!stats?.count) return stat === "sum" ? 0 : null;
    if (stat === "min" || stat === "max") return stats[stat];
    const divisor = stat === "avg" ? stats.count : 1;
    return isExact(type)
      ? divideDecimal(exactSum(stats), divisor, countPlaces(exactSum(stats)) + 20)
      : Number(stats.sum) / divisor;
  });
  return compareInOrder(type, values, { direction, nulls: "last" });
}

/** The stats of the rows of two groups together. */
export function addStats(a: FieldStats, b: FieldStats | undefined, type: FieldType): FieldStats {
  if (!a.count || !b?.count) return a.count ? a : (b ?? a);
  return {
    count: a.count + b.count,
    min: compareValues(type, a.min, b.min) <= 0 ? a.min : b.min,
    max: compareValues(type, a.max, b.max) >= 0 ? a.max : b.max,
    sum: isExact(type) ? addDecimals([a, b].map(exactSum)) : Number(a.sum) + Number(b.sum),
  };
}

/** Sorts groups by their count or by a stat, in place. Those that tie keep their order, as all do for an order by value. */
export function sortGroups<TGroup extends Group>(
  groups: TGroup[],
  { order: { by, direction }, measures }: Pick<Grouping, "order" | "measures">,
  nodes: ReadonlyMap<string, ContractNode>,
): TGroup[] {
  if (by === "value") return groups;
  if (by === "count")
    return groups.sort((a, b) => (a.count - b.count) * (direction === "asc" ? 1 : -1));
  const [at, { type }] = [measures.indexOf(by.path), fieldAt(nodes, by.path)];
  return groups.sort((a, b) =>
    compareStats([a.stats[at], b.stats[at]], { type, stat: by.stat, direction }),
  );
}

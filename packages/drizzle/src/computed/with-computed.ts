import { PathMap } from "@listwise/core/internal/data";
import type { Computed } from "@listwise/core/internal/storage";
import type { BoundTables } from "../binding/bound.js";
import { createSqlValue } from "../values/sql-value.js";
import { aggregateValue, listAggregatePaths } from "./aggregate-value.js";
import type { OwnRank } from "./rank-value.js";
import { rankValue } from "./rank-value.js";

/** The binding with one request's aggregates and rank. */
export function withComputed(
  given: BoundTables,
  computed: readonly Computed[],
  ownRank?: OwnRank,
): BoundTables {
  if (computed.length === 0) return given;
  const bound = { ...given, fields: new PathMap(given.fields) };
  for (const it of computed) {
    const node = it.field;
    const stored = it.kind === "rank" ? rankValue(it, bound, ownRank) : aggregateValue(it, bound);
    bound.fields.set(node.path, {
      ...createSqlValue(node, stored, bound.dialect),
      // Checking it would compute it again, and a sum has checked the values that it adds.
      mismatch: undefined,
      node,
      stored,
      table: bound.table,
      isOwn: false,
      isCorrelated:
        it.kind === "aggregate" &&
        listAggregatePaths(it).some((path) => bound.fields.get(path)?.isCorrelated),
      isPerRequest: true,
      uses:
        it.kind === "rank" && !ownRank
          ? it.parts.flatMap(({ field }) => (field.within ? [] : field.path))
          : [],
      absenceCheck: undefined,
    });
  }
  return bound;
}

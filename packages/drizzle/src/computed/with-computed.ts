import { PathMap } from "@listwise/core/internal/data";
import type { Computed } from "@listwise/core/internal/storage";
import type { SQL } from "drizzle-orm";
import type { BoundTables } from "../binding/bound.js";
import { findSampledTable } from "../sampling/sampled-table.js";
import { createSqlValue } from "../values/sql-value.js";
import type { Stored } from "../values/stored.js";
import { aggregateValue, listAggregatePaths } from "./aggregate-value.js";
import type { OwnRank } from "./rank-value.js";
import { rankValue } from "./rank-value.js";

/** The binding with one request's aggregates, rank and sample. */
export function withComputed(
  given: BoundTables,
  computed: readonly Computed[],
  ownRank?: OwnRank,
): BoundTables {
  if (computed.length === 0) return given;
  const bound = { ...given, fields: new PathMap(given.fields) };
  for (const it of computed) {
    const node = it.field;
    const { from = bound.from, ...stored } = compute(it, bound, ownRank);
    bound.from = from;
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

/** A sample also replaces the list's table. */
function compute(
  it: Computed,
  bound: BoundTables,
  ownRank: OwnRank | undefined,
): Stored & { from?: SQL } {
  if (it.kind === "aggregate") return aggregateValue(it, bound);
  if (it.kind === "rank") return rankValue(it, bound, ownRank);
  const table = findSampledTable(bound);
  if (!table) throw new Error("Only a table is sampled.");
  const { from, part } = bound.dialect.sampling.read(table, it);
  return { from, expression: part, column: undefined, isComputed: false };
}

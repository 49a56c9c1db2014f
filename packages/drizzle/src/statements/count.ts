import { conditionPaths, type SummaryQuery } from "@listwise/core/backend";
import { count, type SQL, sql } from "drizzle-orm";
import type { BoundRelation, BoundTables } from "../binding/bound.js";
import { declaration } from "../binding/table-like.js";
import { joined, joinsFor } from "./joins.js";
import type { Select } from "./select.js";

/** Gives one row, with a `count`. It joins only what the filter needs. */
export function countStatement(query: SummaryQuery, where: SQL, bound: BoundTables): Select {
  const from = joined(bound.from, joinsFor(conditionPaths(query.where), null, bound));
  if (query.limit === undefined) return { select: { count: count() }, from, where };
  return countUpTo(sql`${from} where ${where}`, query.limit);
}

/** The same for a relation's whole table, up to the limit. */
export function sizeStatement({ target }: BoundRelation, limit: number): Select {
  return countUpTo(declaration(target.table, target.name), limit);
}

function countUpTo(rows: SQL, limit: number): Select {
  const firstRows = sql`select 1 as one from ${rows} limit ${limit}`;
  return { select: { count: count() }, from: sql`(${firstRows}) counted` };
}

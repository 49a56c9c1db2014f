import { type CountQuery, conditionPaths } from "@listwise/core/backend";
import { count, type SQL, sql } from "drizzle-orm";
import type { BoundTables } from "../binding/bound.js";
import { joined, joinsFor } from "./joins.js";
import type { Select } from "./select.js";

/** Gives one row, with a `count`. It joins only what the filter needs. */
export function countStatement(query: CountQuery, where: SQL, bound: BoundTables): Select {
  const select = { count: count() };
  const from = joined(bound.from, joinsFor(conditionPaths(query.where), null, bound));
  if (query.limit === undefined) return { select, from, where };
  const firstRows = sql`select 1 as one from ${from} where ${where} limit ${query.limit}`;
  return { select, from: sql`(${firstRows}) counted` };
}

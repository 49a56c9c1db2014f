import type { Backend } from "@listwise/core/backend";
import type { Bound } from "./binding/bound.js";
import type { DrizzleTypes } from "./drizzle-types.js";
import { compileQuery } from "./statements/compile-query.js";
import { countStatement, facetStatement } from "./statements/count.js";
import { joined } from "./statements/joins.js";
import { executeSorted } from "./statements/long-text-sort.js";
import { whereOf } from "./statements/operators.js";
import { readRows } from "./statements/read-rows.js";
import { type Execute, executeIn } from "./statements/select.js";
import { writerOf } from "./writes/writer.js";

export function backendOf(bound: Bound): Backend<DrizzleTypes> {
  const where = whereOf(bound);
  return {
    customPaths: [...bound.filters.keys()],
    writer: writerOf(bound, where),

    compile: (query, scopes) => compileQuery(query, where(query.where, scopes), bound),

    rows(query, run) {
      const { joins, ...clauses } = compileQuery(query, where(query.where, run.scopes), bound);
      const statement = { ...clauses, from: joined(bound.from, joins) };
      const reading = { paths: query.select, bound, execute: executeIn(run, bound) };
      const execute: Execute = (select) => executeSorted(select, query.orderBy, reading);
      return readRows(statement, { within: null, execute }, reading);
    },

    async count(query, run) {
      const statement = countStatement(query, where(query.where, run.scopes), bound);
      const [row] = await executeIn(run, bound)(statement);
      return Number(row?.count);
    },

    async facet(query, run) {
      const statement = facetStatement(query, where(query.where, run.scopes), bound);
      const rows = await executeIn(run, bound)(statement);
      return rows.map(({ value, count }) => ({ value, count: Number(count) }));
    },
  };
}

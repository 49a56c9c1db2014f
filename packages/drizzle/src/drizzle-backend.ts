import type { Backend, Row } from "@listwise/core/backend";
import { remembered } from "@listwise/core/internal";
import type { Bound } from "./binding/bound.js";
import type { DrizzleTypes } from "./drizzle-types.js";
import { compileQuery } from "./statements/compile-query.js";
import { countStatementsOf } from "./statements/count.js";
import { executorOf } from "./statements/execute.js";
import { facetStatement } from "./statements/facet.js";
import { isPool } from "./statements/is-pool.js";
import { whereOf } from "./statements/operators.js";
import { rowReaderOf } from "./statements/read-rows.js";
import { skippedRowQueries } from "./statements/skipped-rows.js";
import { writerOf } from "./writes/writer.js";

export interface DrizzleBackend extends Backend<DrizzleTypes> {
  readonly tables: Bound;
}

export function backendOf(bound: Bound, namedStatements: boolean): DrizzleBackend {
  const executeIn = executorOf(bound, namedStatements);
  const readRows = rowReaderOf(bound);
  const countStatement = countStatementsOf(bound);
  const where = whereOf(bound);
  return {
    tables: bound,
    customPaths: [...bound.filters.keys()],
    writer: writerOf(bound, where),

    isConcurrent: ({ db }) => isPool(db),
    indexUse: remembered((orderBy) => {
      const sorted = orderBy.map(({ path }) => bound.fields.at(path));
      // No index spans a join.
      if (sorted.some(({ node }) => node.path !== node.name)) return undefined;
      const { nulls, fieldsPerSeek } = bound.dialect.seeking;
      const columns = sorted.map(({ stored }) => stored.column);
      return { nulls, fieldsPerSeek: fieldsPerSeek(orderBy, columns) };
    }),

    compile: (query, scopes) => compileQuery(query, where(query.where, scopes), bound),

    rows: (query, run) => readRows(query, where(query.where, run.scopes), executeIn(run)),

    async skippedRows(query, run) {
      const rows: Row[] = [];
      for (const probe of skippedRowQueries(query, bound)) {
        rows.push(...(await readRows(probe, where(probe.where, run.scopes), executeIn(run))));
      }
      return rows;
    },

    async count(query, run) {
      const statement = countStatement(query, where(query.where, run.scopes));
      const [row] = await executeIn(run)(statement);
      return Number(row?.count);
    },

    async facet(query, run) {
      const statement = facetStatement(query, where(query.where, run.scopes), bound);
      const rows = await executeIn(run)(statement);
      return rows.map(({ value, count }) => ({ value, count: Number(count) }));
    },
  };
}

import type { Backend, Row, Run } from "@listwise/core/backend";
import { remembered } from "@listwise/core/internal";
import type { Bound } from "./binding/bound.js";
import { withRelatedScopes } from "./binding/scoped-table.js";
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
  const shared = createStatements(bound);
  // Statements are cached by shape, which must never hold a scope. Such a request builds its own.
  const statementsFor = (related: Run<DrizzleTypes>["relatedScopes"] = []) =>
    related.length > 0 ? createStatements(withRelatedScopes(bound, related)) : shared;
  const rows: DrizzleBackend["rows"] = (query, run) => {
    const { readRows, where } = statementsFor(run.relatedScopes);
    return readRows(query, where(query.where, run.scopes), executeIn(run));
  };
  return {
    tables: bound,
    customPaths: [...bound.filters.keys()],
    scopesRelations: true,
    writer: writerOf(bound, shared.where),

    isConcurrent: ({ db }) => isPool(db),
    indexUse: remembered((orderBy) => {
      const sorted = orderBy.map(({ path }) => bound.fields.at(path));
      // No index spans a join.
      if (sorted.some(({ node }) => node.path !== node.name)) return undefined;
      const { nulls, fieldsPerSeek } = bound.dialect.seeking;
      const columns = sorted.map(({ stored }) => stored.column);
      return { nulls, fieldsPerSeek: fieldsPerSeek(orderBy, columns) };
    }),

    compile(query, scopes, relatedScopes) {
      const { tables, where } = statementsFor(relatedScopes);
      return compileQuery(query, where(query.where, scopes), tables);
    },

    rows,

    async skippedRows(query, run) {
      const found: Row[] = [];
      for (const probe of skippedRowQueries(query, bound)) found.push(...(await rows(probe, run)));
      return found;
    },

    async count(query, run) {
      const { countStatement, where } = statementsFor(run.relatedScopes);
      const [row] = await executeIn(run)(countStatement(query, where(query.where, run.scopes)));
      return Number(row?.count);
    },

    async facet(query, run) {
      const { tables, where } = statementsFor(run.relatedScopes);
      const groups = await executeIn(run)(
        facetStatement(query, where(query.where, run.scopes), tables),
      );
      return groups.map(({ value, count }) => ({ value, count: Number(count) }));
    },
  };
}

function createStatements(tables: Bound) {
  return {
    tables,
    where: whereOf(tables),
    readRows: rowReaderOf(tables),
    countStatement: countStatementsOf(tables),
  };
}

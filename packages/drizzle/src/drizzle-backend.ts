import type { Backend, Condition, Row, Run } from "@listwise/core/backend";
import type { BoundTables } from "./binding/bound.js";
import { withRelatedScopes } from "./binding/scoped-table.js";
import type { DrizzleTypes } from "./drizzle-types.js";
import { compileQuery } from "./statements/compile-query.js";
import { countStatement } from "./statements/count.js";
import { createExecutor } from "./statements/execute.js";
import { facetStatement } from "./statements/facet.js";
import { isPool } from "./statements/is-pool.js";
import { createWhereCompiler } from "./statements/operators.js";
import { readRows } from "./statements/read-rows.js";
import { skippedRowQueries } from "./statements/skipped-rows.js";
import { createWriter } from "./writes/writer.js";

export interface DrizzleBackend extends Backend<DrizzleTypes> {
  readonly tables: BoundTables;
}

type Scopes = Pick<Run<DrizzleTypes>, "scopes" | "relatedScopes">;

export function createBackend(tables: BoundTables, namedStatements: boolean): DrizzleBackend {
  const executeOn = createExecutor(tables, namedStatements);
  const compileUnscoped = createWhereCompiler(tables);

  /** The binding as this request's relation scopes leave it, and the query's whole condition. */
  function scope(condition: Condition, { scopes, relatedScopes = [] }: Scopes) {
    const bound = relatedScopes.length > 0 ? withRelatedScopes(tables, relatedScopes) : tables;
    const compileWhere = bound === tables ? compileUnscoped : createWhereCompiler(bound);
    return { bound, where: compileWhere(condition, scopes) };
  }

  const rows: DrizzleBackend["rows"] = async (query, run) => {
    const { bound, where } = scope(query.where, run);
    return readRows(query, where, { bound, execute: executeOn(run) });
  };

  return {
    tables,
    customPaths: [...tables.filters.keys()],
    scopesRelations: true,
    writer: createWriter(tables, compileUnscoped),
    rows,

    isConcurrent: ({ db }) => isPool(db),

    indexUse(orderBy) {
      const sorted = orderBy.map(({ path }) => tables.fields.at(path));
      // No index spans a join.
      if (sorted.some(({ node }) => node.path !== node.name)) return undefined;
      const { nulls, fieldsPerSeek } = tables.dialect.seeking;
      const columns = sorted.map(({ stored }) => stored.column);
      return { nulls, fieldsPerSeek: fieldsPerSeek(orderBy, columns) };
    },

    compile(query, scopes, relatedScopes) {
      const { bound, where } = scope(query.where, { scopes, relatedScopes });
      return compileQuery(query, where, bound);
    },

    async skippedRows(query, run) {
      const found: Row[] = [];
      for (const probe of skippedRowQueries(query, tables)) found.push(...(await rows(probe, run)));
      return found;
    },

    async count(query, run) {
      const { bound, where } = scope(query.where, run);
      const [row] = await executeOn(run)(countStatement(query, where, bound));
      return Number(row?.count);
    },

    async facet(query, run) {
      const { bound, where } = scope(query.where, run);
      const groups = await executeOn(run)(facetStatement(query, where, bound));
      return groups.map(({ value, count }) => ({ value, count: Number(count) }));
    },
  };
}

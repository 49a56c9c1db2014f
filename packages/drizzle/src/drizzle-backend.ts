import type { Backend, Condition, Row, Run } from "@listwise/core/backend";
import { checkTimeout } from "@listwise/core/internal/storage";
import type { BoundTables } from "./binding/bound.js";
import { withRelatedScopes } from "./binding/scoped-table.js";
import { findDriver } from "./drivers/find-driver.js";
import { getSession } from "./drizzle-internals.js";
import type { DrizzleTypes } from "./drizzle-types.js";
import { compileQuery } from "./statements/compile-query.js";
import { countStatement, sizeStatement } from "./statements/count.js";
import { rootCause } from "./statements/driver-errors.js";
import { createExecutor } from "./statements/execute.js";
import { facetStatement } from "./statements/facet.js";
import { findKeys, type KeyContext } from "./statements/find-keys.js";
import { avoidLargeMerge } from "./statements/index-merge.js";
import { createWhereCompiler } from "./statements/operators.js";
import { readFacetPass } from "./statements/read-facets.js";
import { readRows } from "./statements/read-rows.js";
import { skippedRowQueries } from "./statements/skipped-rows.js";
import { planStats, statsStatement } from "./statements/stats.js";
import { createKeyChecker } from "./statements/usable-keys.js";
import { createWriter } from "./writes/writer.js";

export interface DrizzleBackend extends Backend<DrizzleTypes> {
  readonly tables: BoundTables;
}

type Scopes = Pick<Run<DrizzleTypes>, "scopes" | "relatedScopes">;

export interface BackendOptions {
  readonly search?: Backend<DrizzleTypes>["search"];
  readonly namedStatements?: boolean | undefined;
  readonly timeoutMs?: number | undefined;
}

export function createBackend(tables: BoundTables, options: BackendOptions): DrizzleBackend {
  const executeOn = createExecutor(tables, options.namedStatements === true);
  const checkKeysOn = createKeyChecker();
  const compileUnscoped = createWhereCompiler(tables);

  /** The binding as this request's relation scopes leave it, and what ANDs its own scopes with a condition. */
  function applyScopes({ scopes, relatedScopes = [] }: Scopes) {
    const bound = relatedScopes.length > 0 ? withRelatedScopes(tables, relatedScopes) : tables;
    const compile = bound === tables ? compileUnscoped : createWhereCompiler(bound);
    return { bound, compileWhere: (condition: Condition) => compile(condition, scopes) };
  }

  function scope(condition: Condition, scopes: Scopes) {
    const { bound, compileWhere } = applyScopes(scopes);
    return { bound, where: compileWhere(condition) };
  }

  function keyContext(bound: BoundTables, run: Run<DrizzleTypes>): KeyContext {
    const execute = executeOn(run);
    return { bound, execute, findUsableKey: checkKeysOn(run.db, execute) };
  }

  const count: DrizzleBackend["count"] = async (query, run) => {
    const { bound, where } = scope(query.where, run);
    const [row] = await executeOn(run)(countStatement(query, where, bound));
    return Number(row?.count);
  };

  const rows: DrizzleBackend["rows"] = async (query, run) => {
    const condition = tables.dialect.prefersIndexMerge
      ? await avoidLargeMerge(query.where, (asked) => count(asked, run))
      : query.where;
    const { bound, where } = scope(condition, run);
    return readRows(query, where, { bound, execute: executeOn(run) });
  };

  return {
    tables,
    customPaths: [...tables.filters.keys()],
    scopesRelations: true,
    searchesArrays: true,
    extendsFacets: true,
    search: options.search,
    writer: createWriter(tables, compileUnscoped),
    rows,
    count,

    isConcurrent: ({ db }) => findDriver(getSession(db), db).isConcurrent,
    timeoutMs: checkTimeout(options.timeoutMs),
    isTimeout: (error) => tables.dialect.isTimeout?.(Object(rootCause(error))) ?? false,

    indexUse(orderBy) {
      const sorted = orderBy.map(({ path }) => tables.fields.at(path));
      // No index spans a join.
      if (!sorted.every(({ isOwn }) => isOwn)) return undefined;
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

    async facet(query, run) {
      const { bound, where } = scope(query.where, run);
      const groups = await executeOn(run)(facetStatement(query, where, bound));
      return groups.map(({ value, label, count }) => ({ value, label, count: Number(count) }));
    },

    async stats(query, run) {
      const { bound, where } = scope(query.where, run);
      const plan = planStats(query.paths, bound);
      const [row = {}] = await executeOn(run)(statsStatement({ ...query, plan }, where, bound));
      return { total: Number(row.total), stats: plan.read(row) };
    },

    async facetPass(query, run) {
      const { bound, compileWhere } = applyScopes(run);
      return readFacetPass(query, compileWhere, keyContext(bound, run));
    },

    keyLookup: {
      paths: [...tables.relations].flatMap(([path, { foreignKey }]) => (foreignKey ? path : [])),
      async size(path, limit, run) {
        const [row] = await executeOn(run)(sizeStatement(tables.relations.at(path), limit));
        return Number(row?.count);
      },
      async find(query, run) {
        // The list's own scopes say nothing of the related table.
        const { bound, where } = scope(query.where, { ...run, scopes: [] });
        return findKeys(query, where, keyContext(bound, run));
      },
    },
  };
}

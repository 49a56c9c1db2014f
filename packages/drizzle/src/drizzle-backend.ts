import type { BackendDefinition, Condition, Row, Run } from "@listwise/core/backend";
import { checkTimeout, type Tuning } from "@listwise/core/internal/storage";
import type { BoundTables } from "./binding/bound.js";
import { withRelatedScopes } from "./binding/scoped-table.js";
import { findDriver } from "./drivers/find-driver.js";
import { getSession } from "./drizzle-internals.js";
import type { DrizzleTypes } from "./drizzle-types.js";
import { compileQuery } from "./statements/compile-query.js";
import { sizeStatement } from "./statements/count.js";
import { rootCause } from "./statements/driver-errors.js";
import { createExecutor } from "./statements/execute.js";
import { findKeys } from "./statements/find-keys.js";
import { createWhereCompiler } from "./statements/operators.js";
import { readRows } from "./statements/read-rows.js";
import { skippedRowQueries } from "./statements/skipped-rows.js";
import { createKeyChecker } from "./statements/usable-keys.js";
import { readPass, summarize } from "./summaries/read-summaries.js";
import { createWriter } from "./writes/writer.js";

export interface DrizzleBackend extends BackendDefinition<DrizzleTypes>, Tuning<DrizzleTypes> {
  readonly tables: BoundTables;
}

type Scopes = Pick<Run<DrizzleTypes>, "scopes" | "relatedScopes">;

export interface BackendOptions {
  readonly search?: BackendDefinition<DrizzleTypes>["search"];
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

  function contextFor(run: Run<DrizzleTypes>) {
    const execute = executeOn(run);
    return { ...applyScopes(run), execute, findUsableKey: checkKeysOn(run.db, execute) };
  }

  const rows: DrizzleBackend["rows"] = async (query, run) => {
    const context = contextFor(run);
    return readRows(query, context.compileWhere(query.where), context);
  };

  return {
    tables,
    customPaths: [...tables.filters.keys()],
    scopesRelations: true,
    searchesArrays: true,
    search: options.search,
    writer: createWriter(tables, compileUnscoped),
    rows,
    summarize: async (query, run) => summarize(query, contextFor(run)),

    isConcurrent: ({ db }) => findDriver(getSession(db), db).isConcurrent,
    timeoutMs: checkTimeout(options.timeoutMs),
    isTimeout: (error) => tables.dialect.isTimeout?.(Object(rootCause(error))) ?? false,

    readPass: async (query, run) => readPass(query, contextFor(run)),
    mergesIndexes: tables.dialect.prefersIndexMerge,
    indexUse(orderBy) {
      const sorted = orderBy.map(({ path }) => tables.fields.at(path));
      // No index spans a join.
      if (!sorted.every(({ isOwn }) => isOwn)) return undefined;
      const { nulls, fieldsPerSeek } = tables.dialect.seeking;
      const columns = sorted.map(({ stored }) => stored.column);
      return { nulls, fieldsPerSeek: fieldsPerSeek(orderBy, columns) };
    },

    compile(query, scopes, relatedScopes) {
      const { bound, compileWhere } = applyScopes({ scopes, relatedScopes });
      return compileQuery(query, compileWhere(query.where), bound);
    },

    async skippedRows(query, run) {
      const found: Row[] = [];
      for (const probe of skippedRowQueries(query, tables)) found.push(...(await rows(probe, run)));
      return found;
    },

    keyLookup: {
      paths: [...tables.relations].flatMap(([path, { foreignKey }]) => (foreignKey ? path : [])),
      async size(path, limit, run) {
        const [row] = await executeOn(run)(sizeStatement(tables.relations.at(path), limit));
        return Number(row?.count);
      },
      async find(query, run) {
        // The list's own scopes say nothing of the related table.
        const context = contextFor({ ...run, scopes: [] });
        return findKeys(query, context.compileWhere(query.where), context);
      },
    },
  };
}

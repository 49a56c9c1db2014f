import type { BackendDefinition, Condition, Row, Run } from "@listwise/core/backend";
import { memoize } from "@listwise/core/internal/data";
import type { Computed } from "@listwise/core/internal/storage";
import { checkTimeout, type Tuning } from "@listwise/core/internal/storage";
import type { BoundTables } from "./binding/bound.js";
import { withRelatedScopes } from "./binding/scoped-table.js";
import type { OwnRank } from "./computed/rank-value.js";
import { withComputed } from "./computed/with-computed.js";
import { findDriver } from "./drivers/find-driver.js";
import { getSession } from "./drizzle-internals.js";
import type { DrizzleTypes } from "./drizzle-types.js";
import { createSampling, withoutSchema } from "./sampling/sampled-table.js";
import { compileQuery } from "./statements/compile-query.js";
import { sizeStatement } from "./statements/count.js";
import { rootCause } from "./statements/driver-errors.js";
import { createExecutor } from "./statements/execute.js";
import { findKeys } from "./statements/find-keys.js";
import { createWhereCompiler } from "./statements/operators.js";
import { readRows } from "./statements/read-rows.js";
import type { Execute } from "./statements/select.js";
import { skippedRowQueries } from "./statements/skipped-rows.js";
import { createKeyChecker } from "./statements/usable-keys.js";
import { readPass, summarize } from "./summaries/read-summaries.js";
import { createWriter } from "./writes/writer.js";

export interface DrizzleBackend extends BackendDefinition<DrizzleTypes>, Tuning<DrizzleTypes> {
  readonly tables: BoundTables;
}

type Scopes = Pick<Run<DrizzleTypes>, "scopes" | "relatedScopes" | "~computed">;

export interface BackendOptions {
  readonly search?: BackendDefinition<DrizzleTypes>["search"];
  readonly rank?: OwnRank | undefined;
  readonly namedStatements?: boolean | undefined;
  readonly timeoutMs?: number | undefined;
}

export function createBackend(tables: BoundTables, options: BackendOptions): DrizzleBackend {
  const executeOn = createExecutor(tables, options.namedStatements === true);
  const checkKeysOn = createKeyChecker();

  const bind = (scoped: BoundTables, computed: readonly Computed[]) => {
    const bound = withComputed(scoped, computed, options.rank);
    return { bound, compile: createWhereCompiler(bound) };
  };
  const bindUnscoped = memoize((computed: readonly Computed[]) => bind(tables, computed));

  /** The binding with this request's relation scopes and computed fields, and what ANDs its own scopes with a condition. */
  function applyScopes({ scopes, relatedScopes = [], "~computed": computed = [] }: Scopes) {
    const { bound, compile } =
      relatedScopes.length > 0
        ? bind(withRelatedScopes(tables, relatedScopes), computed)
        : bindUnscoped(computed);
    return { bound, compileWhere: (condition: Condition) => compile(condition, scopes) };
  }

  function contextFor(run: Run<DrizzleTypes>) {
    const send = executeOn(run);
    const isSampled = run["~computed"]?.some(({ kind }) => kind === "sample");
    const execute: Execute = isSampled
      ? (statement) => send(withoutSchema(statement, tables.table))
      : send;
    return { ...applyScopes(run), execute, findUsableKey: checkKeysOn(run.db, execute) };
  }

  const rows: DrizzleBackend["rows"] = async (query, run) => readRows(query, contextFor(run));

  return {
    tables,
    customPaths: [...tables.filters.keys()],
    "~computes": true,
    computesUnreturned: true,
    scopesRelations: true,
    searchesArrays: true,
    search: options.search,
    writer: createWriter(tables, createWhereCompiler(tables)),
    rows,
    summarize: async (query, run) => summarize(query, contextFor(run)),

    isConcurrent: ({ db }) => findDriver(getSession(db), db).isConcurrent,
    timeoutMs: checkTimeout(options.timeoutMs),
    isTimeout: (error) => tables.dialect.isTimeout?.(Object(rootCause(error))) ?? false,

    readPass: async (query, run) => readPass(query, contextFor(run)),
    sampling: createSampling(tables, executeOn),
    mergesIndexes: tables.dialect.prefersIndexMerge,
    indexUse(orderBy) {
      const sorted = orderBy.flatMap(({ path }) => tables.fields.get(path) ?? []);
      // No index holds a computed field, or spans a join.
      if (sorted.length < orderBy.length || !sorted.every(({ isOwn }) => isOwn)) return undefined;
      const { nulls, fieldsPerSeek } = tables.dialect.seeking;
      const columns = sorted.map(({ stored }) => stored.column);
      return { nulls, fieldsPerSeek: fieldsPerSeek(orderBy, columns) };
    },

    compile(query, scopes, relatedScopes, computed) {
      const { bound, compileWhere } = applyScopes({ scopes, relatedScopes, "~computed": computed });
      return { ...compileQuery(query, bound), where: compileWhere(query.where) };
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

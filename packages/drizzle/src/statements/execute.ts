import type { Run } from "@listwise/core/backend";
import { throwIfAborted } from "@listwise/core/internal/data";
import type { SQL } from "drizzle-orm";
import type { SelectedFields } from "drizzle-orm/pg-core";
import type { BoundTables } from "../binding/bound.js";
import { addCacheTags } from "../drizzle-internals.js";
import type { DrizzleTypes, PostgresDatabase } from "../drizzle-types.js";
import type { Execute } from "./select.js";
import { statementNames } from "./statement-names.js";
import { explainLimit } from "./too-complex.js";

/** Runs statements through the request's database, so that its transaction, logger and cache apply. */
export function createExecutor(
  { dialect, cacheTags }: BoundTables,
  namedStatements: boolean,
): (run: Run<DrizzleTypes>) => Execute {
  const nameFor = namedStatements && dialect.hasNamedStatements ? statementNames() : undefined;
  return ({ db, options }) =>
    async ({ select, from, joins = [], where, groupBy = [], orderBy = [], limit, offset }) => {
      throwIfAborted(options);
      // The builders of all three dialects have these methods, but no common type.
      const query = (db as PostgresDatabase)
        .select(select as SelectedFields)
        .from(from as SQL)
        .where(where)
        .groupBy(...groupBy)
        .orderBy(...orderBy)
        .$dynamic();
      for (const { table, on } of joins) query.leftJoin(table, on);
      addCacheTags(query, cacheTags);
      if (limit !== undefined) query.limit(limit);
      if (offset) query.offset(offset);
      const name = nameFor?.(query.toSQL().sql);
      try {
        return await (name ? query.prepare(name).execute() : query);
      } catch (error) {
        throw explainLimit(error, dialect);
      }
    };
}

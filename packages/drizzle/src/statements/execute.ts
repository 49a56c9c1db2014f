import type { Row, Run } from "@listwise/core/backend";
import { throwIfAborted } from "@listwise/core/internal/data";
import type { SQL } from "drizzle-orm";
import type { SelectedFields } from "drizzle-orm/pg-core";
import type { BoundTables } from "../binding/bound.js";
import { findDriver } from "../drivers/find-driver.js";
import { addCacheTags, getSession, sendThrough } from "../drizzle-internals.js";
import type { DrizzleTypes, PostgresDatabase } from "../drizzle-types.js";
import { explainError } from "./driver-errors.js";
import type { Execute, Select } from "./select.js";
import { statementNames } from "./statement-names.js";

// The builders of all three dialects have the same methods, but no common type.
type Database = Pick<PostgresDatabase, "select">;

/** Runs statements through the request's database, so that its transaction, logger and cache apply. */
export function createExecutor(
  bound: BoundTables,
  namedStatements: boolean,
): (run: Run<DrizzleTypes>) => Execute {
  const { dialect, cacheTags } = bound;
  const nameFor = namedStatements && dialect.hasNamedStatements ? statementNames() : undefined;

  const build = (db: Database, statement: Select) => {
    const {
      select,
      from,
      joins = [],
      where,
      groupBy = [],
      orderBy = [],
      limit,
      offset,
    } = statement;
    const query = db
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
    return query;
  };

  return ({ db, options, "~clock": clock }) =>
    async (statement) => {
      throwIfAborted(options);
      const query = build(db as Database, statement);
      const send = async (client?: object): Promise<Row[]> => {
        if (client) sendThrough(query, client);
        const name = nameFor?.(query.toSQL().sql);
        return name ? query.prepare(name).execute() : query;
      };
      try {
        if (!clock) return await send();
        // The builder's session, since under `withReplicas` that is a replica's.
        return await findDriver(getSession(query), db).run(send, {
          clock,
          signal: options?.signal,
        });
      } catch (error) {
        throw explainError(error, bound);
      }
    };
}

import type { Row, Run } from "@listwise/core/backend";
import { throwIfAborted } from "@listwise/core/internal/data";
import { checkTimeout } from "@listwise/core/internal/storage";
import type { SQL } from "drizzle-orm";
import type { SelectedFields } from "drizzle-orm/pg-core";
import type { BoundTables } from "../binding/bound.js";
import { addCacheTags } from "../drizzle-internals.js";
import type { DrizzleTypes, PostgresDatabase } from "../drizzle-types.js";
import { explainLimit } from "./driver-errors.js";
import type { Execute, Select } from "./select.js";
import { statementNames } from "./statement-names.js";
import { withTimeLimit } from "./time-limit.js";

// The builders of all three dialects have the same methods, but no common type.
type Database = Pick<PostgresDatabase, "select">;

/** Runs statements through the request's database, so that its transaction, logger and cache apply. */
export function createExecutor(
  { dialect, cacheTags }: BoundTables,
  namedStatements: boolean,
): (run: Run<DrizzleTypes>) => Execute {
  const nameFor = namedStatements && dialect.hasNamedStatements ? statementNames() : undefined;

  const executeOn = (db: Database, statement: Select): Promise<Row[]> => {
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
    const name = nameFor?.(query.toSQL().sql);
    return name ? query.prepare(name).execute() : query;
  };

  return ({ db: given, options }) =>
    async (statement) => {
      const run = async (db: Database) => {
        throwIfAborted(options);
        return executeOn(db, statement);
      };
      const db = given as PostgresDatabase;
      const [limit, timeoutMs] = [dialect.timeLimit, checkTimeout(options?.timeoutMs)];
      try {
        return await (limit && timeoutMs
          ? withTimeLimit(db, { limit, timeoutMs, signal: options?.signal, run })
          : run(db));
      } catch (error) {
        throw explainLimit(error, dialect);
      }
    };
}

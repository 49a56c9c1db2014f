import type { Row, Run } from "@listwise/core/backend";
import { type SQL, sql } from "drizzle-orm";
import type { PgDatabase, PgQueryResultHKT } from "drizzle-orm/pg-core";
import type { Bound } from "../binding/bound.js";
import type { DrizzleTypes } from "../drizzle-types.js";

export interface Select {
  readonly select: Record<string, SQL>;
  /** The table together with its joins. */
  readonly from: SQL;
  readonly where?: SQL;
  readonly groupBy?: readonly SQL[];
  readonly orderBy?: readonly SQL[];
  readonly limit?: number;
  readonly offset?: number;
}

/** Runs a statement on the request's database. */
export type Execute = (statement: Select) => Promise<Row[]>;

export function executeIn({ db, options }: Run<DrizzleTypes>, { cacheTags }: Bound): Execute {
  return async ({ select, from, where, groupBy = [], orderBy = [], limit, offset = 0 }) => {
    options?.signal?.throwIfAborted();
    // Drizzle's cache cannot see the tables in raw SQL, and would outlive writes to them.
    const tables = Object.assign(sql`${from}`, { usedTables: cacheTags });
    // The dialects' builders have these methods in common, but no type.
    const query = (db as PgDatabase<PgQueryResultHKT>).select(select).from(tables).$dynamic();
    query
      .where(where)
      .groupBy(...groupBy)
      .orderBy(...orderBy);
    return limit === undefined ? query : query.limit(limit).offset(offset);
  };
}

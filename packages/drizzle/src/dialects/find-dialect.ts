import { Column, is, SQL, Subquery } from "drizzle-orm";
import { MySqlTable, MySqlView } from "drizzle-orm/mysql-core";
import { PgMaterializedView, PgTable, PgView } from "drizzle-orm/pg-core";
import { SQLiteTable, SQLiteView } from "drizzle-orm/sqlite-core";
import { getColumnTable } from "../drizzle-internals.js";
import type { Dialect } from "./dialect.js";
import { mysql } from "./mysql.js";
import { postgres } from "./postgres.js";
import { sqlite } from "./sqlite.js";

/** The dialect of a table or view. A subquery has that of the first one that it mentions. */
export function findDialect(part: unknown): Dialect | undefined {
  if (is(part, PgTable) || is(part, PgView) || is(part, PgMaterializedView)) return postgres;
  if (is(part, MySqlTable) || is(part, MySqlView)) return mysql;
  if (is(part, SQLiteTable) || is(part, SQLiteView)) return sqlite;
  if (is(part, Column)) return findDialect(getColumnTable(part));
  if (is(part, SQL)) return part.queryChunks.map(findDialect).find(Boolean);
  if (!is(part, Subquery)) return undefined;
  return [part._.sql, ...Object.values(part._.selectedFields)].map(findDialect).find(Boolean);
}

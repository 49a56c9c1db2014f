import type { RunOptions } from "@listwise/core/backend";
import type { SQL } from "drizzle-orm";
import type {
  MySqlDatabase,
  MySqlQueryResultHKT,
  PreparedQueryHKTBase,
} from "drizzle-orm/mysql-core";
import type { PgDatabase, PgQueryResultHKT } from "drizzle-orm/pg-core";
import type { BaseSQLiteDatabase } from "drizzle-orm/sqlite-core";
import type { DrizzleQuery } from "./statements/compile-query.js";

export interface DrizzleTypes<
  TDialect extends DialectName = DialectName,
  TValues extends object = object,
> {
  /** Undefined adds no condition, as in Drizzle's own `where`. */
  scope: SQL | undefined;
  compiled: DrizzleQuery;
  /** A database or a transaction. */
  database: Database<TDialect>;
  options: RunOptions;
  values: { [TName in keyof TValues]: TValues[TName] | SQL };
  changes: { [TName in keyof TValues]?: TValues[TName] | SQL | undefined };
}

/** What a table takes to insert. A view or subquery takes nothing. */
export type ValuesOf<TTable> = TTable extends { $inferInsert: infer TValues extends object }
  ? TValues
  : never;

interface Databases {
  pg: PgDatabase<PgQueryResultHKT>;
  mysql: MySqlDatabase<MySqlQueryResultHKT, PreparedQueryHKTBase>;
  sqlite: BaseSQLiteDatabase<"sync" | "async", unknown>;
}

type DialectName = keyof Databases;

/** A database or transaction of a dialect, whatever its driver and schema. */
type Database<TDialect extends DialectName> = TDialect extends DialectName
  ? Pick<Databases[TDialect], "select">
  : never;

/** The types of a view or subquery do not tell its dialect. */
export type DialectOf<TTable> = TTable extends {
  _: { config: { dialect: infer TDialect extends DialectName } };
}
  ? TDialect
  : DialectName;

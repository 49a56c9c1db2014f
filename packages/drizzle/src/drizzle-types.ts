import type { RunOptions } from "@listwise/core/backend";
import type { SQL } from "drizzle-orm";
import type * as mysql from "drizzle-orm/mysql-core";
import type * as pg from "drizzle-orm/pg-core";
import type * as sqlite from "drizzle-orm/sqlite-core";
import type { DrizzleQuery } from "./statements/compile-query.js";

/** The scope, database and compiled query of a `drizzleSource`. */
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

/** An instance of a class that Drizzle 1.0 has renamed, with any type arguments. */
type Instance<
  TModule,
  TNewName extends string,
  TOldName extends string,
> = TModule[(TNewName extends keyof TModule ? TNewName : TOldName) & keyof TModule] extends {
  prototype: infer TInstance;
}
  ? TInstance
  : never;

export type PostgresDatabase = Instance<typeof pg, "PgAsyncDatabase", "PgDatabase">;
export type MysqlDatabase = Instance<typeof mysql, "MySqlAsyncDatabase", "MySqlDatabase">;

interface Databases {
  pg: PostgresDatabase;
  mysql: MysqlDatabase;
  sqlite: Instance<typeof sqlite, "SQLiteAsyncDatabase", "BaseSQLiteDatabase">;
}

type DialectName = keyof Databases;

/** A database or transaction of a dialect, whatever its driver and schema. */
type Database<TDialect extends DialectName> = TDialect extends DialectName
  ? Pick<Databases[TDialect], "select">
  : never;

/** The types of a view or subquery do not tell its dialect. */
export type DialectOf<TTable> = TTable extends {
  _:
    | { config: { dialect: infer TDialect extends DialectName } }
    | { dialect: infer TDialect extends DialectName };
}
  ? TDialect
  : DialectName;

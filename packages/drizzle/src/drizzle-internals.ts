import {
  Column,
  type DriverValueDecoder,
  entityKind,
  getTableName,
  is,
  type SQL,
  Subquery,
  Table,
} from "drizzle-orm";
import type { TableLike } from "./binding/options.js";

// Everything that we need from Drizzle and that its public API does not give. The test beside this
// file runs on each supported release, and fails if Drizzle changes one of these members.

const drizzleSymbol = (name: string) => Symbol.for(`drizzle:${name}`);

/** The schema, if any, and the table's name in the database, also for an `alias()`. */
export function storedName(table: Table): string[] {
  return ["Schema", "OriginalName"].flatMap((key) => Reflect.get(table, drizzleSymbol(key)) ?? []);
}

/** What an expression was given in `.mapWith()`. */
export function mappedWith(expression: SQL): {
  decoder: DriverValueDecoder<unknown, unknown>;
  column: Column | undefined;
} {
  const decoder = Reflect.get(expression, "decoder");
  return { decoder, column: is(decoder, Column) ? decoder : undefined };
}

/** The table of a column. Drizzle 0.44 has no getter for it, and 1.0 hides the property. */
export function getColumnTable(column: Column): Table {
  return Reflect.get(column, "table");
}

/** For a Postgres array, a column of its elements' type. 0.x nests one, and 1.0 counts dimensions. */
export function elementColumn(column: Column | undefined): Column | undefined {
  const { baseColumn, dimensions } = Object(column);
  if (!column || !dimensions) return baseColumn;
  return Object.create(column, { dimensions: { value: dimensions - 1 } });
}

/**
 * The same column, decoded by another function. Drizzle 0.x maps the value of a column faster than
 * that of an expression. 1.0 would first convert it by its `codec`.
 */
export function withDecoder(column: Column, decode: (raw: unknown) => unknown): Column {
  return Object.create(column, {
    mapFromDriverValue: { value: decode },
    codec: { value: undefined },
  });
}

/** What runs the statements of a database, a transaction or a select builder. */
export function getSession(holder: object): object {
  return Reflect.get(holder, "session") ?? holder;
}

/** The name of a session's class, and its driver's pool or connection. */
export function describeSession(session: object): { kind: string; client: unknown } {
  return {
    kind: Reflect.get(session.constructor, entityKind),
    client: Reflect.get(session, "client"),
  };
}

/** Has one select run through another client, with the logger and the cache of its database. */
export function sendThrough(selectBuilder: object, client: object): void {
  const session = Object.create(getSession(selectBuilder), { client: { value: client } });
  Object.assign(selectBuilder, { session });
}

/** The names under which the query cache of Drizzle 0.x hears of writes to a table. */
export function cacheTags(table: TableLike): string[] {
  if (is(table, Subquery)) return Reflect.get(table._, "usedTables") ?? [];
  if (!is(table, Table)) return [];
  return [
    [...storedName(table).slice(0, -1), Reflect.get(table, drizzleSymbol("BaseName"))].join("."),
  ];
}

/** That cache does not look for tables inside SQL, and would serve a page after a write to one. */
export function addCacheTags(selectBuilder: object, tags: readonly string[]): void {
  for (const tag of tags) Reflect.get(selectBuilder, "usedTables")?.add(tag);
}

/**
 * Works around `casing` in Drizzle 0.x, which caches the column names of a view from the first table
 * that it meets, and then throws on a column of another. This gives each table its own cache key.
 */
export function withOwnCasing(viewColumn: Column): Column {
  const table = getColumnTable(viewColumn);
  const key = `${getTableName(table)}/${Reflect.get(table, drizzleSymbol("BaseName"))}`;
  return override(viewColumn, "table", override(table, drizzleSymbol("OriginalName"), key));
}

function override<TObject extends object>(
  object: TObject,
  key: PropertyKey,
  value: unknown,
): TObject {
  return new Proxy(object, {
    get: (target, asked) => (asked === key ? value : Reflect.get(target, asked)),
  });
}

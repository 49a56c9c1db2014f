import {
  Column,
  getTableColumns,
  getTableName,
  getViewName,
  getViewSelectedFields,
  is,
  SQL,
  Subquery,
  sql,
  Table,
  View,
} from "drizzle-orm";
import { getColumnTable, storedName } from "../drizzle-internals.js";
import type { ColumnLike, TableLike } from "./options.js";

export function isTableLike(value: unknown): value is TableLike {
  return is(value, Table) || is(value, View) || is(value, Subquery);
}

/** The name that its columns are qualified with. */
export function getName(table: TableLike): string {
  if (is(table, Table)) return getTableName(table);
  return is(table, View) ? getViewName(table) : table._.alias;
}

export function getColumns(table: TableLike): Readonly<Record<string, unknown>> {
  if (is(table, Table)) return getTableColumns(table);
  return is(table, View) ? getViewSelectedFields(table) : table._.selectedFields;
}

/** What to put after `from` or `join`, to read it under a name. */
export function declaration(table: TableLike, name: string): SQL {
  const alias = sql.identifier(name);
  if (is(table, Subquery)) return sql`(${table._.sql}) ${alias}`;
  if (is(table, View)) return name === getName(table) ? sql`${table}` : sql`${table} ${alias}`;
  const stored = storedName(table);
  const identifier = sql.join(stored.map(sql.identifier), sql`.`);
  return name === stored.at(-1) ? identifier : sql`${identifier} ${alias}`;
}

/** Whether two tables are one, under whatever aliases. */
export function isSameTable(a: TableLike, b: TableLike): boolean {
  if (!is(a, Table) || !is(b, Table)) return a === b;
  return storedName(a).join(".") === storedName(b).join(".");
}

export function isAlias(table: Table): boolean {
  return getTableName(table) !== storedName(table).at(-1);
}

export function isColumnOf(value: unknown, table: TableLike): value is ColumnLike {
  if (is(value, Column)) {
    return is(table, Table)
      ? isSameTable(getColumnTable(value), table)
      : getTableName(getColumnTable(value)) === getName(table);
  }
  // Outside its view or subquery, a named expression is only its name.
  return (
    is(value, SQL.Aliased) &&
    Object.values(getColumns(table)).some(
      (column) => is(column, SQL.Aliased) && column.sql === value.sql,
    )
  );
}

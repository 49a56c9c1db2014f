import { ListContractError } from "@listwise/core";
import type { Row, Scalar } from "@listwise/core/backend";
import { type Column, getTableColumns, getTableName, is, type SQL, sql, Table } from "drizzle-orm";
import { primaryKey } from "../binding/constraints.js";
import { createKeyValue } from "../binding/key-value.js";
import type { TableLike } from "../binding/options.js";
import { getName, isAlias } from "../binding/table-like.js";
import type { Dialect } from "../dialects/dialect.js";

/** The table that a repository writes to. */
export interface Target {
  readonly table: Table;
  readonly name: string;
  /** The names that values may have. */
  readonly columns: readonly string[];
  /**
   * What finds a written row again. The contract's key will not do: it may be unique only within a
   * scope, which the write may have taken the row out of.
   */
  readonly primaryKey: readonly KeyPart[];
  /** Reads each part of the primary key under its name. */
  readonly selectKey: Record<string, SQL>;
}

export interface KeyPart {
  readonly name: string;
  readonly column: Column;
  /** Matches the value in a row that `selectKey` has read. */
  matches(row: Row): SQL;
}

export function createTarget(table: TableLike, dialect: Dialect): Target {
  const key = primaryKey(table, dialect);
  if (!is(table, Table) || isAlias(table) || key.length === 0) {
    throw new ListContractError(
      `Cannot write to "${getName(table)}". A repository writes to a table that declares its ` +
        "primary key, and not to a view, a subquery or an alias.",
    );
  }
  const aliased = { table, name: getTableName(table) };
  const columns = Object.entries(getTableColumns(table));
  const parts = columns
    .filter(([, column]) => key.includes(column))
    .map(([name, column]) => ({ name, column, ...createKeyValue(aliased, column, dialect) }));
  return {
    ...aliased,
    columns: columns.map(([name]) => name),
    primaryKey: parts.map(({ name, column, value, bind }) => ({
      name,
      column,
      // A primary key is never null, and is read as a scalar.
      matches: (row) => sql`${value} = ${bind(row[name] as Scalar)}`,
    })),
    selectKey: Object.fromEntries(parts.map(({ name, exact, select }) => [name, exact ?? select])),
  };
}

import { ListContractError } from "@listwise/core";
import {
  aliasedTableColumn,
  Column,
  getTableName,
  is,
  SQL,
  type SQLChunk,
  sql,
  Table,
  View,
} from "drizzle-orm";
import { getColumnTable, mappedWith, withOwnCasing } from "../drizzle-internals.js";
import { isQueryBuilder, type Stored } from "../values/stored.js";
import type { ColumnLike, TableLike } from "./options.js";
import { getName, isColumnOf, isTableLike } from "./table-like.js";

/** A table as a query sees it. The list's own table keeps its name, so that scopes can use it. */
export interface AliasedTable {
  readonly table: TableLike;
  readonly name: string;
}

export function columnIn({ table, name }: AliasedTable, column: ColumnLike): Stored {
  if (is(column, Column)) {
    const own = is(table, View) ? withOwnCasing(column) : column;
    const seen =
      name === getTableName(getColumnTable(column)) ? own : aliasedTableColumn(own, name);
    return { expression: sql.join([seen]), column, isComputed: false };
  }
  // Drizzle would leave the name unqualified, and so ambiguous in a join.
  const expression = sql`${sql.identifier(name)}.${sql.identifier(column.fieldAlias)}`;
  return { ...mappedWith(column.sql), expression, isComputed: true, source: column.sql };
}

/** An expression over a table's columns, as it must read where that table has another name. */
export function expressionIn(aliased: AliasedTable, expression: SQL): Stored {
  const { table, name } = aliased;
  const rename = (chunk: SQLChunk): SQLChunk => {
    if (Array.isArray(chunk)) return chunk.map(rename);
    if (is(chunk, Column) && getTableName(getColumnTable(chunk)) !== getName(table)) return chunk;
    if (isColumnOf(chunk, table)) return columnIn(aliased, chunk).expression;
    if (is(chunk, SQL)) return sql.join(chunk.queryChunks.map(rename));
    if (isTableLike(chunk) && getName(chunk) === getName(table) && name !== getName(table)) {
      throw new ListContractError(
        `An expression in a relation cannot select from that relation's own table, "${getName(table)}". ` +
          "Compute it in a subquery or view, and give that as the relation's table.",
      );
    }
    return isQueryBuilder(chunk) ? sql`(${rename(chunk.getSQL())})` : chunk;
  };
  const seen = is(table, Table) && name === getName(table) ? expression : rename(expression);
  // The brackets also keep Drizzle from dropping table names, as it does at the top of a selection.
  return {
    ...mappedWith(expression),
    expression: sql`(${seen})`,
    isComputed: true,
    source: expression,
  };
}

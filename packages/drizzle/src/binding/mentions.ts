import { ListContractError } from "@listwise/core";
import { Column, getTableName, is, SQL, StringChunk } from "drizzle-orm";
import { getColumnTable } from "../drizzle-internals.js";
import { chunkText, isQueryBuilder } from "../values/stored.js";
import type { BoundTables } from "./bound.js";
import { LateCondition } from "./late-condition.js";
import type { TableLike } from "./options.js";
import { getColumns, getName } from "./table-like.js";

/** Whether an expression over a table has a subquery, another table's column, or the name of the list's table. */
export function mentionsOthers(expression: SQL, own: TableLike, list: TableLike): boolean {
  return flattenChunks(expression).some((chunk) => {
    if (is(chunk, Column)) return getTableName(getColumnTable(chunk)) !== getName(own);
    return is(chunk, StringChunk)
      ? chunkText(chunk).includes(getName(list))
      : isQueryBuilder(chunk);
  });
}

/** The names of the tables whose columns an expression has. None if it has a subquery, which may bring its own. */
export function namedTables(expression: SQL): string[] {
  const chunks = flattenChunks(expression);
  if (chunks.some((it) => is(it, StringChunk) && /\bselect\b/i.test(chunkText(it)))) return [];
  return chunks.flatMap((it) => (is(it, Column) ? getTableName(getColumnTable(it)) : []));
}

/** A related table is joined under an alias, and only when it is needed, so no expression can reach it. */
export function assertNoRelatedColumns({ table: list, fields, relations }: BoundTables): void {
  for (const { node, stored, table } of fields.values()) {
    // The expressions of a view or subquery have its own tables.
    if (!stored.source || isOwnExpression(stored.source, table)) continue;
    const others = namedTables(stored.source).filter(
      (it) => it !== getName(table) && it !== getName(list),
    );
    const related = [...relations.values()].find(({ target }) =>
      others.includes(getName(target.table)),
    );
    if (!related) continue;
    throw new ListContractError(
      `The expression of "${node.path}" has a column of "${getName(related.target.table)}", which is not its own table. ` +
        `Declare the field inside "${related.node.path}", or reach that table with a subquery.`,
    );
  }
}

function isOwnExpression(source: SQL, table: TableLike): boolean {
  return Object.values(getColumns(table)).some((it) => is(it, SQL.Aliased) && it.sql === source);
}

function flattenChunks(chunk: unknown): unknown[] {
  if (chunk instanceof LateCondition) return flattenChunks(chunk.getSQL());
  if (Array.isArray(chunk)) return chunk.flatMap(flattenChunks);
  return is(chunk, SQL) ? chunk.queryChunks.flatMap(flattenChunks) : [chunk];
}

/** The columns of one table that an expression names. */
export function listColumns(expression: SQL, table: TableLike): Column[] {
  return flattenChunks(expression).filter(
    (it): it is Column => is(it, Column) && getTableName(getColumnTable(it)) === getName(table),
  );
}

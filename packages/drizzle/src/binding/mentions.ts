import { Column, getTableName, is, SQL, StringChunk } from "drizzle-orm";
import { getColumnTable } from "../drizzle-internals.js";
import { chunkText, isQueryBuilder } from "../values/stored.js";
import type { TableLike } from "./options.js";
import { getName } from "./table-like.js";

/** Whether an expression over a table has a subquery, another table's column, or the name of the list's table. */
export function mentionsOthers(expression: SQL, own: TableLike, list: TableLike): boolean {
  return flattenChunks(expression).some((chunk) => {
    if (is(chunk, Column)) return getTableName(getColumnTable(chunk)) !== getName(own);
    return is(chunk, StringChunk)
      ? chunkText(chunk).includes(getName(list))
      : isQueryBuilder(chunk);
  });
}

export function flattenChunks(chunk: unknown): unknown[] {
  if (Array.isArray(chunk)) return chunk.flatMap(flattenChunks);
  return is(chunk, SQL) ? chunk.queryChunks.flatMap(flattenChunks) : [chunk];
}

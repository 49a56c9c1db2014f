import { isTextType } from "@listwise/core/internal/contract";
import { type Column, is, Table } from "drizzle-orm";
import type { BoundTables } from "../binding/bound.js";

export interface SearchedColumn {
  readonly table: Table;
  readonly column: Column;
  /** If not, it holds an id, which a plain index serves. */
  readonly isText: boolean;
}

/** The searched fields that are a table's own columns. No index finds a part of an array's element. */
export function searchedColumns(bound: BoundTables): SearchedColumn[] {
  return [...bound.fields.values()].flatMap(({ node, table, stored: { column, isComputed } }) => {
    if (!node.searchable || node.array || !column || isComputed || !is(table, Table)) return [];
    return { table, column, isText: isTextType(node.type) };
  });
}

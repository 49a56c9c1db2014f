import { sql } from "drizzle-orm";
import type { IndexSyntax } from "../dialects/dialect.js";
import { storedName } from "../drizzle-internals.js";
import {
  columnName,
  type DrizzleIndex,
  nameIndex,
  qualifiedName,
  type Render,
} from "./index-statement.js";
import type { SearchedColumn } from "./searched-columns.js";

/** An index for each searched text, after the extension that they need. */
export function textIndexes(
  searched: readonly SearchedColumn[],
  { create, search }: IndexSyntax,
  render: Render,
): DrizzleIndex[] {
  if (!search) return [];
  const indexes = searched.flatMap(({ table: holder, column, isText }) => {
    const term = isText && search.term({ expression: sql`${column}`, column, isComputed: false });
    if (!term) return [];
    const table = storedName(holder).at(-1) ?? "";
    const name = nameIndex(table, [columnName(column, render), "search"]);
    const code = [name, search.method, render(term)].map((it) => JSON.stringify(it));
    return {
      table,
      name,
      serves: ["search"],
      sql: render(
        sql`${sql.raw(create)} ${sql.identifier(name)} on ${qualifiedName(holder)} using ${sql.raw(search.method)} (${term})`,
      ),
      drizzle: `index(${code[0]}).using(${code[1]}, sql.raw(${code[2]}))`,
    };
  });
  const [first] = indexes;
  if (!first) return [];
  const statement = `create extension if not exists ${search.extension}`;
  // A schema cannot declare an extension, so its code adds nothing to the list of indexes.
  const drizzle = `...[/* Run first, in a custom migration: ${statement} */]`;
  const extension = { ...first, name: search.extension, sql: statement, drizzle };
  // Two relations may lead to one table.
  return [extension, ...new Map(indexes.map((index) => [index.sql, index])).values()];
}

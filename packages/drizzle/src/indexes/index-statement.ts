import { hash } from "@listwise/core/internal/data";
import { type Column, type SQL, sql, type Table } from "drizzle-orm";
import { storedName } from "../drizzle-internals.js";

/** An index that `suggestIndexes` suggests, as SQL and as Drizzle code. */
export interface DrizzleIndex {
  readonly table: string;
  readonly name: string;
  /** What needs it: sorts and facets as a URL has them, the paths of relations, and `"search"`. */
  readonly serves: readonly string[];
  /** The statement that creates it. */
  readonly sql: string;
  /** The same as code for the table's third argument, `(t) => [ … ]`. */
  readonly drizzle: string;
}

/** Writes SQL as it stands in an index's statement, where columns have no table. */
export type Render = (part: SQL) => string;

export function qualifiedName(table: Table): SQL {
  return sql.join(storedName(table).map(sql.identifier), sql`.`);
}

export function columnName(column: Column, render: Render): string {
  return render(sql`${column}`).slice(1, -1);
}

/** The limit of Postgres, in bytes. MySQL allows one more. */
const longestName = 63;

export function nameIndex(table: string, words: readonly string[]): string {
  const name = [table, ...words, "idx"].join("_");
  if (name.length <= longestName && /^\w+$/.test(name)) return name;
  const ending = `_${hash(name)}_idx`;
  return name.replace(/\W/g, "_").slice(0, longestName - ending.length) + ending;
}

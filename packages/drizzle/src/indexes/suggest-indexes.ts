import { type AnyList, ListContractError, type Source } from "@listwise/core";
import { assertKnownKeys } from "@listwise/core/internal/contract";
import { hash } from "@listwise/core/internal/data";
import { type IndexedSorts, withoutPrefixes } from "@listwise/core/internal/storage";
import { type Column, getTableColumns, type SQL, sql, type Table } from "drizzle-orm";
import type { IndexSyntax, IndexTerm } from "../dialects/dialect.js";
import { orderWithNulls } from "../dialects/order-terms.js";
import type { DrizzleBackend } from "../drizzle-backend.js";
import { storedName } from "../drizzle-internals.js";
import type { DrizzleTypes } from "../drizzle-types.js";
import { neededIndexes } from "./needed-indexes.js";

export interface DrizzleIndex {
  readonly table: string;
  readonly name: string;
  /** The sorts and facets, as a URL has them, and the paths of the relations that need it. */
  readonly serves: readonly string[];
  /** The statement that creates it. */
  readonly sql: string;
  /** The same as code for the table's third argument, `(t) => [ … ]`. */
  readonly drizzle: string;
}

/**
 * The indexes that a list's sorts, relations and facets need. It reads no database.
 *
 * @example
 * for (const index of suggestIndexes(userSource, { scope: [users.orgId] })) console.log(index.sql);
 */
export function suggestIndexes<TList extends AnyList>(
  source: Source<TList, DrizzleTypes>,
  options: NoInfer<IndexedSorts<TList>> & {
    /** The columns that every query holds to one value, such as a tenant. They lead each sort. */
    readonly scope?: readonly Column[];
    /** What `drizzle()` is given in Drizzle 0.x, if anything. In 1.0 the tables know their casing. */
    readonly casing?: "snake_case" | "camelCase";
  } = {},
): DrizzleIndex[] {
  const { tables }: Partial<DrizzleBackend> = source?.backend ?? {};
  if (!tables) throw new ListContractError("This suggestIndexes takes a drizzleSource.");
  assertKnownKeys(options, ["sorts", "scope", "casing"], "suggestIndexes");
  const { sorts, scope = [], casing } = options;
  const { indexing } = tables.dialect;
  const writer = new indexing.DrizzleDialect({ casing });
  const render = (part: SQL) => writer.sqlToQuery(part, "indexes").sql;

  const outlines = neededIndexes({ list: source.list, sorts, scope }, tables).map((index) => {
    const target = render(sql.join(storedName(index.table).map(sql.identifier), sql`.`));
    const terms = index.terms.map((term) => render(writeTerm(term, indexing)).replace(/ asc$/, ""));
    return { index, terms: [target, ...terms], serves: [index.serves] };
  });
  return withoutPrefixes(outlines).map(({ index, terms: [target, ...terms], serves }) => {
    const table = storedName(index.table).at(-1) ?? "";
    const name = nameIndex(table, index.terms, render);
    const code = index.terms.map((term) => {
      const value = term.expression && `sql.raw(${JSON.stringify(render(term.expression))})`;
      return indexing.termAsCode(value ?? writeProperty(term.column, index.table), term);
    });
    return {
      table,
      name,
      serves,
      sql: `${indexing.create} ${writer.escapeName(name)} on ${target} (${terms.join(", ")})`,
      drizzle: `index(${JSON.stringify(name)}).on(${code.join(", ")})`,
    };
  });
}

function writeTerm(
  { column, expression, direction, nulls }: IndexTerm,
  indexing: IndexSyntax,
): SQL {
  const order = { direction, nulls: indexing.placesNulls ? nulls : undefined };
  return orderWithNulls(expression ?? sql`${column}`, order);
}

/** The limit of Postgres, in bytes. MySQL allows one more. */
const longestName = 63;

function nameIndex(
  table: string,
  terms: readonly IndexTerm[],
  render: (part: SQL) => string,
): string {
  const words = terms.flatMap(({ column, direction, nulls }) => [
    render(sql`${column}`).slice(1, -1),
    ...(direction === "desc" ? ["desc"] : []),
    ...(nulls ? [`nulls_${nulls}`] : []),
  ]);
  const name = [table, ...words, "idx"].join("_");
  if (name.length <= longestName && /^\w+$/.test(name)) return name;
  const ending = `_${hash(name)}_idx`;
  return name.replace(/\W/g, "_").slice(0, longestName - ending.length) + ending;
}

function writeProperty({ name }: Column, table: Table): string {
  const [key = name] =
    Object.entries(getTableColumns(table)).find(([, column]) => column.name === name) ?? [];
  return /^[a-z_$][\w$]*$/i.test(key) ? `t.${key}` : `t[${JSON.stringify(key)}]`;
}

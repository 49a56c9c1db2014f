import { type AnyList, ListContractError, type Source } from "@listwise/core";
import { assertKnownKeys } from "@listwise/core/internal/contract";
import { type IndexedSorts, withoutPrefixes } from "@listwise/core/internal/storage";
import { type Column, getTableColumns, type SQL, sql, type Table } from "drizzle-orm";
import type { IndexSyntax, IndexTerm } from "../dialects/dialect.js";
import { orderWithNulls } from "../dialects/order-terms.js";
import type { DrizzleBackend } from "../drizzle-backend.js";
import { storedName } from "../drizzle-internals.js";
import type { DrizzleTypes } from "../drizzle-types.js";
import {
  columnName,
  type DrizzleIndex,
  nameIndex,
  qualifiedName,
  type Render,
} from "./index-statement.js";
import { neededIndexes } from "./needed-indexes.js";
import { searchedColumns } from "./searched-columns.js";
import { textIndexes } from "./text-indexes.js";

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
    /** On Postgres, adds what indexes the search: first the `pg_trgm` extension, and then its indexes. */
    readonly search?: boolean;
  } = {},
): DrizzleIndex[] {
  const { tables }: Partial<DrizzleBackend> = source?.backend ?? {};
  if (!tables) throw new ListContractError("This suggestIndexes takes a drizzleSource.");
  assertKnownKeys(options, ["sorts", "scope", "casing", "search"], "suggestIndexes");
  const { sorts, scope = [], casing } = options;
  const { indexing } = tables.dialect;
  const writer = new indexing.DrizzleDialect({ casing });
  const render = (part: SQL) => writer.sqlToQuery(part, "indexes").sql;

  const searched = options.search && indexing.search ? searchedColumns(tables) : [];

  const outlines = neededIndexes({ list: source.list, sorts, scope, searched }, tables).map(
    (index) => {
      const target = render(qualifiedName(index.table));
      const terms = index.terms.map((term) =>
        render(writeTerm(term, indexing)).replace(/ asc$/, ""),
      );
      return { index, terms: [target, ...terms], serves: [index.serves] };
    },
  );
  const plain = withoutPrefixes(outlines).map(({ index, terms: [target, ...terms], serves }) => {
    const table = storedName(index.table).at(-1) ?? "";
    const name = nameIndex(
      table,
      index.terms.flatMap((term) => describeTerm(term, render)),
    );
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
  return [...plain, ...textIndexes(searched, indexing, render)];
}

function writeTerm(
  { column, expression, direction, nulls }: IndexTerm,
  indexing: IndexSyntax,
): SQL {
  const order = { direction, nulls: indexing.placesNulls ? nulls : undefined };
  return orderWithNulls(expression ?? sql`${column}`, order);
}

function describeTerm({ column, direction, nulls }: IndexTerm, render: Render): string[] {
  return [
    columnName(column, render),
    ...(direction === "desc" ? ["desc"] : []),
    ...(nulls ? [`nulls_${nulls}`] : []),
  ];
}

function writeProperty({ name }: Column, table: Table): string {
  const [key = name] =
    Object.entries(getTableColumns(table)).find(([, column]) => column.name === name) ?? [];
  return /^[a-z_$][\w$]*$/i.test(key) ? `t.${key}` : `t[${JSON.stringify(key)}]`;
}

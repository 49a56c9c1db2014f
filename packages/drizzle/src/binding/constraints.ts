import { Column, is, Table } from "drizzle-orm";
import type { Dialect } from "../dialects/dialect.js";
import type { ColumnLike, Pair, TableLike } from "./options.js";
import { isSameTable } from "./table-like.js";

// What Drizzle's tables declare. Views and subqueries declare nothing.

/** Each foreign key from one table to another, as its pairs of columns. */
export function foreignKeys(from: TableLike, to: TableLike, dialect: Dialect): Pair[][] {
  if (!is(from, Table) || !is(to, Table)) return [];
  return dialect
    .constraints(from)
    .foreignKeys.map((key) => key.reference())
    .filter((reference) => isSameTable(reference.foreignTable, to))
    .map(({ columns, foreignColumns }) =>
      pairColumns(originals(columns, from, dialect), originals(foreignColumns, to, dialect)),
    );
}

export function pairColumns(
  locals: readonly ColumnLike[],
  foreigns: readonly ColumnLike[],
): Pair[] {
  return locals.flatMap((local, index): Pair[] =>
    foreigns[index] ? [[local, foreigns[index]]] : [],
  );
}

export function primaryKey(table: TableLike, dialect: Dialect): Column[] {
  if (!is(table, Table)) return [];
  const { columns, primaryKeys } = dialect.constraints(table);
  const [composite] = primaryKeys;
  return composite
    ? originals(composite.columns, table, dialect)
    : columns.filter((column) => column.primary);
}

export function isUnique(
  columns: readonly ColumnLike[],
  table: TableLike,
  dialect: Dialect,
): boolean {
  if (!is(table, Table)) return false;
  const { primaryKeys, uniqueConstraints, indexes } = dialect.constraints(table);
  const uniqueIndexes = indexes.map(({ config }) => config).filter((it) => it.unique && !it.where);
  const real = columns.filter((column) => is(column, Column));
  const isAmong = (part: object) => "name" in part && real.some(({ name }) => name === part.name);
  return (
    real.some((column) => column.primary || column.isUnique) ||
    [...primaryKeys, ...uniqueConstraints, ...uniqueIndexes].some((key) =>
      key.columns.every(isAmong),
    )
  );
}

/** Whether an index has these columns next to each other and in this order, and holds the `others` too. */
export function hasIndexWith(
  columns: readonly Column[],
  table: TableLike,
  { dialect, others }: { dialect: Dialect; others: readonly Column[] },
): boolean {
  if (!is(table, Table)) return false;
  return dialect.constraints(table).indexes.some(({ config }) => {
    const names = config.columns.map((part) => ("name" in part ? part.name : undefined));
    if (!others.every(({ name }) => names.includes(name))) return false;
    const start = names.indexOf(columns[0]?.name);
    return start >= 0 && columns.every(({ name }, at) => name === names[start + at]);
  });
}

/** Constraints in a table's third argument hold copies of its columns. */
function originals(copies: readonly Column[], table: Table, dialect: Dialect): Column[] {
  const { columns } = dialect.constraints(table);
  return copies.flatMap((copy) => columns.filter(({ name }) => name === copy.name));
}

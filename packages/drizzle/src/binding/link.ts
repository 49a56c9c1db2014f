import { Column, is, type SQL, sql } from "drizzle-orm";
import type { Dialect } from "../dialects/dialect.js";
import { allOf } from "../statements/logic.js";
import { commas } from "../statements/select.js";
import { getStorage } from "../values/stored.js";
import { type AliasedTable, columnIn } from "./aliased-table.js";
import type { Link } from "./bound.js";
import { isUnique, primaryKey } from "./constraints.js";
import { createKeyValue } from "./key-value.js";
import type { ColumnLike, Pair } from "./options.js";
import { declaration } from "./table-like.js";

/** One join, with the tables on either side of it. */
export interface JoinStep {
  readonly from: AliasedTable;
  readonly to: AliasedTable;
  readonly pairs: readonly Pair[];
}

export function joinCondition({ from, to, pairs }: JoinStep): SQL {
  const matches = pairs.map(
    ([local, foreign]) =>
      sql`${columnIn(to, foreign).expression} = ${columnIn(from, local).expression}`,
  );
  return allOf(matches);
}

/**
 * Only the database knows which keys are equal: it may join "a" to "A", or 1 to 1.0. So the query of
 * the related rows joins their parents again, and returns a key as the parent's own row has it.
 */
export function createLink(step: JoinStep, dialect: Dialect): Link {
  const { from, to, pairs } = step;
  const locals = pairs.map(([local]) => local);
  const read = (table: AliasedTable, columns: readonly ColumnLike[]) =>
    columns.map((column) => createKeyValue(table, column, dialect));
  const link = (
    columns: readonly ColumnLike[],
    related: Link["related"],
    joins: Link["joins"],
  ) => ({
    parent: read(from, columns),
    related,
    partition: related.map(({ value }) => value),
    joins,
    hasSpellings: false,
  });
  const byParent = (key: readonly ColumnLike[]) =>
    link(key, read(from, key), [
      { table: declaration(from.table, from.name), on: joinCondition(step) },
    ]);

  if (isUnique(locals, from.table, dialect)) return byParent(locals);
  // These have one spelling, which spares a view being read again.
  const foreigns = pairs.map(([, foreign]) => foreign);
  if (pairs.flat().every(isInteger)) return link(locals, read(to, foreigns), []);
  const key = primaryKey(from.table, dialect);
  if (key.length > 0) return { ...byParent(key), hasSpellings: true };

  // The parents have no key, so each spelling of their values stands for all that have it.
  const spelled = { table: from.table, name: `p${to.name}` };
  const values = locals.map((local) => columnIn(spelled, local).expression);
  const spellings = values.map(dialect.spelling);
  const columns = [
    ...values,
    ...spellings.map((it, index) => sql`${it} as ${sql.raw(`listwise_s${index}`)}`),
  ];
  const table = sql`(select distinct ${commas(columns)} from ${declaration(from.table, spelled.name)}) ${sql.identifier(spelled.name)}`;
  const join = { table, on: joinCondition({ ...step, from: spelled }) };
  return {
    ...link(locals, read(spelled, locals), [join]),
    partition: [...values, ...spellings],
    hasSpellings: true,
  };
}

function isInteger(column: ColumnLike): boolean {
  return is(column, Column) && getStorage(column) === "integer";
}

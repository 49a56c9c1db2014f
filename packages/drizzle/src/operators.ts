import {
  type OperatorTable,
  type Order,
  regexSource,
  type TextPattern,
} from "@listwise/core/backend";
import { and, isNotNull, isNull, or, type SQL, sql } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import { parameter } from "./parameter.js";

export const postgresOperators: OperatorTable<PgColumn, SQL> = {
  and: (parts) => and(...parts) ?? sql`true`,
  or: (parts) => or(...parts) ?? sql`false`,
  // A plain NOT would leave out the rows for which the part is null.
  not: (part) => sql`(${part}) is not true`,
  eq: (column, value) => sql`${column} = ${parameter(column, value)}`,
  gt: (column, value) => sql`${column} > ${parameter(column, value)}`,
  gte: (column, value) => sql`${column} >= ${parameter(column, value)}`,
  lt: (column, value) => sql`${column} < ${parameter(column, value)}`,
  lte: (column, value) => sql`${column} <= ${parameter(column, value)}`,
  in: (column, values) => sql`${column} in ${values.map((value) => parameter(column, value))}`,
  // ILIKE would depend on the database's locale.
  match: (column, pattern) =>
    pattern.ignoreCase
      ? sql`${column} ~ ${regexSource(pattern)}`
      : sql`${column} like ${likePattern(pattern)}`,
  isNull,
  notNull: isNotNull,
};

function likePattern({ text, at }: TextPattern): string {
  const before = at === "end" || at === "anywhere" ? "%" : "";
  const after = at === "start" || at === "anywhere" ? "%" : "";
  return before + text.replace(/[\\%_]/g, "\\$&") + after;
}

export function orderTerm(column: PgColumn, { direction, nulls }: Order): SQL {
  return sql`${column} ${sql.raw(nulls ? `${direction} nulls ${nulls}` : direction)}`;
}

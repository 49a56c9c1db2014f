import { reaches } from "@listwise/core/internal/contract";
import { type SQL, sql } from "drizzle-orm";
import type { BoundRelation, BoundTables, Join } from "../binding/bound.js";

/** The joins that paths need, starting from the list's own rows or from those of a `many`. */
export function joinsFor(
  paths: readonly string[],
  within: string | null,
  bound: BoundTables,
): Join[] {
  return [...bound.relations.values()]
    .filter(
      ({ node }) => node.kind === "one" && node.within === within && reaches(paths, node.path),
    )
    .flatMap(({ joins }) => joins);
}

/** Left joins, so that a row that lacks a relation is not dropped. */
export function joined(table: SQL, joins: readonly Join[]): SQL {
  return sql.join([table, ...joins.map(({ table, on }) => sql` left join ${table} on ${on}`)]);
}

/** The joins that paths need from the rows of a relation on. */
export function joinsInside(
  { node }: BoundRelation,
  paths: readonly string[],
  bound: BoundTables,
): Join[] {
  if (node.kind === "many") return joinsFor(paths, node.path, bound);
  const leadingToIt = joinsFor([node.path], node.within, bound);
  return joinsFor(paths, node.within, bound).filter((join) => !leadingToIt.includes(join));
}

/** The rows of a relation, with what paths inside it need. `joins[0].on` ties them to a parent. */
export function relatedRows(
  relation: BoundRelation,
  paths: readonly string[],
  bound: BoundTables,
): SQL {
  const [first, ...onward] = relation.joins;
  return joined(innerJoined(first.table, onward), joinsInside(relation, paths, bound));
}

export function innerJoined(table: SQL, joins: readonly Join[]): SQL {
  return sql.join([table, ...joins.map(({ table, on }) => sql` join ${table} on ${on}`)]);
}

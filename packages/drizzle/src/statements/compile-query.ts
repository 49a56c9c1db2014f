import { conditionPaths, exactKey, type Query } from "@listwise/core/backend";
import { type SQL, sql } from "drizzle-orm";
import type { BoundTables, Join } from "../binding/bound.js";
import { mappedWith } from "../drizzle-internals.js";
import { joinsFor } from "./joins.js";

/** What `compile()` returns: the arguments for Drizzle's select builder. */
export interface DrizzleQuery {
  /** The returned fields by path, other than those of a `many`. */
  select: Record<string, SQL>;
  /** Left joins, to be applied in order. */
  joins: Join[];
  where: SQL;
  orderBy: SQL[];
  limit: number;
  offset: number;
}

export function compileQuery(query: Query, bound: BoundTables): Omit<DrizzleQuery, "where"> {
  const { dialect, fields } = bound;
  const select = selection(query.select, null, bound);
  for (const path of query.exact) {
    const { mismatch, exact } = fields.at(path);
    if (exact) select[exactKey(path)] = exact;
    else if (mismatch) select[path] = mismatch.flagged;
  }
  const sorted = query.orderBy.map(({ path }) => path);
  const read = [...query.select, ...sorted].flatMap((path) => [
    path,
    ...(fields.get(path)?.uses ?? []),
  ]);
  const joins = joinsFor([...read, ...conditionPaths(query.where)], null, bound);
  const [first] = Object.entries(select);
  if (
    dialect.joinHint &&
    joins.length > 0 &&
    first &&
    !sorted.some((it) => fields.at(it).isPerRequest)
  ) {
    // Drizzle's builder has no place for a hint but the start of the first column.
    const [path, value] = first;
    select[path] = sql`${dialect.joinHint} ${value}`.mapWith(mappedWith(value).decoder);
  }
  return {
    select,
    joins,
    orderBy: query.orderBy.map((order) => dialect.order(fields.at(order.path).value, order)),
    limit: query.limit,
    offset: query.offset,
  };
}

/** Reads each sorted value that may not fit the contract as it is, with its error beside it. */
export function mismatchSelection({ exact }: Query, { fields }: BoundTables): Record<string, SQL> {
  const select: Record<string, SQL> = {};
  for (const path of exact) {
    const field = fields.at(path);
    if (!field.mismatch) continue;
    select[path] = field.select;
    select[exactKey(path)] = field.mismatch.error;
  }
  return select;
}

/** The columns for those of the paths that are in the list's own rows, or in those of a `many`. */
export function selection(
  paths: readonly string[],
  within: string | null,
  { fields, relations, embedded }: BoundTables,
): Record<string, SQL> {
  const select: Record<string, SQL> = {};
  for (const path of paths) {
    const [field, relation] = [fields.get(path), relations.get(path) ?? embedded.get(path)];
    if (field?.node.within === within) select[path] = field.select;
    if (relation?.node.within === within && relation.node.kind === "one") {
      // Not the key itself, which the contract may not declare.
      select[path] = sql`case when ${relation.presence} is not null then 1 end`;
    }
  }
  return select;
}

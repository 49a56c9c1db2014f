import type { Condition, Scalar } from "@listwise/core/backend";
import { type SQL, sql } from "drizzle-orm";
import type { Dialect } from "../dialects/dialect.js";
import type { SqlValue } from "../values/sql-value.js";
import { inBatches } from "./batches.js";

/** SQLite refuses an expression deeper than 1,000, and counts each link of a chain as a level. */
const longestChain = 32;

export function bracketed(part: SQL): SQL {
  return sql`(${part})`;
}

export function allOf(parts: readonly SQL[]): SQL {
  return parts.length > 0 ? chain(parts, sql` and `) : sql`true`;
}

export function anyOf(parts: readonly SQL[]): SQL {
  return parts.length > 0 ? chain(parts, sql` or `) : sql`false`;
}

/** A plain NOT would leave out the rows for which the part is null. */
export function notTrue(part: SQL): SQL {
  return sql`(${part}) is not true`;
}

export function among(
  { value, bind }: Pick<SqlValue, "value" | "bind">,
  values: readonly Scalar[],
  dialect: Dialect,
): SQL {
  if (values.length === 0) return anyOf([]);
  const parameters = values.map(bind);
  return sql`${value} in ${dialect.bindList?.(parameters) ?? parameters}`;
}

/**
 * Before version 3.46, SQLite's parser has a stack of 100. A bracket takes one place in it at the
 * start of a chain and three further on, so the part that nests most should come first.
 */
export function deepestFirst(conditions: readonly Condition[]): readonly Condition[] {
  return [...conditions].sort((a, b) => nestingDepth(b) - nestingDepth(a));
}

function nestingDepth(condition: Condition): number {
  if ("conditions" in condition) return 1 + Math.max(0, ...condition.conditions.map(nestingDepth));
  return "condition" in condition ? 1 + nestingDepth(condition.condition) : 0;
}

function chain(parts: readonly SQL[], word: SQL): SQL {
  const [first] = parts;
  if (first && parts.length === 1) return first;
  if (parts.length <= longestChain) return bracketed(sql.join([...parts], word));
  const links = inBatches(parts, longestChain).map((batch) => chain(batch, word));
  return chain(links, word);
}

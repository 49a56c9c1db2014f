import type { Order } from "@listwise/core/backend";
import { type SQL, sql } from "drizzle-orm";
import type { IndexTerm } from "./dialect.js";

/** The standard way to place nulls, which MySQL lacks. */
export function orderWithNulls(value: SQL, { direction, nulls }: Omit<Order, "path">): SQL {
  return sql.join([value, sql.raw(nulls ? ` ${direction} nulls ${nulls}` : ` ${direction}`)]);
}

/** Whether an order has its nulls where an engine that sorts them lowest would. */
export function hasNullsLowest({ direction, nulls }: Omit<Order, "path">): boolean {
  return nulls !== (direction === "asc" ? "last" : "first");
}

export function withDesc(value: string, { direction }: IndexTerm): string {
  return direction === "desc" ? `desc(${value})` : value;
}

import type { Condition, Order, Query } from "@listwise/core/backend";
import { reversed } from "@listwise/core/internal/contract";
import { is, Table } from "drizzle-orm";
import type { BoundTables } from "../binding/bound.js";
import { getStorage } from "../values/stored.js";

/**
 * The queries for what a walk in this order may have passed over: a null in a field that is not
 * nullable, and a member of a MySQL enum that Drizzle does not declare. A sort's index serves each.
 */
export function skippedRowQueries(query: Query, bound: BoundTables): Query[] {
  const narrowed = (condition: Condition, orderBy: readonly Order[]): Query => ({
    ...query,
    where: { kind: "and", conditions: [query.where, condition] },
    orderBy,
  });
  // An aggregate or a rank has no value but those that its type allows.
  const stored = query.orderBy.filter(({ path }) => bound.fields.has(path));
  const nullTests = stored
    .filter((order) => skipsNulls(order, bound))
    .map(({ path }): Condition => ({ kind: "isNull", path }));
  // An undeclared member shifts the later ones, which their rows reveal. A last one needs this query.
  const lastMembers = stored
    .filter(({ path }) => bound.fields.at(path).members)
    .map((order) =>
      narrowed({ kind: "notNull", path: order.path }, [{ ...reversed(order), nulls: undefined }]),
    );
  if (nullTests.length === 0) return lastMembers;
  return [narrowed({ kind: "or", conditions: nullTests }, []), ...lastMembers];
}

/** Whether a seek would skip an unexpected null. One that sorts first is seen on the first page. */
function skipsNulls(
  { path, direction, nulls }: Order,
  { table, fields, dialect }: BoundTables,
): boolean {
  if (nulls || (direction === "asc") !== (dialect.seeking.nulls === "highest")) return false;
  const { isOwn, stored } = fields.at(path);
  const { column, isComputed } = stored;
  const isOwnColumn = is(table, Table) && isOwn && !isComputed;
  // SQLite lets a primary key of text be null.
  return !(isOwnColumn && column?.primary && getStorage(column) !== "text");
}

import { ListContractError } from "@listwise/core";
import type { RelatedScope } from "@listwise/core/backend";
import { PathMap } from "@listwise/core/internal/data";
import { scopesAt } from "@listwise/core/internal/storage";
import { isSQLWrapper, type SQL, sql } from "drizzle-orm";
import { allOf, bracketed } from "../statements/logic.js";
import type { BoundTables, Join, ScopedTable } from "./bound.js";
import { namedTables } from "./mentions.js";
import { declaration, getName } from "./table-like.js";

type Scope = SQL | undefined;

/**
 * What to join. In a derived table a scope sees its table under the table's own name, whatever the
 * alias and even if the list's table is the same. Each engine's planner merges it into the join.
 */
export function declareScoped({ table, name, scopes }: ScopedTable, path: string): SQL {
  const given = scopes.filter((scope) => scope !== undefined);
  if (given.length === 0) return declaration(table, name);
  for (const scope of given) assertOwnColumns(scope, getName(table), path);
  const rows = sql`select * from ${declaration(table, getName(table))} where ${allOf(given.map(bracketed))}`;
  return sql`(${rows}) ${sql.identifier(name)}`;
}

/** The binding with one request's `whereRelated` scopes. It must not be reused for another request. */
export function withRelatedScopes(
  bound: BoundTables,
  related: readonly RelatedScope<Scope>[],
): BoundTables {
  const embedded = related.find(({ path }) => bound.embedded.has(path));
  if (embedded) {
    throw new ListContractError(
      `"${embedded.path}" has no table for whereRelated to scope. Give it one, or use where().`,
    );
  }
  const relations = new PathMap(bound.relations);
  for (const [path, relation] of bound.relations) {
    const added = scopesAt(path, related);
    if (added.length === 0) continue;
    const target = { ...relation.target, scopes: [...relation.target.scopes, ...added] };
    const [first, ...onward] = relation.joins;
    const rescoped = (join: Join) =>
      join === relation.joins.at(-1) ? { ...join, table: declareScoped(target, path) } : join;
    relations.set(path, { ...relation, target, joins: [rescoped(first), ...onward.map(rescoped)] });
  }
  return { ...bound, relations };
}

/** Inside a filter's EXISTS, another table's column would silently be that of the outer row. */
function assertOwnColumns(scope: unknown, table: string, path: string): void {
  if (!isSQLWrapper(scope)) {
    throw new TypeError(`The scope of "${path}" must be a condition, such as eq() gives.`);
  }
  const foreign = namedTables(scope.getSQL()).find((name) => name !== table);
  if (!foreign) return;
  throw new ListContractError(
    `The scope of "${path}" takes columns of "${table}", not of "${foreign}". ` +
      "Reach another table with a subquery.",
  );
}

import { ListContractError } from "@listwise/core";
import type { RelationNode } from "@listwise/core/backend";
import { getTableName } from "drizzle-orm";
import { getTableConfig, type PgColumn, type PgTable } from "drizzle-orm/pg-core";
import type { RelationBinding } from "./binding.js";

/** Two columns to join on. A composite foreign key gives several pairs. */
type Pair = NonNullable<RelationBinding["on"]>;

export function joinColumns(
  relation: RelationNode,
  parent: PgTable,
  { table, on }: RelationBinding,
): Pair[] {
  const pairs = on ? [on] : inferJoin(relation, parent, table);
  if (pairs.some(([local, foreign]) => local?.table !== parent || foreign?.table !== table)) {
    throw new ListContractError(
      `"on" of "${relation.path}" takes a column of "${getTableName(parent)}", ` +
        `then one of "${getTableName(table)}".`,
    );
  }
  const foreignColumns = pairs.map(([, foreign]) => foreign);
  if (!isUnique(foreignColumns, table)) {
    throw new ListContractError(
      `"${relation.path}" joins on a column of "${getTableName(table)}" that is not unique, ` +
        "which would repeat rows. If it is unique, say so in the Drizzle table.",
    );
  }
  if (!relation.nullable && pairs.some(([local]) => !local.notNull)) {
    throw new ListContractError(
      `"${relation.path}" joins on a nullable column, so its one() needs { nullable: true }.`,
    );
  }
  return pairs;
}

/** Follows the parent's foreign key, or else the one that points back at it. */
function inferJoin(relation: RelationNode, parent: PgTable, table: PgTable): Pair[] {
  const outgoing = foreignKeys(parent, table);
  const incoming = foreignKeys(table, parent).map((key) =>
    key.map(([from, to]): Pair => [to, from]),
  );
  const candidates = outgoing.length > 0 ? outgoing : incoming;
  const [pairs] = candidates;
  if (pairs && candidates.length === 1) return pairs;
  throw new ListContractError(
    `Cannot infer the join of "${relation.path}": "${getTableName(parent)}" and ` +
      `"${getTableName(table)}" are linked by ${candidates.length} foreign keys. ` +
      "Give it as { table, on: [local, foreign] }.",
  );
}

function foreignKeys(from: PgTable, to: PgTable): Pair[][] {
  return getTableConfig(from)
    .foreignKeys.map((key) => key.reference())
    .filter((reference) => reference.foreignTable === to)
    .map(({ columns, foreignColumns }) =>
      columns.map((column, index) => [original(column, from), original(foreignColumns[index], to)]),
    );
}

/** Constraints in a table's third argument hold copies of its columns. */
function original(copy: PgColumn | undefined, table: PgTable): PgColumn {
  const column = getTableConfig(table).columns.find(({ name }) => name === copy?.name);
  if (column) return column;
  throw new ListContractError(`A foreign key lacks its column in "${getTableName(table)}".`);
}

function isUnique(columns: readonly PgColumn[], table: PgTable): boolean {
  const { primaryKeys, uniqueConstraints, indexes } = getTableConfig(table);
  const uniqueIndexes = indexes.map(({ config }) => config).filter((it) => it.unique && !it.where);
  const isJoined = (part: object) =>
    "name" in part && columns.some(({ name }) => name === part.name);
  return (
    columns.some((column) => column.primary || column.isUnique) ||
    [...primaryKeys, ...uniqueConstraints, ...uniqueIndexes].some((key) =>
      key.columns.every(isJoined),
    )
  );
}

import { ListContractError } from "@listwise/core";
import {
  assertKnownKeys,
  type ContractNode,
  type FieldNode,
  PathMap,
  type RelationNode,
} from "@listwise/core/backend";
import { own } from "@listwise/core/internal";
import {
  aliasedTable,
  aliasedTableColumn,
  eq,
  getTableColumns,
  getTableName,
  is,
  type SQL,
} from "drizzle-orm";
import { type PgColumn, PgTable } from "drizzle-orm/pg-core";
import type { TableBinding } from "./binding.js";
import { checkColumn } from "./check-column.js";
import { joinColumns } from "./join-columns.js";
import { postgresOperators } from "./operators.js";

/** A left join, to be applied in order. */
export interface Join {
  /** The path of the relation. */
  readonly path: string;
  /** The related table, under an alias. */
  readonly table: PgTable;
  readonly on: SQL;
}

export interface BoundTables {
  /** A relation is bound to the column that it joins on, which is null only if the row is absent. */
  readonly columns: PathMap<PgColumn>;
  readonly joins: Join[];
}

/** A table as the query sees it. The list's own table has no alias, so that scopes can name it. */
interface Occurrence extends TableBinding {
  readonly table: PgTable;
  readonly alias?: string;
}

export function bindTables(
  nodes: readonly ContractNode[],
  occurrence: Occurrence,
  bound: BoundTables = { columns: new PathMap(), joins: [] },
): BoundTables {
  const names = (kind: string) =>
    nodes.filter((node) => node.kind === kind).map(({ name }) => name);
  const owner = `the binding of "${getTableName(occurrence.table)}"`;
  assertKnownKeys(occurrence.columns, names("field"), `"columns" of ${owner}`);
  assertKnownKeys(occurrence.relations, names("one"), `"relations" of ${owner}`);
  for (const node of nodes) {
    if (node.kind === "one") bindRelation(node, occurrence, bound);
    else bound.columns.set(node.path, seenIn(occurrence, columnOf(node, occurrence)));
  }
  return bound;
}

function columnOf(field: FieldNode, { table, columns }: Occurrence): PgColumn {
  const column = own({ ...getTableColumns(table), ...columns }, field.name);
  if (column?.table !== table) {
    throw new ListContractError(
      `The field "${field.path}" has no column in "${getTableName(table)}". ` +
        `Give it one of that table's in "columns".`,
    );
  }
  checkColumn(field, column);
  return column;
}

function bindRelation(relation: RelationNode, parent: Occurrence, bound: BoundTables): void {
  const given = own(parent.relations, relation.name);
  const binding = is(given, PgTable) ? { table: given } : given;
  if (!is(binding?.table, PgTable)) {
    throw new ListContractError(`The relation "${relation.path}" needs a table in "relations".`);
  }
  assertKnownKeys(
    binding,
    ["table", "on", "columns", "relations"],
    `the relation "${relation.path}"`,
  );

  // The number comes first, because Postgres cuts a name off after 63 bytes.
  const child = { ...binding, alias: `r${bound.joins.length + 1}_${relation.name}` };
  const pairs = joinColumns(relation, parent.table, binding);
  const matches = pairs.map(([local, foreign]) =>
    eq(seenIn(child, foreign), seenIn(parent, local)),
  );
  bound.joins.push({
    path: relation.path,
    table: aliasedTable(child.table, child.alias),
    on: postgresOperators.and(matches),
  });
  for (const [, foreign] of pairs) bound.columns.set(relation.path, seenIn(child, foreign));
  bindTables(relation.children, child, bound);
}

function seenIn({ alias }: Occurrence, column: PgColumn): PgColumn {
  return alias ? aliasedTableColumn(column, alias) : column;
}

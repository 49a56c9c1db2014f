import { ListContractError, ListDataError } from "@listwise/core";
import { type FieldNode, findDefault } from "@listwise/core/backend";
import { own } from "@listwise/core/internal/data";
import { is, SQL, sql, Table } from "drizzle-orm";
import { onlyIf } from "../dialects/patterns.js";
import { createArrayValue, createSqlValue } from "../values/sql-value.js";
import { isQueryBuilder, type Stored } from "../values/stored.js";
import { type AliasedTable, columnIn, expressionIn } from "./aliased-table.js";
import type { BoundTables } from "./bound.js";
import { checkColumn } from "./check-column.js";
import { mentionsOthers } from "./mentions.js";
import type { TableBinding } from "./options.js";
import type { DeclaredRelation } from "./read-schema.js";
import { getColumns, getName, isColumnOf } from "./table-like.js";

/** The table that some fields of a contract are in, and what the binding says of them. */
export interface TableLevel extends AliasedTable, TableBinding {
  readonly declared: readonly DeclaredRelation[];
  /** In a relation, a value that is null if the related row is absent. */
  readonly presence?: SQL | undefined;
  /** Set in a `one` on a view or subquery, if it is not nullable. It is true where that lacks a row. */
  readonly isLacking?: SQL | undefined;
  /** Set for any table but the list's own. */
  readonly isJoined?: true;
  /** Set in a nullable group of columns, which are all null where it is absent. */
  readonly mayBeAllNull?: boolean;
}

/** Adds a field to the binding. `stored` has the field's type and default already. */
export function addField(
  { node, stored }: { node: FieldNode; stored: Stored },
  { table, isJoined, isLacking }: TableLevel,
  bound: BoundTables,
): void {
  const { dialect } = bound;
  const array = node.array ? createArrayValue(node, stored, dialect) : undefined;
  if (array) bound.elements.set(node.path, array.elements);
  const operand = array ?? createSqlValue(node, stored, dialect);
  const isCorrelated = !!stored.source && mentionsOthers(stored.source, table, bound.table);
  const absenceCheck =
    isLacking && !node.nullable && !findDefault(node) ? failWhere(isLacking, node) : undefined;
  bound.fields.set(node.path, {
    ...operand,
    node,
    stored,
    table,
    isOwn: !isJoined,
    isCorrelated,
    absenceCheck,
  });
}

function failWhere(isLacking: SQL, { path }: FieldNode): SQL {
  return onlyIf(isLacking, sql`1`).mapWith(() => {
    throw new ListDataError(
      path,
      "a row has no related row. Give the field a default(), or give its one() { nullable: true }.",
    );
  });
}

/** The column or expression of a field, checked against it. */
export function findStoredField(
  field: FieldNode,
  level: TableLevel,
  { dialect, key }: BoundTables,
): Stored {
  const given = own(level.columns, field.name) ?? own(getColumns(level.table), field.name);
  if (isQueryBuilder(given)) {
    throw new ListContractError(
      `"${field.path}" is given a select builder in "columns". Make an expression of it: sql\`\${db.select(…)}\`.`,
    );
  }
  const stored = toStored(given, level);
  if (!stored) {
    throw new ListContractError(
      `The field "${field.path}" has no column in "${getName(level.table)}". ` +
        `In "columns", give it one of that table's, or an expression.`,
    );
  }
  const isCompared =
    field.operators.length > 0 ||
    field.sortable ||
    field.searchable ||
    field.facet ||
    key.includes(field.path);
  if (stored.column && !stored.isComputed) {
    const knowsNulls = is(level.table, Table) && !level.mayBeAllNull;
    checkColumn(field, stored.column, { dialect, isCompared, knowsNulls });
  }
  return stored;
}

/** Undefined for anything but a column of the level's table, or an expression. */
export function toStored(given: unknown, level: TableLevel): Stored | undefined {
  if (isColumnOf(given, level.table)) return columnIn(level, given);
  const source = is(given, SQL.Aliased) ? given.sql : given;
  if (!is(source, SQL)) return undefined;
  const stored = expressionIn(level, source);
  if (!level.presence) return stored;
  // Like the columns of an absent row it is null, even if it is a count.
  const expression = sql`(case when ${level.presence} is not null then ${stored.expression} end)`;
  return { ...stored, expression };
}

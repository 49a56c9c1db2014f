import { ListContractError } from "@listwise/core";
import type { RelationNode } from "@listwise/core/backend";
import { assertKnownKeys } from "@listwise/core/internal/contract";
import { isPlainObject, own } from "@listwise/core/internal/data";
import { isSQLWrapper, type SQL, sql } from "drizzle-orm";
import { onlyIf } from "../dialects/patterns.js";
import { anyOf } from "../statements/logic.js";
import { getStorage, isJsonColumn, type Stored } from "../values/stored.js";
import { findStoredField, type TableLevel, toStored } from "./bind-field.js";
import { jsonPresence } from "./bind-json.js";
import type { BoundTables } from "./bound.js";
import { relationsFrom } from "./find-declared.js";
import type { TableBinding } from "./options.js";
import { getColumns, getName, isTableLike } from "./table-like.js";

/** A `one` that is in its parent's row: in a JSON column, or in a group of columns. */
export type Embedded = { readonly column: Stored } | { readonly group: TableLevel };

/** Undefined for a relation that has a table, or should have one. */
export function findEmbedded(
  node: RelationNode,
  level: TableLevel,
  bound: BoundTables,
): Embedded | undefined {
  const given = own(level.relations, node.name);
  const { dialect } = bound;
  if (isSQLWrapper(given) && !isTableLike(given))
    return { column: jsonColumn(node, given, level, bound) };
  const declared = relationsFrom(level.table, { ...level, parent: level.table, dialect });
  if (node.kind !== "one" || declared.some(({ name }) => name === node.name)) return undefined;
  if (given === undefined) {
    const column = own(getColumns(level.table), node.name);
    return isJsonColumn(column) ? { column: jsonColumn(node, column, level, bound) } : undefined;
  }
  const binding: TableBinding = isPlainObject(given) && !("table" in given) ? given : {};
  if (!binding.columns) return undefined;
  assertKnownKeys(binding, ["columns", "relations"], `"${node.path}", which has no table`);
  const { columns, relations = {} } = binding;
  const mayBeAllNull = level.mayBeAllNull || node.nullable;
  return { group: { ...level, columns, relations, mayBeAllNull } };
}

/** Null if each of the group's columns is. */
export function groupPresence(node: RelationNode, group: TableLevel, bound: BoundTables): SQL {
  const values = node.children.flatMap((child) => {
    if (child.kind === "field")
      return child.aggregate ? [] : findStoredField(child, group, bound).expression;
    const inner = findEmbedded(child, group, bound);
    if (!inner) return [];
    return "group" in inner
      ? groupPresence(child, inner.group, bound)
      : jsonPresence({ document: inner.column.expression, keys: [] }, bound.dialect);
  });
  if (values.length === 0) return group.presence ?? sql`1`;
  return onlyIf(anyOf(values.map((value) => sql`${value} is not null`)), sql`1`);
}

function jsonColumn(
  node: RelationNode,
  given: unknown,
  level: TableLevel,
  { dialect }: BoundTables,
): Stored {
  if (node.kind === "many") {
    throw new ListContractError(
      `"${node.path}" is a many(), so it needs a table and not a column.`,
    );
  }
  const stored = toStored(given, level);
  const storage = stored?.column && !stored.isComputed && getStorage(stored.column);
  if (stored && (!storage || dialect.json.storages.includes(storage))) return stored;
  throw new ListContractError(
    `"${node.path}" needs a table, or a JSON column of "${getName(level.table)}".`,
  );
}

import { ListContractError } from "@listwise/core";
import {
  bindFilters,
  type ContractNode,
  type FieldNode,
  type Predicate,
  type Structure,
} from "@listwise/core/backend";
import { assertKnownKeys } from "@listwise/core/internal/contract";
import { own, PathMap } from "@listwise/core/internal/data";
import { is, SQL, sql, Table } from "drizzle-orm";
import type { Dialect } from "../dialects/dialect.js";
import { cacheTags } from "../drizzle-internals.js";
import { asDeclared } from "../values/as-declared.js";
import { createArrayValue, createSqlValue } from "../values/sql-value.js";
import type { Stored } from "../values/stored.js";
import { type AliasedTable, columnIn, expressionIn } from "./aliased-table.js";
import { bindRelation, relationBinding } from "./bind-relation.js";
import type { BoundTables } from "./bound.js";
import { checkColumn } from "./check-column.js";
import { mentionsOthers } from "./mentions.js";
import type { TableBinding, TableLike } from "./options.js";
import { type DeclaredRelation, readSchema } from "./read-schema.js";
import { declaration, getColumns, getName, isColumnOf } from "./table-like.js";

interface SourceBinding extends TableBinding {
  readonly schema?: object | undefined;
  readonly filters?: Readonly<Record<string, Predicate<SQL | undefined>>>;
}

interface TableLevel extends AliasedTable, TableBinding {
  readonly declared: readonly DeclaredRelation[];
  /** In a relation, a column that is null if the related row is absent. */
  readonly presence?: SQL;
}

export function bindTables(
  structure: Structure,
  {
    table,
    dialect,
    filters,
    schema,
    ...binding
  }: SourceBinding & { table: TableLike; dialect: Dialect },
): BoundTables {
  const name = getName(table);
  const bound: BoundTables = {
    dialect,
    table,
    from: declaration(table, name),
    key: structure.key,
    cacheTags: [...cacheTags(table)],
    fields: new PathMap(),
    elements: new PathMap(),
    relations: new PathMap(),
    filters: bindFilters(filters, structure),
  };
  const stored = structure.roots.filter((node) => !bound.filters.has(node.path));
  bindLevel(stored, { ...binding, table, name, declared: schema ? readSchema(schema) : [] }, bound);
  return bound;
}

function bindLevel(nodes: readonly ContractNode[], level: TableLevel, bound: BoundTables): void {
  const fields = nodes.filter((node) => node.kind === "field");
  const relations = nodes.filter((node) => node.kind !== "field");
  const names = (some: ContractNode[]) => some.map(({ name }) => name);
  const owner = `the binding of "${getName(level.table)}"`;
  assertKnownKeys(level.columns, names(fields), `"columns" of ${owner}`);
  assertKnownKeys(level.relations, names(relations), `"relations" of ${owner}`);

  for (const node of fields) {
    const { dialect } = bound;
    const stored = asDeclared(node, storedField(node, level, bound), {
      dialect,
      presence: level.presence,
    });
    const array = node.array ? createArrayValue(node, stored, dialect) : undefined;
    if (array) bound.elements.set(node.path, array.elements);
    const operand = array ?? createSqlValue(node, stored, dialect);
    const isCorrelated = !!stored.source && mentionsOthers(stored.source, level.table, bound.table);
    bound.fields.set(node.path, { ...operand, node, stored, isCorrelated });
  }
  for (const node of relations) {
    const binding = relationBinding(node, own(level.relations, node.name), {
      declared: level.declared,
      parent: level.table,
      dialect: bound.dialect,
    });
    // The number comes first, because Postgres cuts a name off after 63 bytes.
    const name = `r${bound.relations.size + 1}_${node.name.slice(0, 40)}`;
    const child = { ...binding, name, declared: level.declared };
    const relation = bindRelation(node, { parent: level, child }, bound.dialect);
    bound.relations.set(node.path, relation);
    bound.cacheTags.push(...relation.ends.flatMap(({ table }) => cacheTags(table)));
    bindLevel(node.children, { ...child, presence: relation.presence }, bound);
  }
}

function storedField(field: FieldNode, level: TableLevel, { dialect, key }: BoundTables): Stored {
  const given = own(level.columns, field.name) ?? own(getColumns(level.table), field.name);
  if (isColumnOf(given, level.table)) {
    const stored = columnIn(level, given);
    const isCompared =
      field.operators.length > 0 ||
      field.sortable ||
      field.searchable ||
      field.facet ||
      key.includes(field.path);
    if (stored.column && !stored.isComputed)
      checkColumn(field, stored.column, { dialect, isCompared, isInTable: is(level.table, Table) });
    return stored;
  }
  if (is(given, SQL)) return computed(given, level);
  if (is(given, SQL.Aliased)) return computed(given.sql, level);
  throw new ListContractError(
    `The field "${field.path}" has no column in "${getName(level.table)}". ` +
      `In "columns", give it one of that table's, or an expression.`,
  );
}

function computed(given: SQL, level: TableLevel): Stored {
  const stored = expressionIn(level, given);
  if (!level.presence) return stored;
  // Like the columns of an absent row it is null, even if it is a count.
  const expression = sql`(case when ${level.presence} is not null then ${stored.expression} end)`;
  return { ...stored, expression };
}

import {
  bindFilters,
  type ContractNode,
  type Predicate,
  type RelationNode,
  type Structure,
} from "@listwise/core/backend";
import { assertKnownKeys } from "@listwise/core/internal/contract";
import { own, PathMap } from "@listwise/core/internal/data";
import { assertNotAggregates } from "@listwise/core/internal/storage";
import { is, type SQL, sql, Table } from "drizzle-orm";
import type { Dialect } from "../dialects/dialect.js";
import { cacheTags } from "../drizzle-internals.js";
import { allOf } from "../statements/logic.js";
import { asDeclared } from "../values/as-declared.js";
import { addField, findStoredField, type TableLevel } from "./bind-field.js";
import { bindJson } from "./bind-json.js";
import { bindRelation, relationBinding } from "./bind-relation.js";
import type { BoundTables } from "./bound.js";
import { findEmbedded, groupPresence } from "./find-embedded.js";
import { assertNoRelatedColumns } from "./mentions.js";
import type { RelationBinding, TableBinding, TableLike } from "./options.js";
import { readSchema } from "./read-schema.js";
import { declaration, getName } from "./table-like.js";

interface SourceBinding extends TableBinding {
  readonly schema?: object | undefined;
  readonly filters?: Readonly<Record<string, Predicate<SQL | undefined>>>;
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
    embedded: new PathMap(),
    filters: bindFilters(filters, structure),
  };
  const stored = structure.roots.filter((node) => !bound.filters.has(node.path));
  bindLevel(stored, { ...binding, table, name, declared: schema ? readSchema(schema) : [] }, bound);
  assertNoRelatedColumns(bound);
  return bound;
}

function bindLevel(nodes: readonly ContractNode[], level: TableLevel, bound: BoundTables): void {
  // An aggregate is bound for each request.
  const fields = nodes.filter((node) => node.kind === "field").filter((node) => !node.aggregate);
  const relations = nodes.filter((node) => node.kind !== "field");
  const names = (some: ContractNode[]) => some.map(({ name }) => name);
  const owner = `the binding of "${getName(level.table)}"`;
  assertNotAggregates(nodes, level.columns, "columns");
  assertKnownKeys(level.columns, names(fields), `"columns" of ${owner}`);
  assertKnownKeys(level.relations, names(relations), `"relations" of ${owner}`);

  const context = { dialect: bound.dialect, presence: level.presence, isLacking: level.isLacking };
  for (const node of fields) {
    const stored = asDeclared(node, findStoredField(node, level, bound), context);
    addField({ node, stored }, level, bound);
  }
  for (const node of relations) {
    const embedded = findEmbedded(node, level, bound);
    if (!embedded) bindJoined(node, level, bound);
    else if ("group" in embedded) bindGroup(node, embedded.group, bound);
    else bindJson({ node, column: embedded.column, keys: [] }, level, bound);
  }
}

function bindGroup(node: RelationNode, group: TableLevel, bound: BoundTables): void {
  const presence = groupPresence(node, group, bound);
  bound.embedded.set(node.path, { node, presence });
  bindLevel(
    node.children,
    node.nullable ? { ...group, presence, isLacking: undefined } : group,
    bound,
  );
}

function bindJoined(node: RelationNode, level: TableLevel, bound: BoundTables): void {
  // A column or an expression has been taken for JSON.
  const given = own(level.relations, node.name) as TableLike | RelationBinding | undefined;
  const { declared, table: parent } = level;
  const binding = relationBinding(node, given, { declared, parent, dialect: bound.dialect });
  // The number comes first, because Postgres cuts a name off after 63 bytes.
  const name = `r${bound.relations.size + 1}_${node.name.slice(0, 40)}`;
  const child = { ...binding, name, declared };
  const relation = bindRelation(node, { parent: level, child }, bound.dialect);
  bound.relations.set(node.path, relation);
  bound.cacheTags.push(...relation.ends.flatMap(({ table }) => cacheTags(table)));
  const { presence } = relation;
  // No foreign key promises a row there: a grouped subquery has none for a parent without children.
  const mayLack = node.kind === "one" && !node.nullable && !is(child.table, Table);
  const inParent = level.presence ? [sql`${level.presence} is not null`] : [];
  const isLacking = mayLack ? allOf([...inParent, sql`${presence} is null`]) : undefined;
  bindLevel(node.children, { ...child, presence, isLacking, isJoined: true }, bound);
}

import { ListContractError } from "@listwise/core";
import type { RelationNode } from "@listwise/core/backend";
import { assertScopable } from "@listwise/core/backend";
import { assertKnownKeys } from "@listwise/core/internal/contract";
import { is, sql, Table } from "drizzle-orm";
import type { Dialect } from "../dialects/dialect.js";
import { findDialect } from "../dialects/find-dialect.js";
import { type AliasedTable, columnIn } from "./aliased-table.js";
import type { BoundRelation, Join, ScopedTable } from "./bound.js";
import { primaryKey } from "./constraints.js";
import { relationsFrom, type SchemaContext, withDeclaredJoin } from "./find-declared.js";
import { bindForeignKey } from "./foreign-key.js";
import { joinColumns } from "./join-columns.js";
import { createKeyValue } from "./key-value.js";
import { createLink, type JoinStep, joinCondition } from "./link.js";
import type { Hop, RelationBinding, TableLike } from "./options.js";
import { declareScoped } from "./scoped-table.js";
import { getName, isTableLike } from "./table-like.js";

/** Checks what `relations` says of a relation, and completes it from Drizzle's declarations. */
export function relationBinding(
  node: RelationNode,
  given: TableLike | RelationBinding | undefined,
  context: SchemaContext,
): RelationBinding & Hop {
  const explicit = isTableLike(given) ? { table: given } : (given ?? {});
  const binding = withDeclaredJoin(node, explicit, context);
  if (!binding.table && context.declared.length > 0) {
    const names = relationsFrom(context.parent, context).map(({ name }) => name);
    throw new ListContractError(
      `The schema has no relation "${node.name}" on "${getName(context.parent)}", only: ${names.join(", ") || "none"}. ` +
        `Declare it there, or give "${node.path}" a table in "relations".`,
    );
  }
  const checked = checkedHop(node, binding, context.dialect);
  const keys = ["table", "on", "where", "through", "columns", "relations"];
  assertKnownKeys(explicit, keys, `the relation "${node.path}"`);
  return checked;
}

export function bindRelation(
  node: RelationNode,
  { parent, child }: { parent: AliasedTable; child: AliasedTable & RelationBinding },
  dialect: Dialect,
): BoundRelation {
  const junctions = [child.through ?? []].flat().map((given, index) => {
    const hop = checkedHop(node, given, dialect);
    assertKnownKeys(hop, ["table", "on", "where"], `"through" of "${node.path}"`);
    return { ...hop, name: `j${index + 1}${child.name}` };
  });
  const stepTo = (to: AliasedTable & Hop, index: number): JoinStep & { to: Hop } => {
    const from = junctions[index - 1] ?? parent;
    // A junction table, or the table of a direct `many`, is the one that points at the others.
    const isPointedAt = to === child && (node.kind === "one" || junctions.length > 0);
    const holder = isPointedAt ? "from" : "table";
    return {
      from,
      to,
      pairs: joinColumns({ ...to, relation: node, from: from.table, holder, dialect }),
    };
  };
  const last = stepTo(child, junctions.length);
  const [first = last, ...others] = [...junctions.map(stepTo), last];
  if ([...junctions, child].some(({ where }) => where !== undefined)) assertScopable(node);
  const toJoin = (step: JoinStep & { to: Hop }): Join => ({
    table: declareScoped(scoped(step.to), node.path),
    on: joinCondition(step),
  });
  return {
    node,
    joins: [toJoin(first), ...others.map(toJoin)],
    lastColumns: {
      local: last.pairs.map(([local]) => columnIn(last.from, local).expression),
      related: last.pairs.map(([, foreign]) => columnIn(child, foreign).expression),
    },
    target: scoped(child),
    presence: sql.join(
      last.pairs.slice(0, 1).map(([, foreign]) => columnIn(child, foreign).expression),
    ),
    identity: primaryKey(child.table, dialect).map((column) =>
      createKeyValue(child, column, dialect),
    ),
    link: createLink(first, dialect),
    foreignKey:
      node.path === node.name && is(child.table, Table)
        ? bindForeignKey(first, dialect)
        : undefined,
    ends: [first, ...others].flatMap(({ from, to, pairs }) => [
      { table: from.table, columns: pairs.map(([local]) => local) },
      { table: to.table, columns: pairs.map(([, foreign]) => foreign) },
    ]),
  };
}

function checkedHop<THop extends Partial<Hop>>(
  relation: RelationNode,
  given: TableLike | THop | undefined,
  dialect: Dialect,
): (THop & Hop) | Hop {
  const hop = isTableLike(given) ? { table: given } : given;
  if (!hop || !isTableLike(hop.table)) {
    throw new ListContractError(
      `The relation "${relation.path}" needs a table in "relations"${relation.kind === "one" ? ", or a JSON column, or { columns }" : ""}.`,
    );
  }
  if ((findDialect(hop.table) ?? dialect) === dialect) return { ...hop, table: hop.table };
  throw new ListContractError(
    `"${getName(hop.table)}", given for "${relation.path}", belongs to another kind of database.`,
  );
}

function scoped({ table, name, where }: AliasedTable & Hop): ScopedTable {
  return { table, name, scopes: [where] };
}

import { ListContractError } from "@listwise/core";
import type { RelationNode } from "@listwise/core/backend";
import { own } from "@listwise/core/internal/data";
import { Column, is } from "drizzle-orm";
import type { Dialect } from "../dialects/dialect.js";
import { allOf, bracketed } from "../statements/logic.js";
import { getStorage, isJsonColumn } from "../values/stored.js";
import { isUnique } from "./constraints.js";
import type { RelationBinding, TableLike } from "./options.js";
import type { DeclaredRelation } from "./read-schema.js";
import { getColumns, getName, isSameTable } from "./table-like.js";

export interface SchemaContext {
  readonly declared: readonly DeclaredRelation[];
  readonly parent: TableLike;
  readonly dialect: Dialect;
}

/** Fills in what a binding leaves out from the relation that Drizzle has under the same name. */
export function withDeclaredJoin(
  node: RelationNode,
  given: RelationBinding,
  context: SchemaContext,
): RelationBinding {
  const hasOwnJoin = given.on !== undefined || given.through !== undefined;
  if (given.table && hasOwnJoin) return given;
  const found = findRelation(node, given, context);
  if (!found) return given;
  const scopes = [found.where?.(), given.where].filter((scope) => scope !== undefined);
  return {
    ...given,
    table: given.table ?? found.table,
    ...(!hasOwnJoin && found.on && { on: found.on }),
    ...(!hasOwnJoin && found.through && { through: found.through }),
    where: scopes.length > 1 ? allOf(scopes.map(bracketed)) : scopes[0],
  };
}

function findRelation(
  node: RelationNode,
  given: RelationBinding,
  context: SchemaContext,
): DeclaredRelation | undefined {
  const relations = relationsFrom(context.parent, context);
  const fits = ({ table }: DeclaredRelation) =>
    given.table ? isSameTable(table, given.table) : hasFields(table, { node, given }, context);
  const named = relations.find(({ name }) => name === node.name);
  if (named && fits(named)) return named;

  // Drizzle 0.x declares a many-to-many as a `many` to the junction table, and a `one` from there.
  const onward = node.kind === "many" ? relations.flatMap((it) => beyondJunction(it, context)) : [];
  const candidates = onward.filter(({ first, second }) =>
    named ? first === named : isPluralOf(node.name, second.name),
  );
  // A name that matches is enough, so that a wrong field is then reported as that.
  const [found, another] =
    named || given.table ? candidates.filter(({ second }) => fits(second)) : candidates;
  if (another) {
    throw new ListContractError(
      `Several junction tables of "${getName(context.parent)}" lead to "${node.path}". Name one in "through".`,
    );
  }
  if (!found) return given.table ? undefined : named;
  const { first, second } = found;
  return {
    ...second,
    through: { table: first.table, ...(first.on && { on: first.on }), where: first.where?.() },
  };
}

export function relationsFrom(table: TableLike, { declared }: SchemaContext): DeclaredRelation[] {
  return declared.filter(({ from }) => isSameTable(from, table));
}

/** Whether a table has a column or relation for each of the contract's fields that is not bound. */
function hasFields(
  table: TableLike,
  { node, given }: { node: RelationNode; given: RelationBinding },
  context: SchemaContext,
): boolean {
  const relations = relationsFrom(table, context);
  return node.children.every(({ kind, name }) =>
    kind === "field"
      ? own(given.columns, name) || own(getColumns(table), name)
      : own(given.relations, name) ||
        isJsonColumn(own(getColumns(table), name)) ||
        relations.some((relation) => relation.name === name),
  );
}

/** If a relation leads to a junction table, each `one` from there that does not lead back. */
function beyondJunction(first: DeclaredRelation, context: SchemaContext) {
  if (!first.isMany || first.through || !first.on) return [];
  const inward = first.on.map(([, foreign]) => foreign);
  return relationsFrom(first.table, context).flatMap((second) => {
    const outward = second.on?.map(([local]) => local) ?? [];
    if (second.isMany || second.through || outward.every((it) => inward.includes(it))) return [];
    const keys: unknown[] = [...inward, ...outward];
    const isBookkeeping = (column: unknown) =>
      is(column, Column) && (column.primary || getStorage(column) === "timestamp");
    const isJunction =
      (isUnique([...inward, ...outward], first.table, context.dialect) &&
        !isUnique(outward, first.table, context.dialect)) ||
      Object.values(getColumns(first.table)).every((it) => keys.includes(it) || isBookkeeping(it));
    return isJunction ? { first, second } : [];
  });
}

function isPluralOf(plural: string, singular: string): boolean {
  return [singular, `${singular}s`, `${singular}es`, singular.replace(/y$/, "ies")].includes(
    plural,
  );
}

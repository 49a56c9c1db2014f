import { ListContractError } from "@listwise/core";
import { isPlainObject } from "@listwise/core/internal/data";
import * as drizzle from "drizzle-orm";
import { pairColumns } from "./constraints.js";
import { LateCondition } from "./late-condition.js";
import type { ColumnLike, Hop, Pair, TableLike } from "./options.js";
import { isSameTable, isTableLike } from "./table-like.js";

/** A relation that the app has declared to Drizzle, in the same form for 0.x and 1.0. */
export interface DeclaredRelation {
  readonly from: TableLike;
  readonly name: string;
  readonly isMany: boolean;
  readonly table: TableLike;
  /** Undefined if the declaration leaves it to a foreign key. */
  readonly on: readonly Pair[] | undefined;
  readonly through?: Hop | undefined;
  /** Called only for a relation that a list uses, since it throws for some filters. */
  where?(): drizzle.SQL | undefined;
}

/** Takes a module of tables and `relations()`, the result of `defineRelations()`, or a module with that. */
export function readSchema(schema: object): DeclaredRelation[] {
  const exported = Object.values(schema);
  const entries = [...exported, ...exported.filter(isPlainObject).flatMap(Object.values)].filter(
    (entry) => !isTableLike(entry) && isTableLike(entry?.table),
  );
  const declared = [
    ...withReverseJoins(
      entries.filter((entry) => typeof entry.config === "function").flatMap(readVersion0),
    ),
    ...entries.filter((entry) => isPlainObject(entry.relations)).flatMap(readVersion1),
  ];
  if (declared.length > 0) return declared;
  throw new ListContractError(
    '"schema" declares no relations. Give it the module that exports your relations(), or the result of defineRelations().',
  );
}

// Each version lacks the other's types, so these describe what is read of them.

interface Version0Relation {
  readonly table: TableLike;
  readonly isMany: boolean;
  readonly config?: { fields?: ColumnLike[]; references?: ColumnLike[]; relationName?: string };
}

type NamedRelation = DeclaredRelation & { readonly relationName: string | undefined };

function readVersion0(entry: {
  table: TableLike;
  config(helpers: object): Record<string, Version0Relation>;
}): NamedRelation[] {
  const helper = (isMany: boolean) => (table: TableLike, config: object) => ({
    withFieldName: () => ({ table, config, isMany }),
  });
  const relations = entry.config({ one: helper(false), many: helper(true) });
  return Object.entries(relations).map(([name, { table, isMany, config = {} }]) => ({
    from: entry.table,
    name,
    isMany,
    table,
    on: config.fields && pairColumns(config.fields, config.references ?? []),
    relationName: config.relationName,
  }));
}

/** In 0.x only one side of a relation names the columns. `relationName` tells two such pairs apart. */
function withReverseJoins(relations: readonly NamedRelation[]): DeclaredRelation[] {
  return relations.map((relation) => {
    if (relation.on) return relation;
    const [reverse, another] = relations.filter(
      ({ from, table, on, relationName }) =>
        on &&
        relationName === relation.relationName &&
        isSameTable(from, relation.table) &&
        isSameTable(table, relation.from),
    );
    const on = another ? undefined : reverse?.on?.map(([local, foreign]): Pair => [foreign, local]);
    return { ...relation, on };
  });
}

type Version1Columns = readonly { readonly _: { readonly column: ColumnLike } }[];

interface Version1Relation {
  readonly relationType: "one" | "many";
  readonly targetTable: TableLike;
  readonly sourceColumns: Version1Columns;
  readonly targetColumns: Version1Columns;
  readonly throughTable?: TableLike;
  readonly through?: { readonly source: Version1Columns; readonly target: Version1Columns };
  readonly where?: unknown;
  readonly isFilterReversed?: boolean;
}

function readVersion1(entry: {
  table: TableLike;
  relations: Record<string, Version1Relation>;
}): DeclaredRelation[] {
  const unwrap = (columns: Version1Columns) => columns.map(({ _ }) => _.column);
  const pairs = (local: Version1Columns, foreign: Version1Columns) =>
    pairColumns(unwrap(local), unwrap(foreign));
  return Object.entries(entry.relations).map(([name, relation]) => {
    const { sourceColumns, targetColumns, throughTable, through } = relation;
    return {
      from: entry.table,
      name,
      isMany: relation.relationType === "many",
      table: relation.targetTable,
      on: pairs(through?.target ?? sourceColumns, targetColumns),
      through: through &&
        throughTable && { table: throughTable, on: pairs(sourceColumns, through.source) },
      where: () => compileFilter(name, relation),
    };
  });
}

/** The `where` of a declaration, which becomes the relation's scope. */
function compileFilter(name: string, relation: Version1Relation): drizzle.SQL | undefined {
  if (typeof relation.where !== "object") return undefined;
  if (relation.isFilterReversed) {
    throw new ListContractError(
      `Drizzle's relation "${name}" takes its "where" from the reverse relation, so it filters the parent row. ` +
        'A scope cannot do that. Give the relation a "table" and an "on" in "relations".',
    );
  }
  // By name, since 0.x has no such export and a bundler would refuse the import.
  const toSql = Reflect.get(drizzle as object, "relationsFilterToSQL");
  const compile = () => {
    const { sql: chunks } = toSql(relation.targetTable, relation.where);
    return chunks && drizzle.sql.join(chunks);
  };
  return hasFunction(relation.where) ? drizzle.sql`${new LateCondition(compile)}` : compile();
}

/** A filter's `RAW` may be one, at any depth. */
function hasFunction(filter: unknown): boolean {
  if (Array.isArray(filter) || isPlainObject(filter))
    return Object.values(filter).some(hasFunction);
  return typeof filter === "function";
}

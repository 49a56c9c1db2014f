import { type AnyList, ListContractError } from "@listwise/core";
import { planIndexes } from "@listwise/core/backend";
import { reversed } from "@listwise/core/internal/contract";
import { planAggregateIndexes, planSummaryIndexes } from "@listwise/core/internal/storage";
import { Column, is, Table } from "drizzle-orm";
import type { BoundTables } from "../binding/bound.js";
import { isUnique, primaryKey } from "../binding/constraints.js";
import { facetColumn } from "../binding/foreign-key.js";
import { listColumns } from "../binding/mentions.js";
import type { ColumnLike } from "../binding/options.js";
import { getName, isColumnOf } from "../binding/table-like.js";
import type { IndexTerm } from "../dialects/dialect.js";
import { getMaxLength, getStorage } from "../values/stored.js";
import type { SearchedColumn } from "./searched-columns.js";

const longestCoveredText = 255;

export interface NeededIndex {
  readonly table: Table;
  readonly terms: readonly IndexTerm[];
  readonly serves: string;
}

interface IndexRequest {
  readonly list: AnyList;
  readonly sorts: readonly unknown[] | undefined;
  readonly scope: readonly Column[];
  readonly searched: readonly SearchedColumn[];
}

/** The indexes to suggest: those that the engine can build, and that no key or unique column provides. */
export function neededIndexes(request: IndexRequest, bound: BoundTables): NeededIndex[] {
  const all = [
    ...forSorts(request, bound),
    ...forRelations(bound),
    ...forAggregates(request, bound),
    ...forFacets(request, bound),
    ...forSearchedIds(request),
  ];
  return all.filter(({ table, terms }) => {
    const key = primaryKey(table, bound.dialect);
    const isPlain = terms.every(({ direction, expression }) => direction === "asc" && !expression);
    const startsKey = terms.every(({ column }, at) => column.name === key[at]?.name);
    const columns = terms.map(({ column }) => column);
    const isDeclared = startsKey || (terms.length === 1 && isUnique(columns, table, bound.dialect));
    return !(isPlain && isDeclared) && bound.dialect.indexing.canBuild(terms);
  });
}

function forSorts(
  { list, sorts, scope }: IndexRequest,
  { table, fields, dialect }: BoundTables,
): NeededIndex[] {
  if (!scope.every((column) => isColumnOf(column, table))) {
    throw new ListContractError(`"scope" takes columns of "${getName(table)}".`);
  }
  const planned = planIndexes(list, sorts).flatMap((index) =>
    dialect.indexing.reversesMixed || index.orderBy.every(({ direction }) => direction === "asc")
      ? index
      : [index, { ...index, orderBy: index.orderBy.map(reversed) }],
  );
  return planned.flatMap(({ orderBy, serves }) => {
    const terms = orderBy.flatMap(({ path, ...order }): IndexTerm[] => {
      const { isOwn, stored, value } = fields.get(path) ?? {};
      if (!stored?.column || stored.isComputed || !isOwn) return [];
      const expression = value === stored.expression ? undefined : value;
      return [{ ...order, column: stored.column, expression }];
    });
    if (!is(table, Table) || terms.length < orderBy.length) return [];
    const rest = terms.filter(({ column }) => !scope.some(({ name }) => name === column.name));
    return { table, terms: [...ascending(scope), ...rest], serves };
  });
}

/** Both ends of each join, since a filter on a relation may have the planner start from either. */
function forRelations({ relations }: BoundTables): NeededIndex[] {
  return [...relations.values()].flatMap(({ node, ends }) =>
    ends.flatMap(({ table, columns }) =>
      is(table, Table) ? { table, terms: ascending(columns), serves: node.path } : [],
    ),
  );
}

/** For each `many`, one index from which all its aggregates are computed without reading a row. */
function forAggregates({ list }: IndexRequest, { relations, fields }: BoundTables): NeededIndex[] {
  return planAggregateIndexes(list).flatMap(({ relation, paths, serves }) => {
    const { ends, target } = relations.at(relation);
    const { table, columns: key = [] } = ends.at(-1) ?? {};
    if (!is(table, Table)) return [];
    const read = paths.flatMap((path) => {
      const field = fields.get(path);
      return field?.table === table && !field.stored.isComputed ? (field.stored.column ?? []) : [];
    });
    const scoped = target.scopes.flatMap((scope) =>
      scope ? listColumns(scope.getSQL(), table) : [],
    );
    const columns = [
      ...ascending(key).map(({ column }) => column),
      ...[...read, ...scoped].filter(fitsIndex),
    ];
    const terms = ascending([...new Map(columns.map((it) => [it.name, it])).values()]);
    return serves.map((path) => ({ table, terms, serves: path }));
  });
}

/** A text of any length may not fit in an index's entry, and not every type can be indexed. */
function fitsIndex(column: Column): boolean {
  const storage = getStorage(column);
  if (storage === "text")
    return !!column.enumValues?.length || getMaxLength(column) <= longestCoveredText;
  return !["json", "array", "other"].includes(storage);
}

/** They serve only if they hold all that the facets are grouped by. */
function forFacets({ list, scope }: IndexRequest, bound: BoundTables): NeededIndex[] {
  const { table } = bound;
  const isByKey = (path: string) => !bound.fields.get(path)?.isOwn;
  const toColumns = (paths: readonly string[]) =>
    paths.flatMap((path) => facetColumn(path, bound) ?? []);
  return planSummaryIndexes(list, isByKey).flatMap(({ serves, paths, ...index }) => {
    // A text of any length may not fit in an index's entry.
    const covered = toColumns(index.covered).filter(
      (column) => getStorage(column) !== "text" || getMaxLength(column) <= longestCoveredText,
    );
    const columns = toColumns(paths);
    if (!is(table, Table) || columns.length < paths.length) return [];
    const distinct = new Map(
      [...scope, ...columns, ...covered].map((column) => [column.name, column]),
    );
    return { table, terms: ascending([...distinct.values()]), serves };
  });
}

function forSearchedIds({ searched }: IndexRequest): NeededIndex[] {
  return searched.flatMap(({ table, column, isText }) =>
    isText ? [] : { table, terms: ascending([column]), serves: "search" },
  );
}

function ascending(columns: readonly ColumnLike[]): IndexTerm[] {
  return columns
    .filter((column) => is(column, Column))
    .map((column) => ({ column, direction: "asc", nulls: undefined }));
}

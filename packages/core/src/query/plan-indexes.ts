import type { Aggregate } from "../backend/computed.js";
import { conditionPaths } from "../backend/tree.js";
import type { AnyList } from "../contract/any-list.js";
import { ListContractError } from "../contract/contract-error.js";
import { isDateType } from "../contract/field-types.js";
import { planOrder } from "../contract/full-order.js";
import type { SortKey } from "../contract/infer-paths.js";
import { type FieldNode, isMultiValued } from "../contract/nodes.js";
import type { Order } from "../contract/order.js";
import { reversed } from "../contract/order.js";
import { Issues } from "../input/issues.js";
import { parseSort } from "../input/parse-sort.js";
import { planAggregates } from "./plan-aggregates.js";

export interface IndexedSorts<TList extends AnyList> {
  /** Sorts by several fields that are to have an index too, as in `[["status", "-createdAt"]]`. */
  readonly sorts?: readonly (readonly (SortKey<TList["~fields"]> & {})[])[];
}

/** An index, by the parts that tell it from another. */
export interface IndexOutline {
  /** The table or collection, and then each term. */
  readonly terms: readonly string[];
  readonly serves: readonly string[];
}

/**
 * Returns the fields of the index that each sort needs: the default sort, each sortable field, and
 * any further sorts.
 */
export function planIndexes(
  { "~model": model }: AnyList,
  sorts: readonly unknown[] = [],
): { serves: string; orderBy: Order[] }[] {
  const issues = new Issues();
  const given = sorts.map((sort) => parseSort(sort, model, issues));
  const [issue] = issues.all;
  if (issue) throw new ListContractError(`Wrong sorts. ${issue.message}`);
  const singles = model.fields.filter((it) => it.sortable && !it.untyped).map(({ path }) => [path]);
  return [model.defaultSort, ...singles, ...given].map((sort) => {
    const order = planOrder(sort, model);
    // An index is read in either direction, and the nulls of its first field apart from the rest.
    const ascending = order[0]?.direction === "desc" ? order.map(reversed) : order;
    return {
      serves: `sort=${(sort.length > 0 ? sort : model.key).join(",")}`,
      orderBy: ascending.map((term, index) => (index > 0 ? term : { ...term, nulls: undefined })),
    };
  });
}

/** A wider index costs writes more than it saves. */
const mostIndexedFields = 6;
const mostIndexedStats = 4;

/** The fields of an index from which summaries are counted, without reading the rows. */
export interface SummaryIndex {
  readonly serves: string;
  /** It is of use only with all of these. */
  readonly paths: readonly string[];
  /** The labels and stats that end it. */
  readonly covered: readonly string[];
}

/**
 * One index has the facets in the contract's order. The others start with a foreign key, and replace that
 * key's own index. Groups have one for each foreign key too, and one for each date, which gives its range.
 */
export function planSummaryIndexes(
  { "~model": model }: AnyList,
  isByKey: (path: string) => boolean,
): SummaryIndex[] {
  const single = model.fields.filter((it) => !isMultiValued(it));
  const pathsOf = (isWanted: (field: FieldNode) => unknown) =>
    single.filter(isWanted).map(({ path }) => path);
  const measured = pathsOf((it) => it.stats);
  const stats = measured.length > mostIndexedStats ? [] : measured;

  function plan(
    kind: "facet" | "group",
    startsIndex: (field: FieldNode) => boolean,
  ): SummaryIndex[] {
    const paths = pathsOf((it) => it[kind]);
    if (paths.length === 0 || paths.length > mostIndexedFields) return [];
    const covered = [...single.flatMap((it) => it[`${kind}Label`] ?? []), ...stats];
    const firsts = pathsOf((it) => it[kind] && startsIndex(it));
    const inOrder = kind === "facet" || firsts.length === 0 ? [paths] : [];
    const orders = [
      ...inOrder,
      ...firsts.map((first) => [first, ...paths.filter((it) => it !== first)]),
    ];
    return orders.map((own) => ({ serves: `${kind}s=${paths}`, paths: own, covered }));
  }
  return [
    ...plan("facet", ({ path }) => isByKey(path)),
    ...plan("group", ({ path, type }) => isByKey(path) || isDateType(type)),
  ];
}

/** What the aggregates over one `many` read in its rows. An index that starts with its foreign key covers them. */
export interface AggregateIndex {
  readonly relation: string;
  /** The value of a minimum or maximum comes first, since an index then gives that at once. */
  readonly paths: readonly string[];
  readonly serves: readonly string[];
}

export function planAggregateIndexes({ "~model": model }: AnyList): AggregateIndex[] {
  const context = { now: 0, timeZone: model.timeZone, weekStart: model.weekStart, customPaths: [] };
  const aggregates = planAggregates(model, context);
  const isExtreme = ({ take }: Aggregate) => Number(take === "min" || take === "max");
  const relations = new Set(aggregates.flatMap(({ through }) => through.at(-1)?.path ?? []));
  return [...relations].map((relation) => {
    const own = aggregates.filter(({ through }) => through.at(-1)?.path === relation);
    const values = [...own]
      .sort((a, b) => isExtreme(b) - isExtreme(a))
      .flatMap(({ of }) => of?.path ?? []);
    const paths = new Set([...values, ...own.flatMap(({ where }) => conditionPaths(where))]);
    return {
      relation,
      paths: [...paths].slice(0, mostIndexedFields),
      serves: own.map(({ field }) => field.path),
    };
  });
}

/** Leaves out each index that another starts with, and credits that one with what it serves. */
export function withoutPrefixes<TIndex extends IndexOutline>(indexes: readonly TIndex[]): TIndex[] {
  const longestFirst = [...indexes].sort((a, b) => b.terms.length - a.terms.length);
  const standIn = ({ terms }: TIndex) =>
    longestFirst.find((other) => terms.every((term, at) => term === other.terms[at]));
  return indexes
    .filter((index) => standIn(index) === index)
    .map((index) => {
      const served = indexes.filter((other) => standIn(other) === index);
      return { ...index, serves: [...new Set(served.flatMap(({ serves }) => serves))] };
    });
}

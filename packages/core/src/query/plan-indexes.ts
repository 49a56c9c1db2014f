import type { AnyList } from "../contract/any-list.js";
import { ListContractError } from "../contract/contract-error.js";
import { planOrder } from "../contract/full-order.js";
import type { SortKey } from "../contract/infer-paths.js";
import { isMultiValued } from "../contract/nodes.js";
import type { Order } from "../contract/order.js";
import { reversed } from "../contract/order.js";
import { Issues } from "../input/issues.js";
import { parseSort } from "../input/parse-sort.js";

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
const mostIndexedFacets = 6;
const mostIndexedStats = 4;

/**
 * The facets that each index should hold, so that they are counted without reading the rows. One has
 * them in the contract's order. The others start with a foreign key, and replace that key's own index.
 */
export function planFacetIndexes(
  { "~model": model }: AnyList,
  isByKey: (path: string) => boolean,
): string[][] {
  const paths = model.fields.filter((it) => it.facet && !isMultiValued(it)).map(({ path }) => path);
  if (paths.length === 0 || paths.length > mostIndexedFacets) return [];
  return [
    paths,
    ...paths.filter(isByKey).map((first) => [first, ...paths.filter((it) => it !== first)]),
  ];
}

/** The fields that end each of those indexes, so that labels and stats need no rows either. */
export function planCoveredFields({ "~model": model }: AnyList): string[] {
  const labels = model.fields.flatMap((it) => (!isMultiValued(it) && it.facetLabel) || []);
  const stats = model.fields.filter((it) => it.stats).map(({ path }) => path);
  return [...labels, ...(stats.length > mostIndexedStats ? [] : stats)];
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

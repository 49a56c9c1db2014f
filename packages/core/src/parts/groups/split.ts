import {
  type Group,
  type GroupKey,
  isEstimated,
  type SummaryQuery,
  summaryQuery,
} from "../../backend/summary.js";
import { and } from "../../backend/tree.js";
import type { Model } from "../../contract/model.js";
import { fieldAt, isMultiValued } from "../../contract/nodes.js";
import type { Scalar } from "../../contract/valid-filter.js";
import { identifyValue, planAmong } from "../../query/plan-condition.js";
import { loosely } from "../facets/chosen.js";
import { addGroups } from "../merge-groups.js";
import type { SummaryReader } from "../part.js";
import { askWithin, planInBuckets } from "./unsampled.js";

/** The groups that are returned for one of a pair's keys. */
interface Axis {
  readonly path: string;
  readonly groups: readonly Group[];
  readonly isTruncated: boolean;
}

interface Pairs {
  readonly query: SummaryQuery;
  readonly found: readonly Group[];
}

/** Gives, for each of the groups, its part for each of the split's values. A part without rows is undefined. */
export async function splitGroups(
  [own, split]: readonly [Axis, Axis],
  { query, found }: Pairs,
  { model, ask }: { model: Model } & Pick<SummaryReader, "ask">,
): Promise<Map<Group, (Group | undefined)[]>> {
  const [ofOwn, ofSplit] = [createFinder(own, query, model), createFinder(split, query, model)];
  // Where values are left out, "Red" may be one of those, or the collation's other spelling of "red".
  const isUnclear = (pair: Group) =>
    [ofOwn, ofSplit].some((it) => it.isTruncated && it.find(pair) !== it.findExactly(pair));
  const isWhole = found.length < Number(query.limit) && !found.some(isUnclear);
  const pairs = isWhole ? found : await ask(narrowTo([own, split], query, model));
  const parts = own.groups.map(() => split.groups.map((): Group | undefined => undefined));
  for (const pair of pairs) {
    const [row, at] = [parts[ofOwn.find(pair) ?? -1], ofSplit.find(pair)];
    if (row && at !== undefined) row[at] = addGroups(pair, row[at], { ...query, model });
  }

  // A part that is only empty in a sample may have rows.
  const lacking = own.groups.filter((_, at) => parts[at]?.includes(undefined));
  if (isEstimated(pairs) && lacking.length > 0) {
    const values = split.groups.filter((_, at) => parts.some((row) => !row[at]));
    const narrowed = narrowTo(
      [
        { ...own, groups: lacking },
        { ...split, groups: values },
      ],
      query,
      model,
    );
    const key = query.keys.find(({ edges }) => edges);
    const buckets = lacking.map(({ keys }) =>
      keys[0]?.value === null ? null : Number(keys[0]?.value),
    );
    const inOrder = buckets.sort((a, b) => Number(a) - Number(b));
    for (const pair of await askWithin(
      narrowed,
      key ? planInBuckets(inOrder, key) : and([]),
      ask,
    )) {
      const [row, at] = [parts[ofOwn.find(pair) ?? -1], ofSplit.find(pair)];
      if (row && at !== undefined && !row[at]?.["~margin"])
        row[at] = addGroups(pair, row[at], { ...query, model });
    }
  }
  return new Map(own.groups.map((group, at) => [group, parts[at] ?? []]));
}

/** The same query, for only the values that are returned. */
function narrowTo(axes: readonly Axis[], query: SummaryQuery, { nodes }: Model): SummaryQuery {
  const conditions = [query.where];
  const keys = query.keys.map((key): GroupKey => {
    if (key.edges) return key;
    const groups = axes.find(({ path }) => path === key.path)?.groups ?? [];
    // A group's value has the type of a filter's.
    const among = planAmong(
      groups.map(({ keys }) => keys[0]?.value as Scalar | null),
      key.path,
    );
    if (isMultiValued(fieldAt(nodes, key.path))) return { ...key, valueWhere: among };
    conditions.push(among);
    return key;
  });
  // A value may be stored in more than one form, and each is a group.
  return summaryQuery(and(conditions), { ...query, keys, limit: 4 * Number(query.limit) });
}

/** Finds the place of a pair's value among an axis's groups. */
function createFinder(
  { path, groups, isTruncated }: Axis,
  { keys }: SummaryQuery,
  { nodes }: Model,
) {
  const at = keys.findIndex((key) => key.path === path);
  const identify = (value: unknown) => identifyValue(value, fieldAt(nodes, path).type);
  const findBy = (toKey: (value: unknown) => unknown) => {
    const places = new Map(groups.map((group, place) => [toKey(group.keys[0]?.value), place]));
    return (pair: Group) => places.get(toKey(pair.keys[at]?.value));
  };
  const [findExactly, findLoosely] = [findBy(identify), findBy(loosely)];
  return {
    isTruncated,
    findExactly,
    find: (pair: Group) => findExactly(pair) ?? findLoosely(pair),
  };
}

import type { Group } from "../../backend/summary.js";
import { toCount } from "../../backend/summary.js";
import { type FieldNode, fieldAt } from "../../contract/nodes.js";
import { settled } from "../../data/concurrency.js";
import { mayLackValues, mergeGroups } from "../merge-groups.js";
import type { Answers, PlannedRequest } from "../part.js";
import { finishStats } from "../stats/finish.js";
import type { BucketContext } from "./buckets.js";
import { type Entry, listBuckets } from "./list-buckets.js";
import { type GroupValues, type PreparedGroups, planGroups, planQueries } from "./plan.js";
import { splitGroups } from "./split.js";
import { planFinerBuckets } from "./strays.js";
import { withUnsampledBuckets } from "./unsampled.js";

type Context = BucketContext & Answers;

export async function finishGroups(
  { groups }: GroupValues,
  request: PlannedRequest,
  answers: Answers,
): Promise<object> {
  const all = await settled(
    groups.map(async (asked) => {
      const field = fieldAt(request.model.nodes, asked.path);
      return { path: asked.path, ...(await finishField(asked, { ...request, ...answers, field })) };
    }),
  );
  const pathsWith = (flag: "isTruncated" | "isSplitTruncated") =>
    all.filter((it) => it[flag]).map(({ path }) => path);
  const [truncatedGroups, truncatedSplits] = [
    pathsWith("isTruncated"),
    pathsWith("isSplitTruncated"),
  ];
  return {
    groups: Object.fromEntries(all.map(({ path, values }) => [path, values])),
    ...(truncatedGroups.length > 0 && { truncatedGroups }),
    ...(truncatedSplits.length > 0 && { truncatedSplits }),
  };
}

interface Finished {
  readonly values: object[];
  readonly isTruncated: boolean;
  readonly isSplitTruncated: boolean;
}

async function finishField(
  asked: PreparedGroups,
  context: Context,
  withStrays = false,
): Promise<Finished> {
  const { model, field, get } = context;
  const { path, split, buckets } = asked;
  const queries = planQueries(asked, context);
  const [answered, splits, pairs] = await settled([
    get(`groups.${path}`),
    get(`splits.${path}`),
    get(`pairs.${path}`),
  ]);

  const found = await withUnsampledBuckets(
    answered,
    { query: queries.groups, withStrays },
    context,
  );
  const finer =
    asked.every === "auto" && buckets && (await planFinerBuckets(found, buckets, context));
  if (finer) {
    const again = { ...asked, buckets: finer };
    return finishField(
      again,
      {
        ...context,
        get: context.start(planGroups({ groups: [again] }, context)),
      },
      true,
    );
  }

  const most = Number(queries.groups.limit) - 1;
  const groups = mergeGroups(found.slice(0, most), queries.groups, model);
  const entries = buckets
    ? await listBuckets(groups, buckets, context)
    : groups.map((it) => toEntry(it, field));
  const describe = ({ shown, group }: Entry) => {
    const stats = asked.stats?.map((path, at) => [
      path,
      finishStats(group?.stats[at], fieldAt(model.nodes, path)),
    ]);
    return {
      ...shown,
      ...toCount(group),
      ...(stats && { stats: Object.fromEntries(stats) }),
    };
  };
  const cuts = {
    isTruncated: found.length > most || (!buckets && mayLackValues(found, field)),
    isSplitTruncated:
      splits.length > model.limits.splitValues ||
      (!!split && mayLackValues(splits, fieldAt(model.nodes, split))),
  };
  if (!split || !queries.splits || !queries.pairs)
    return { values: entries.map(describe), ...cuts };

  const legend = mergeGroups(splits.slice(0, model.limits.splitValues), queries.splits, model);
  const parts = await splitGroups(
    [
      { path, groups, isTruncated: cuts.isTruncated },
      { path: split, groups: legend, isTruncated: cuts.isSplitTruncated },
    ],
    { query: queries.pairs, found: pairs },
    context,
  );
  const values = entries.map((entry) => ({
    ...describe(entry),
    split: legend.map((value, at) =>
      describe({
        ...toEntry(value, fieldAt(model.nodes, split)),
        group: entry.group && parts.get(entry.group)?.[at],
      }),
    ),
  }));
  return { values, ...cuts };
}

function toEntry(group: Group, { groupLabel }: FieldNode): Entry {
  const { value = null, label = null } = group.keys[0] ?? {};
  // Null has no label, even in a row that holds one.
  return { shown: groupLabel ? { value, label: value === null ? null : label } : { value }, group };
}

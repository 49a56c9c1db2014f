import { conditionPaths, type KeyLookup, type Run } from "@listwise/core/backend";
import { reaches } from "@listwise/core/internal/contract";
import { PathMap } from "@listwise/core/internal/data";
import type { Document } from "mongodb";
import { addedPrefix, type BoundFor, type Location } from "./binding/bound.js";
import type { Reference } from "./binding/options.js";
import { bsonType, isBsonNumber } from "./bson-values.js";
import type { Commands } from "./commands.js";
import { withComputed } from "./computed/with-computed.js";
import type { MongoTypes } from "./mongo-types.js";
import { matchStage } from "./pipelines/logic.js";
import { compileMatch, matchStages } from "./pipelines/operators.js";

/** Where to give up on the documents of one collection. So many keys keep a command far below 16 MB. */
const mostDocuments = 10_000;

/** Reads a referenced collection once, so that an indexed `$in` can replace a `$lookup` for each document. */
export function createKeyLookup(boundFor: BoundFor, commands: Commands): KeyLookup<MongoTypes> {
  /** By way of the list's collection, since a `$lookup` has that one's default collation and not its own. */
  async function readRelated(from: string, pipeline: Document[], run: Run<MongoTypes>) {
    const stages = [
      { $limit: 1 },
      { $project: { _id: 1 } },
      { $lookup: { from, pipeline, as: "found" } },
      { $unwind: "$found" },
      { $replaceWith: "$found" },
    ];
    return commands.aggregate(stages, run, { batchSize: mostDocuments + 2, promoteBuffers: false });
  }

  async function count(from: string, stages: Document[], run: Run<MongoTypes>) {
    const [result] = await readRelated(from, [...stages, { $count: "count" }], run);
    return Number(result?.count ?? 0);
  }

  async function readKeys(
    { from, foreignField, where }: Reference,
    { stages, isOne }: { stages: Document[]; isOne: boolean },
    run: Run<MongoTypes>,
  ): Promise<unknown[] | undefined> {
    const firstKeys = [
      { $limit: mostDocuments + 1 },
      { $group: { _id: `$${foreignField}`, count: { $sum: 1 } } },
    ];
    const groups = await readRelated(from, [...matchStage(where), ...stages, ...firstKeys], run);
    const found = sumCounts(groups);
    // A null reference leads nowhere, except to an `_id` that is null.
    const keys = groups
      .flatMap(({ _id }) => _id)
      .filter((key) => key != null || foreignField === "_id");
    if (Math.max(found, keys.length) > mostDocuments || !keys.every(isPlainKey)) return undefined;
    if (!isOne || foreignField === "_id" || keys.length === 0) return keys;
    // Of several documents with one key, a `one` has only the first. All of them must then match.
    const withKeys = [{ $match: { [foreignField]: { $in: keys } } }];
    const matching = groups.filter(({ _id }) => [_id].flat().some((key) => key != null));
    const expected = sumCounts(matching);
    return (await count(from, [...matchStage(where), ...withKeys], run)) === expected
      ? keys
      : undefined;
  }

  const { locations } = boundFor({});
  return {
    paths: [...locations.values()].filter(hasStoredKey).map(({ node }) => node.path),
    joinsRowByRow: true,

    async size(path, limit, run) {
      const { from = "" } = locations.at(path).references.at(-1) ?? {};
      return count(from, [{ $limit: limit }], run);
    },

    async find({ path, where }, run) {
      const bound = boundFor({}, run);
      const relation = bound.locations.at(path);
      if (!hasStoredKey(relation)) return undefined;
      // A default may also hold for a document whose reference leads nowhere, and so has no key.
      const fallbacks = conditionPaths(where).map((it) => bound.locations.at(it).fallback);
      const isOne = relation.node.kind === "one";
      if (isOne && fallbacks.some((it) => it && !it.parent?.startsWith(relation.path)))
        return undefined;

      const related = new PathMap(relation.locateRelated?.().map((it) => [it.node.path, it]));
      const inside = run["~computed"]?.filter(({ field }) => reaches([field.path], path)) ?? [];
      const located = withComputed({ ...bound, locations: related }, inside);
      let stages = matchStages(compileMatch(where, isOne ? null : path, located));
      let keys: unknown[] | undefined;
      // From the related collection back through each junction.
      for (const reference of [...relation.references].reverse()) {
        keys = await readKeys(reference, { stages, isOne }, run);
        if (!keys?.length) break;
        stages = [{ $match: { [reference.localField]: { $in: keys } } }];
      }
      return keys;
    },
  };
}

/** Whether the list's own documents hold the relation's foreign key, before any stage has run. */
export function hasStoredKey({ node, references }: Location): boolean {
  const [first] = references;
  if (!first || node.within !== null || first.localField.startsWith(addedPrefix)) return false;
  // Through a junction, only the lookup itself knows which document comes first.
  return node.kind === "many" || references.length === 1;
}

function sumCounts(groups: readonly Document[]): number {
  return groups.reduce((sum, group) => sum + Number(group.count), 0);
}

/** In an `$in`, a regex would be a pattern and null would match a missing field. */
function isPlainKey(key: unknown): boolean {
  if (typeof key === "string") return key.length <= 256 && !key.includes("\uFFFD");
  if (typeof key === "number" || typeof key === "bigint" || isBsonNumber(key)) return true;
  return bsonType(key) === "ObjectId" || bsonType(key) === "Binary";
}

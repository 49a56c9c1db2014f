import type { Run } from "@listwise/core/backend";
import { toJson } from "@listwise/core/internal/data";
import type { Sample, SampleSpace, Sampling } from "@listwise/core/internal/storage";
import {
  keyToPosition,
  positionToKey,
  probeLength,
  sampleParts,
} from "@listwise/core/internal/storage";
import { type Document, ObjectId, UUID } from "mongodb";
import { bsonType, isBinaryUuid, isBsonNumber } from "./bson-values.js";
import type { Commands } from "./commands.js";
import type { MongoTypes } from "./mongo-types.js";
import { anyOf } from "./pipelines/logic.js";

// A sample is ranges of `_id`, the one field that always has an index.

/** The server's codes for a view, and for a user who may not read a collection's size. */
const unsampleable = [166, 13];

export function createSampling(collection: string, commands: Commands): Sampling<MongoTypes> {
  /** The `_id` that each pipeline finds, in one command. */
  async function seekAll(seeks: readonly Document[][], run: Run<MongoTypes>): Promise<unknown[]> {
    const [first = [], ...others] = seeks.map((stages, at) => [
      ...stages,
      { $limit: 1 },
      { $project: { at: { $literal: at } } },
    ]);
    const unions = others.map((pipeline) => ({ $unionWith: { coll: collection, pipeline } }));
    const found = await commands.aggregate([...first, ...unions], run, {
      batchSize: seeks.length + 1,
      promoteBuffers: false,
    });
    return seeks.map((_, at) => found.find((it) => Number(it.at) === at)?._id);
  }

  return {
    async findSpace(run) {
      // A transaction refuses `$unionWith`, and `$text` must be in a pipeline's first stage.
      if (run.options?.session?.inTransaction() || toJson(run.scopes).includes('"$text"'))
        return undefined;
      const shards = await commands
        .aggregate([{ $collStats: { count: {} } }], run)
        .catch((error) => {
          if (unsampleable.includes(error?.code)) return [];
          throw error;
        });
      if (shards.length === 0) return undefined;

      const ends = await seekAll([[{ $sort: { _id: 1 } }], [{ $sort: { _id: -1 } }]], run);
      const [unit, other] = ends.map(findUnit);
      // Under another collation, the index of `_id` does not serve text.
      if (!unit || unit !== other || (unit === "uuid" && run.options?.collation)) return undefined;
      const [min, max] = ends.map((it) => toPosition(it, unit));
      const rows = shards.reduce((sum, { count }) => sum + Number(count), 0);
      return min === undefined || max === undefined ? undefined : { unit, min, max, rows };
    },

    async probe(points, { unit }, run) {
      const seeks = points.flatMap((point) => {
        const id = toId(point, unit);
        const below = [{ $match: { _id: { $lt: id } } }, { $sort: { _id: -1 } }];
        const from = [{ $match: { _id: { $gte: id } } }, { $sort: { _id: 1 } }];
        return [[...below, { $skip: probeLength }], below, from, [...from, { $skip: probeLength }]];
      });
      const found: (bigint | undefined)[] = [];
      for (let at = 0; at < seeks.length; at += mostSeeks)
        found.push(
          ...(await seekAll(seeks.slice(at, at + mostSeeks), run)).map((it) =>
            toPosition(it, unit),
          ),
        );
      return points.map((_, at) => [
        found[4 * at],
        found[4 * at + 1],
        found[4 * at + 2],
        found[4 * at + 3],
      ]);
    },
  };
}

/** Some builds allow a pipeline only 200 stages. */
const mostSeeks = 100;

/** The stages that start a summary of a sample, and the expression for the part that a document is in. */
export function readSample({ ranges, space: { unit } }: Sample): {
  start: Document[];
  part: unknown;
} {
  const ids = ranges.map(([first, last]) => ({ $gte: toId(first, unit), $lte: toId(last, unit) }));
  function findPart(low: number, high: number): unknown {
    const middle = (low + high) >> 1;
    if (high - low <= 1) return low % sampleParts;
    return {
      $cond: [{ $lt: ["$_id", ids[middle]?.$gte] }, findPart(low, middle), findPart(middle, high)],
    };
  }
  // The limit keeps a filter from joining this stage, where the planner might prefer its index.
  const start = [
    { $match: anyOf(ids.map((_id) => ({ _id }))) },
    { $limit: Number.MAX_SAFE_INTEGER },
  ];
  return { start, part: findPart(0, ids.length) };
}

function findUnit(id: unknown): SampleSpace["unit"] | undefined {
  if (typeof id === "string") return "uuid";
  if (isBinaryUuid(id)) return "binaryUuid";
  if (bsonType(id) === "ObjectId") return "objectId";
  return typeof id === "number" || typeof id === "bigint" || isBsonNumber(id)
    ? "integer"
    : undefined;
}

function toPosition(id: unknown, unit: SampleSpace["unit"]): bigint | undefined {
  return keyToPosition(isBinaryUuid(id) ? id.toUUID() : id, unit);
}

function toId(position: bigint, unit: SampleSpace["unit"]): unknown {
  const key = positionToKey(position, unit);
  if (unit === "integer") return position;
  return unit === "objectId" ? new ObjectId(key) : unit === "binaryUuid" ? new UUID(key) : key;
}

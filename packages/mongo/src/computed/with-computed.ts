import { PathMap } from "@listwise/core/internal/data";
import type { Computed } from "@listwise/core/internal/storage";
import type { Document } from "mongodb";
import type { BoundPaths } from "../binding/bound.js";
import { addedName } from "../binding/bound.js";
import { readSample } from "../sampling.js";
import { aggregateStages } from "./aggregate-stages.js";
import type { OwnRank } from "./rank-stages.js";
import { rankStages } from "./rank-stages.js";

/** The binding with one request's aggregates, rank and sample. */
export function withComputed(
  given: BoundPaths,
  computed: readonly Computed[],
  ownRank?: OwnRank,
): BoundPaths {
  if (computed.length === 0) return given;
  const bound = { ...given, locations: new PathMap(given.locations) };
  for (const it of computed) {
    const path = addedName(it.field);
    const setTo = (value: unknown) => [{ $set: { [path]: value } }];
    let stages: Document[];
    if (it.kind === "aggregate") stages = aggregateStages(it, path, bound);
    else if (it.kind === "rank")
      stages = ownRank
        ? setTo({ $toDouble: { $ifNull: [ownRank(it.search), 0] } })
        : rankStages(it, path, bound);
    else {
      const { start, part } = readSample(it);
      [bound.sample, stages] = [start, setTo({ $add: [part] })];
    }
    bound.locations.set(it.field.path, { node: it.field, path, stages, references: [] });
  }
  return bound;
}

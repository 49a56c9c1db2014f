import { PathMap } from "@listwise/core/internal/data";
import type { Computed } from "@listwise/core/internal/storage";
import type { BoundPaths } from "../binding/bound.js";
import { addedName } from "../binding/bound.js";
import { aggregateStages } from "./aggregate-stages.js";
import type { OwnRank } from "./rank-stages.js";
import { rankStages } from "./rank-stages.js";

/** The binding with one request's aggregates and rank. */
export function withComputed(
  given: BoundPaths,
  computed: readonly Computed[],
  ownRank?: OwnRank,
): BoundPaths {
  if (computed.length === 0) return given;
  const bound = { ...given, locations: new PathMap(given.locations) };
  for (const it of computed) {
    const path = addedName(it.field);
    const stages =
      it.kind === "aggregate"
        ? aggregateStages(it, path, bound)
        : ownRank
          ? [{ $set: { [path]: { $toDouble: { $ifNull: [ownRank(it.search), 0] } } } }]
          : rankStages(it, path, bound);
    bound.locations.set(it.field.path, { node: it.field, path, stages, references: [] });
  }
  return bound;
}

import type { Condition } from "@listwise/core/backend";
import { conditionPaths } from "@listwise/core/backend";
import type { Reach } from "@listwise/core/internal/storage";
import type { Document } from "mongodb";
import type { BoundPaths } from "../binding/bound.js";
import { lookupMany, unwindMany } from "../binding/lookups.js";
import { compileMatch, matchStages } from "../pipelines/operators.js";
import { stagesFor } from "../pipelines/stages.js";

/** How to sum up the documents that a reach leads to. */
export interface Summing {
  /** What is read in them. */
  readonly paths: readonly string[];
  readonly where: Condition;
  /** For a `$group` of them all. */
  readonly accumulators: Document;
}

/** The stages that leave a list in `as`: the one group of those documents, or nothing if there are none. */
export function groupReached(
  { through }: Reach,
  { as, paths, where, accumulators }: Summing & { as: string },
  bound: BoundPaths,
): Document[] {
  const manys = through.filter(({ kind }) => kind === "many");
  const [first, ...onward] = manys.map(({ path }) => bound.locations.at(path));
  if (!first) throw new Error("A reach ends in a many.");
  const within = manys.at(-1)?.path ?? null;
  const pipeline = [
    ...onward.flatMap((many) => [
      ...stagesFor([many.node.path], { within: many.node.within }, bound),
      ...unwindMany(many),
    ]),
    ...matchStages(compileMatch(where, within, bound)),
    ...stagesFor(paths, { within, done: conditionPaths(where) }, bound),
    { $group: { _id: null, ...accumulators } },
  ];
  const ones = through.slice(
    0,
    through.findIndex(({ kind }) => kind === "many"),
  );
  return [
    ...ones.flatMap(({ path }) => bound.locations.at(path).stages),
    ...lookupMany(first, as, pipeline),
  ];
}

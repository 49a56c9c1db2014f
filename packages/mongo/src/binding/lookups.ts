import type { Document } from "mongodb";
import { matchStage } from "../pipelines/logic.js";
import { addedPrefix, type Location } from "./bound.js";
import type { Reference } from "./options.js";

/** Holds the place of an embedded document in its array, while a pipeline runs over it. */
const position = `${addedPrefix}0_position`;

/** What orders the documents of a `many` that tie. */
export function tieBreakerPath({ references }: Location): string {
  return references.length > 0 ? "_id" : position;
}

/** Leaves one related document, or none. `$unwind` would repeat a row if there were two. */
export function lookupOne(one: Location, as: string): Document[] {
  return [...lookupMany(one, as, []), { $set: { [as]: { $first: `$${as}` } } }];
}

/** Runs a pipeline over the documents of a relation that are in its scope, and leaves its results in `as`. */
export function lookupMany(many: Location, as: string, pipeline: Document[]): Document[] {
  if (many.references.length > 0) return follow(many.references, as, pipeline);
  // A lookup without a collection is how stages, and so further lookups, can run on an array.
  const each = [
    { $documents: [{}] },
    // MongoDB 6.0 caches the stage above, once more for each parent whose `$limit` stops before its
    // end, and then repeats rows. Unlike `$project`, this always reads to the end.
    { $group: { _id: null, row: { $first: "$$rows" } } },
    ...unwound("row", { includeArrayIndex: "index" }),
    { $replaceWith: { $mergeObjects: ["$row", { [position]: "$index" }] } },
    ...matchStage(many.scope),
    ...pipeline,
  ];
  return [{ $lookup: { let: { rows: `$${many.path}` }, pipeline: each, as } }];
}

/** One document for each subdocument of an array. */
export function unwound(path: string, options?: { includeArrayIndex: string }): Document[] {
  return [
    { $unwind: { path: `$${path}`, ...options } },
    { $match: { [path]: { $type: "object" } } },
  ];
}

function follow(references: readonly Reference[], as: string, pipeline: Document[]): Document[] {
  return references.flatMap((reference, index) => {
    const { from, foreignField } = reference;
    // After a junction, the local field is in the documents that it gave.
    const localField = index === 0 ? reference.localField : `${as}.${reference.localField}`;
    const isLast = index === references.length - 1;
    const stages = [...matchStage(reference.where), ...(isLast ? pipeline : [])];
    const lookup = {
      from,
      localField,
      foreignField,
      ...(stages.length > 0 && { pipeline: stages }),
      as,
    };
    if (foreignField === "_id" || localField === "_id") return { $lookup: lookup };
    return [
      { $set: { [as]: withoutNulls(`$${localField}`) } },
      { $lookup: { ...lookup, localField: as } },
    ];
  });
}

/** A null reference, or an empty list of them, would match every document that lacks the field. */
function withoutNulls(reference: string): Document {
  const list = { $cond: [{ $isArray: [reference] }, reference, [{ $ifNull: [reference, null] }]] };
  const present = { $filter: { input: list, cond: { $ne: ["$$this", null] } } };
  return { $concatArrays: [present, [{ [addedPrefix]: "none" }]] };
}

import type { Document } from "mongodb";
import { failIf } from "../data-faults.js";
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
  return [...lookupMany(one, as, []), { $set: { [as]: onlyDocument(one, `$${as}`) } }];
}

/** A filter by key would match any of several references, and an item would show only one. */
function onlyDocument({ node, references }: Location, found: string): Document {
  const [reference, afterJunction] = references;
  if (!reference || afterJunction) return { $first: found };
  const local = `$${reference.localField}`;
  const size = { $cond: [{ $isArray: [local] }, { $size: local }, 1] };
  const failure = { fault: "severalReferences", path: node.path } as const;
  return failIf({ $gt: [size, 1] }, failure, { $first: found });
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

/** Replaces each document by those of a `many` that are in its scope, each with the `added` fields. */
export function unwindMany(many: Location, added: Document = {}): Document[] {
  return [
    ...(many.references.length > 0 ? lookupMany(many, many.path, []) : []),
    ...unwound(many.path),
    { $replaceWith: { $mergeObjects: [`$${many.path}`, added] } },
    ...matchStage(many.scope),
  ];
}

/** One document for each subdocument of an array. */
function unwound(path: string, options?: { includeArrayIndex: string }): Document[] {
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

import { type Order, reaches } from "@listwise/core/backend";
import type { Document } from "mongodb";
import { addedPrefix, type Location, type Lookup } from "./bind-paths.js";

export type Sort = Record<string, 1 | -1>;

export function matchStages(filter: Document): Document[] {
  return Object.keys(filter).length > 0 ? [{ $match: filter }] : [];
}

/** Leaves one related document, or none. `$unwind` would repeat a row if there were two. */
export function lookupStages({ from, localField, foreignField, as }: Lookup): Document[] {
  const first = { $set: { [as]: { $first: `$${as}` } } };
  if (foreignField === "_id") return [{ $lookup: { from, localField, foreignField, as } }, first];
  // A null reference would match every document that lacks the foreign field.
  const reference = { $set: { [as]: { $ifNull: [`$${localField}`, { [addedPrefix]: "none" }] } } };
  return [reference, { $lookup: { from, localField: as, foreignField, as } }, first];
}

/** MongoDB sorts null lowest. Where it belongs at the other end, a flag is sorted ahead of it. */
export function sortOf(orders: readonly Order[]): { sort: Sort; flags: Document } {
  const sort: Sort = {};
  const flags: Document = {};
  for (const [index, { path, direction, nulls }] of orders.entries()) {
    if (Object.hasOwn(sort, path)) continue;
    const sign = direction === "asc" ? 1 : -1;
    if (nulls === (direction === "asc" ? "last" : "first")) {
      const flag = `${addedPrefix}${index}`;
      flags[flag] = { $eq: [{ $ifNull: [`$${path}`, null] }, null] };
      sort[flag] = sign;
    }
    sort[path] = sign;
  }
  return { sort, flags };
}

export function projectionOf(locations: readonly Location[]): Document {
  // Asking for a name that is not there returns a subdocument empty, which shows that it exists.
  const paths = locations.map(({ path, type }) =>
    type === "relation" ? `${path}.${addedPrefix}` : path,
  );
  // MongoDB refuses a path together with one inside it.
  const outermost = paths.filter((path) => !paths.some((other) => path.startsWith(`${other}.`)));
  return {
    ...(!reaches(outermost, "_id") && { _id: 0 }),
    ...Object.fromEntries(outermost.map((path) => [path, 1])),
  };
}

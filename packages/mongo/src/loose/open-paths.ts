import type { Structure } from "@listwise/core/backend";
import { readOrderPath } from "@listwise/core/backend";
import {
  isDeclared,
  reaches,
  undeclaredField,
  untypedField,
} from "@listwise/core/internal/contract";
import { PathMap } from "@listwise/core/internal/data";
import {
  addedName,
  addedPrefix,
  type BoundPaths,
  type Location,
  outermost,
} from "../binding/bound.js";
import { createUntypedComparison } from "./comparisons.js";
import { orderLocation } from "./order.js";
import { plainValue } from "./plain-value.js";

/** The stored paths of declared fields. A loose list must not offer them as undeclared paths. */
export function closedPaths({ roots }: Structure, { locations }: BoundPaths): string[] {
  return roots.filter(isDeclared).flatMap(({ path }) => [path, locations.get(path)?.path ?? path]);
}

export function isOpen(path: string, closed: readonly string[]): boolean {
  const overlaps = reaches(closed, path) || closed.some((other) => reaches([path], other));
  // The driver would take a filter with that key for a value of one of its own classes.
  return !overlaps && !path.startsWith(addedPrefix) && path !== "_bsontype";
}

/** Adds a location for each of a query's paths that has none. Validation has found them open. */
export function withLoosePaths(
  bound: BoundPaths,
  paths: readonly string[],
  list: { closed: readonly string[]; key: readonly string[] },
): BoundPaths {
  const locations = new PathMap(bound.locations);
  for (const path of paths) {
    if (!locations.has(path) && !bound.filters.has(path)) locations.set(path, locate(path, list));
  }
  return { ...bound, locations };
}

function locate(
  path: string,
  { closed, key }: { closed: readonly string[]; key: readonly string[] },
): Location {
  const ordered = readOrderPath(path);
  if (ordered)
    return orderLocation(untypedField(path, { nullable: !key.includes(ordered) }), ordered);
  if (path === undeclaredField().path) return undeclaredLocation(closed);
  return {
    node: untypedField(path),
    path,
    stages: [],
    references: [],
    ...createUntypedComparison(path),
  };
}

/** A copy of the document without what is declared, or what the pipeline has added. */
function undeclaredLocation(closed: readonly string[]): Location {
  const node = undeclaredField();
  const path = addedName(node);
  const isStored = { $ne: [{ $indexOfBytes: ["$$this.k", addedPrefix] }, 0] };
  const stored = { $filter: { input: { $objectToArray: "$$ROOT" }, cond: isStored } };
  const unset = outermost([...new Set(closed)]).map((other) => `${path}.${other}`);
  const stages = [
    { $set: { [path]: { $arrayToObject: stored } } },
    ...(unset.length > 0 ? [{ $unset: unset }] : []),
  ];
  return { node, path, stages, references: [], read: plainValue };
}

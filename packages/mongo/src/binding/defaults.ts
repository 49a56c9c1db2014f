import type { FieldNode, Scalar } from "@listwise/core/backend";
import { findDefault } from "@listwise/core/backend";
import { PathMap } from "@listwise/core/internal/data";
import type { Document } from "mongodb";
import { storedForms } from "../bson-values.js";
import type { Fallback } from "./bound.js";
import { addedName, type BoundPaths, type Location } from "./bound.js";

export function bindDefault(
  field: FieldNode,
  { path, parent }: { path: string; parent: string | undefined },
): Fallback | undefined {
  const get = findDefault(field);
  if (!get) return undefined;
  const toStored = (value: unknown): unknown => {
    if (field.type === "other" || value === null) return value;
    return Array.isArray(value) ? value.map(toStored) : storedForms(field.type, value as Scalar)[0];
  };
  const [test, isLacking] = lackingTests(field, `$${path}`);
  const own = { $cond: [isLacking, { $literal: toStored(get()) }, `$${path}`] };
  return {
    get,
    parent,
    lacking: { [path]: test, ...(parent && { [parent]: { $ne: null } }) },
    expression: parent ? { $cond: [`$${parent}`, own, null] } : own,
  };
}

/** As a filter and as an expression. A stored null stays null if the field allows that. */
function lackingTests({ nullable, array }: FieldNode, value: string): [Document, Document] {
  if (nullable) return [{ $exists: false }, { $eq: [{ $type: value }, "missing"] }];
  if (array) return [{ $not: { $type: "array" } }, { $not: [{ $isArray: [value] }] }];
  return [{ $eq: null }, { $eq: [{ $ifNull: [value, null] }, null] }];
}

/** Fills in the defaults of these fields by a stage, which is what sorting and grouping need. */
export function withComputedDefaults(bound: BoundPaths, paths: readonly string[]): BoundPaths {
  const computed = paths
    .map(bound.locations.at)
    .flatMap(({ fallback, ...location }): Location[] => {
      if (!fallback) return [];
      const path = addedName(location.node);
      const stages = [...location.stages, { $set: { [path]: fallback.expression } }];
      return [{ ...location, path, stages }];
    });
  if (computed.length === 0) return bound;
  const locations = new PathMap(bound.locations);
  for (const location of computed) locations.set(location.node.path, location);
  return { ...bound, locations };
}

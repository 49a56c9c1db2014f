import type { FieldNode, Scalar } from "@listwise/core/backend";
import { findDefault, PathMap } from "@listwise/core/internal";
import type { Document } from "mongodb";
import { storedForms } from "../bson-values.js";
import { addedName, type Bound, type Location } from "./bound.js";

/** A field's `default()`, for the documents that were written before it had one. */
export interface Fallback {
  /** A new copy of the value. */
  get(): unknown;
  /** Matches the documents that lack the field. */
  readonly lacking: Document;
  /** Gives the stored value, or else the default. */
  readonly expression: Document;
  /** The path of a nullable `one` around the field. Where that is absent, the field is null. */
  readonly parent: string | undefined;
}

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
export function withComputedDefaults(bound: Bound, paths: readonly string[]): Bound {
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
  return { ...bound, locations, isPerRequest: true };
}

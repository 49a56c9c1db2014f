import { ListContractError } from "@listwise/core";
import type { Row } from "@listwise/core/backend";
import { reaches } from "@listwise/core/internal/contract";
import { isPlainObject, isSameValue, readPath } from "@listwise/core/internal/data";
import { outsideScopeError } from "@listwise/core/internal/storage";
import type { Document } from "mongodb";
import type { BoundPaths } from "../binding/bound.js";
import { bsonType, storedForms } from "../bson-values.js";
import { checkFilter } from "../pipelines/check-filter.js";
import { type Entry, toStoredValue } from "./written-values.js";

/** A stored path that `within` holds to one value. */
export interface Fixed {
  readonly path: string;
  readonly value: unknown;
  readonly test: Document;
}

/** The value of a declared field may also be given as the contract has it, such as an id's hex digits. */
export function resolveWithin(values: Row = {}, bound: BoundPaths): Fixed[] {
  checkFilter(values, "within() was given", "values");
  const own = [...bound.locations.values()].filter(({ node }) => node.within === null);
  return Object.entries(values).map(([path, given]) => {
    if (/(^|\.)(\$|\.|$)/.test(path)) {
      throw new ListContractError(
        `within() takes stored paths, and ${JSON.stringify(path)} is none.`,
      );
    }
    const field = own.find((location) => location.path === path)?.node;
    if (!field && own.some(({ node }) => node.path === path)) {
      throw new ListContractError(
        `within() takes stored paths, and "${path}" is only the contract's name.`,
      );
    }
    if (field?.kind !== "field" || bsonType(given))
      return { path, value: given, test: { $eq: given } };
    const value = toStoredValue(given, field, bound);
    const isUuid = field.type === "uuid" && typeof value === "string";
    return { path, value, test: isUuid ? { $in: storedForms("uuid", value) } : { $eq: value } };
  });
}

/** Refuses entries that would take a document out of `within`. A new one may leave its values out. */
export function holdWithin(
  entries: readonly Entry[],
  fixed: readonly Fixed[],
  { isNew }: { isNew: boolean },
): Entry[] {
  const held = entries.map(([path, value]): Entry => {
    for (const other of fixed) {
      if (keepsValue([path, value], other, isNew)) continue;
      throw outsideScopeError(other.path);
    }
    const same = fixed.find((other) => other.path === path);
    return [path, same ? same.value : value];
  });
  return isNew ? [...held, ...fixed.map(({ path, value }): Entry => [path, value])] : held;
}

function keepsValue([path, value]: Entry, fixed: Fixed, isNew: boolean): boolean {
  if (path === fixed.path) return isSameValue(value, fixed.value);
  if (reaches([path], fixed.path)) return false;
  if (!reaches([fixed.path], path)) return true;
  // The entry replaces a subdocument that holds the fixed path.
  const inner = readPath(value, fixed.path.slice(path.length + 1).split("."));
  if (isNew && inner === null && isPlainObject(value)) return true;
  return isSameValue(inner, fixed.value) && bsonType(inner) === bsonType(fixed.value);
}

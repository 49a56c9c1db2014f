import type { Condition, Query } from "@listwise/core/backend";
import { conjuncts } from "@listwise/core/internal/storage";
import type { Document } from "mongodb";
import { addedPrefix, type BoundPaths } from "../binding/bound.js";
import { compileFilter } from "./compile-filter.js";
import { allOf, anyOf } from "./logic.js";

/** The sorted fields that have a default. */
export function defaultedPaths({ orderBy }: Query, { locations }: BoundPaths): string[] {
  return orderBy.flatMap(({ path }) => (locations.at(path).fallback ? path : []));
}

/**
 * No index serves a sort that fills in defaults. This filter finds the documents that need one, so
 * that a list without any keeps its index. Undefined if no index would serve the sort anyway.
 */
export function lackingFilter(
  { where, orderBy }: Query,
  scopes: readonly Document[],
  bound: BoundPaths,
): Document | undefined {
  const sorted = orderBy.map(({ path }) => bound.locations.at(path));
  if (sorted.some(({ path }) => path.startsWith(addedPrefix))) return undefined;
  const conditions = conjuncts(where).filter((part) => !isSeek(part));
  const { stored } = compileFilter({ kind: "and", conditions }, scopes, bound);
  return allOf([stored.filter, anyOf(sorted.flatMap(({ fallback }) => fallback?.lacking ?? []))]);
}

function isSeek(condition: Condition): boolean {
  if ("conditions" in condition) return condition.conditions.some(isSeek);
  return condition.kind === "tuple" || "inSeek" in condition;
}

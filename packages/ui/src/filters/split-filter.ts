import type { FieldNode } from "@listwise/core/backend";
import { findNode, isNegative, type Model } from "@listwise/core/internal/contract";
import { isSameValue, type PlainObject, readPath } from "@listwise/core/internal/data";
import { withConditions } from "@listwise/react/internal/ui";
import { joinPath, listConditions, listKeys } from "../groups/tree.js";

/** A part of a filter that has a chip of its own: one field's conditions, or anything else. */
export interface FilterPart {
  /** The keys that lead to it. */
  readonly keys: readonly string[];
  /** Set if it is all that the filter says of this field. */
  readonly path?: string;
  /** The part as a whole filter. */
  readonly filter: PlainObject;
}

/** Every condition of a valid filter is in exactly one of the parts. */
export function splitFilter(filter: PlainObject, model: Model): FilterPart[] {
  function split(inner: unknown, parent: string, above: string[]): FilterPart[] {
    return Object.entries(Object(inner)).flatMap(([name, entry]): FilterPart[] => {
      const [path, keys] = [joinPath(parent, name), [...above, name]];
      const isWord = ["AND", "OR", "NOT", "isNull"].includes(name);
      const kind = isWord ? undefined : findNode(path, model)?.kind;
      if (name === "AND" && !parent)
        return [entry].flat().map((it) => ({ keys, filter: Object(it) }));
      if (kind === "one") return split(entry, path, keys);
      if (kind !== "many") {
        const leadsThere = (quantifier: "some" | "every") =>
          isSameValue(keys, listKeys(path, quantifier, model));
        const denies = () => listConditions(entry).every(([operator]) => isNegative(operator));
        const isOwn = kind && (leadsThere("some") || (leadsThere("every") && denies()));
        return [{ ...toPart(keys), ...(isOwn && { path }) }];
      }
      return Object.entries(Object(entry)).flatMap(([quantifier, related]) => {
        const fields = quantifier === "none" ? [] : split(related, path, [...keys, quantifier]);
        // Conditions beside a group hold for the same related row, so they stay together.
        const isPlain = fields.length > 0 && fields.every((part) => part.path);
        return isPlain ? fields : toPart([...keys, quantifier]);
      });
    });
  }
  const toPart = (keys: string[]): FilterPart => ({
    keys,
    filter: Object(keys.reduceRight((value, key) => ({ [key]: value }), readPath(filter, keys))),
  });
  return split(filter, "", []);
}

/** The innermost `many` whose row must meet both this field's conditions and those of an earlier chip. */
export function findSharedRelation(
  field: FieldNode,
  filter: PlainObject,
  model: Model,
): string | undefined {
  const paths = splitFilter(filter, model).flatMap(({ path, keys }) =>
    path && keys.includes("some") ? path : [],
  );
  const earlier = paths.slice(0, Math.max(paths.indexOf(field.path), 0));
  for (let many = field.within; many; many = model.nodes.get(many)?.within ?? null) {
    if (earlier.some((path) => path.startsWith(`${many}.`))) return many;
  }
  return undefined;
}

export function withoutPart(filter: PlainObject, part: FilterPart): PlainObject {
  if (part.keys.join() !== "AND") return withConditions(filter, [...part.keys], {}) ?? {};
  const others = [filter.AND ?? []].flat().filter((it) => !isSameValue(it, part.filter));
  return { ...filter, AND: others };
}

/** Adds a part beside the others, or under `AND` if it would have to share a key with one. */
export function withPart(filter: PlainObject, part: PlainObject): PlainObject {
  const isFree = Object.keys(part).every((key) => key !== "AND" && filter[key] === undefined);
  return isFree ? { ...filter, ...part } : { ...filter, AND: [filter.AND ?? [], part].flat() };
}

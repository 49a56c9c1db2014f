import { and, type Condition, conditionPaths, not, or, test } from "../backend/tree.js";
import type { KeyQuery } from "../backend/tuning.js";
import { reaches } from "../contract/nodes.js";
import { settled } from "../data/concurrency.js";
import { allOf, anyOf, negate } from "./simplify.js";

export interface Lookup extends KeyQuery {
  /** Whether it is ORed with other tests. A SQL planner cannot start from the related table then. */
  readonly isAlternative: boolean;
  /** Whether the keys rule rows out. A key that appears after the lookup would then let a wrong row in. */
  readonly isNegated: boolean;
}

/** Gives the keys for a lookup, or undefined to leave its condition to a join. */
export type FindKeys = (lookup: Lookup) => Promise<readonly unknown[] | undefined>;

interface Relations {
  /** Those that can be matched by key. */
  readonly paths: readonly string[];
  isMany(path: string): boolean;
  readonly findKeys: FindKeys;
}

/**
 * Replaces each part of a condition that tests one relation alone by a test of its foreign key:
 * `origin.city = "Juneau"` becomes `origin in ("JNU")`.
 */
export function matchByKeys(root: Condition, relations: Relations): Promise<Condition> {
  const relationOf = (condition: Condition) => {
    const paths = conditionPaths(condition);
    return relations.paths.find(
      (relation) => paths.length > 0 && paths.every((path) => reaches([path], relation)),
    );
  };

  async function rewrite(
    condition: Condition,
    place: Omit<Lookup, keyof KeyQuery>,
  ): Promise<Condition> {
    const { isAlternative, isNegated } = place;
    const path = relationOf(condition);
    if (path && !relations.isMany(path)) return rewriteOne({ path, where: condition, ...place });
    if (path && condition.kind === "some") {
      const keys = await relations.findKeys({ path, where: condition.condition, ...place });
      return keys ? among(path, keys) : condition;
    }
    if (condition.kind === "not") {
      const inner = condition.condition;
      return negate(
        await rewrite(inner, {
          isAlternative: isAlternative || inner.kind !== "some",
          isNegated: !isNegated,
        }),
      );
    }
    if (condition.kind !== "and" && condition.kind !== "or") return condition;
    const combine = condition.kind === "and" ? allOf : anyOf;
    // The tests of a `one` are about the same related row, so they are looked up together.
    const groups = new Map<unknown, Condition[]>();
    for (const part of condition.conditions) {
      const relation = relationOf(part);
      const group = relation && !relations.isMany(relation) ? relation : Symbol();
      groups.set(group, [...(groups.get(group) ?? []), part]);
    }
    const areAlternatives = isAlternative || (condition.kind === "or" && groups.size > 1);
    const parts = [...groups.values()].map((group) =>
      rewrite(combine(group), { isAlternative: areAlternatives, isNegated }),
    );
    return combine(await settled(parts));
  }

  /** Rows that lack the relation have no key. If they match, this excludes the keys that fail the condition. */
  async function rewriteOne(lookup: Lookup): Promise<Condition> {
    const { path, where } = lookup;
    const isInverted = holdsIfAbsent(where);
    const ofPresent = givenPresent(isInverted ? not(where) : where, path);
    const isNegated = lookup.isNegated !== isInverted;
    const keys = await relations.findKeys({ ...lookup, where: ofPresent, isNegated });
    if (!keys) return where;
    return isInverted ? negate(among(path, keys)) : among(path, keys);
  }

  return rewrite(root, { isAlternative: false, isNegated: false });
}

function among(path: string, keys: readonly unknown[]): Condition {
  return keys.length > 0 ? test({ kind: "some", path, condition: and([]), keys }) : or([]);
}

/** Every value of an absent relation is null, which fails every test but `isNull`. */
function holdsIfAbsent(condition: Condition): boolean {
  if (condition.kind === "and") return condition.conditions.every(holdsIfAbsent);
  if (condition.kind === "or") return condition.conditions.some(holdsIfAbsent);
  return condition.kind === "not"
    ? !holdsIfAbsent(condition.condition)
    : condition.kind === "isNull";
}

/** The condition for a related row that exists, which settles the tests of the relation itself. */
function givenPresent(condition: Condition, relation: string): Condition {
  const settle = (part: Condition) => givenPresent(part, relation);
  if (condition.kind === "and") return allOf(condition.conditions.map(settle));
  if (condition.kind === "or") return anyOf(condition.conditions.map(settle));
  if (condition.kind === "not") return negate(settle(condition.condition));
  if (!("path" in condition) || condition.path !== relation) return condition;
  return condition.kind === "isNull" ? or([]) : and([]);
}

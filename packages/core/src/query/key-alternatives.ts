import { and, type Condition, conjuncts, not } from "../backend/tree.js";

// A search through two relations becomes `origin in (…) or destination in (…)`, which no one index serves.

/** More would read the rows too often where there are no indexes. */
const mostAlternatives = 3;

/** The first OR of foreign keys among the parts that a condition ANDs, and the other parts. */
export function findKeyAlternatives(
  where: Condition,
): { alternatives: readonly Condition[]; rest: Condition[] } | undefined {
  const parts = conjuncts(where);
  const either = parts.find(
    (it) => it.kind === "or" && it.conditions.length > 0 && it.conditions.every(matchedRelation),
  );
  if (either?.kind !== "or") return undefined;
  return { alternatives: either.conditions, rest: parts.filter((part) => part !== either) };
}

/** Cuts `a or b` into `a` and `b and not a`. `relation` names the key by which a part's rows are found, if any. */
export function splitAlternatives(
  where: Condition,
): { where: Condition; relation: string | undefined }[] {
  const relation = conjuncts(where).map(matchedRelation).find(Boolean);
  const found = relation ? undefined : findKeyAlternatives(where);
  if (!found || found.alternatives.length > mostAlternatives) return [{ where, relation }];
  return found.alternatives.map((part, index, all) => ({
    where: and([...found.rest, part, ...all.slice(0, index).map(not)]),
    relation: matchedRelation(part),
  }));
}

function matchedRelation(condition: Condition): string | undefined {
  return condition.kind === "some" && condition.keys ? condition.path : undefined;
}

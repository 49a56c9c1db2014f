import type { FieldNode } from "@listwise/core/backend";
import { isNegative, type Model } from "@listwise/core/internal/contract";
import { isSameValue, type PlainObject, readPath } from "@listwise/core/internal/data";
import { withConditions } from "@listwise/react/internal/ui";
import { listConditions, listKeys, type Rule } from "../groups/tree.js";

// The rules of one field's chip: what a filter says of that field, outside any group.

export function holdsForEvery({ operator, forSome }: Rule, { within }: FieldNode): boolean {
  return !!within && isNegative(operator) && !forSome;
}

export function toConditions(rules: readonly Rule[]): PlainObject {
  return Object.fromEntries(rules.map(({ operator, operand }) => [operator, operand]));
}

function readAt(filter: unknown, path: string, keys: string[]): Rule[] {
  const conditions = listConditions(readPath(filter, keys));
  return conditions.map(([operator, operand]) => ({ path, operator, operand }));
}

export function readFieldRules(filter: unknown, { path, within }: FieldNode, model: Model): Rule[] {
  const some = readAt(filter, path, listKeys(path, "some", model));
  if (!within) return some;
  return [
    ...some.map((rule) => (isNegative(rule.operator) ? { ...rule, forSome: true } : rule)),
    ...readAt(filter, path, listKeys(path, "every", model)).filter((it) => isNegative(it.operator)),
  ];
}

export function withFieldRules(
  filter: PlainObject,
  rules: readonly Rule[],
  { field, model }: { field: FieldNode; model: Model },
): PlainObject {
  const write = (before: PlainObject, quantifier: "some" | "every") => {
    const keys = listKeys(field.path, quantifier, model);
    const present = readAt(before, field.path, keys);
    const isEvery = quantifier === "every";
    const next = [
      ...present.filter(({ operator }) => isEvery && !isNegative(operator)),
      ...rules.filter((rule) => holdsForEvery(rule, field) === isEvery),
    ];
    // Writing nothing would take away a `some: {}`.
    if (isSameValue(toConditions(next), toConditions(present))) return before;
    return withConditions(before, keys, toConditions(next)) ?? {};
  };
  const changed = write(filter, "some");
  return field.within ? write(changed, "every") : changed;
}

import {
  type Condition,
  conditionPaths,
  type OperatorTable,
  type TextPattern,
} from "@listwise/core/backend";
import type { SQL } from "drizzle-orm";
import type { BoundTables } from "../binding/bound.js";
import type { ConditionLimit, Dialect } from "../dialects/dialect.js";
import { hasElement } from "./array-operators.js";

/** Tests a text, or each element of an array. */
export function matchOperator(
  { fields, elements }: BoundTables,
  match: Dialect["match"],
): OperatorTable<SQL>["match"] {
  return ({ path, pattern }) => {
    const array = elements.get(path);
    if (!array) return match(fields.at(path).stored, pattern);
    const element = { expression: array.element.value, column: undefined, isComputed: true };
    return hasElement(array, match(element, pattern));
  };
}

/** Compiles the parts of an OR. Those that look for one term in several texts become one, given `matchAny`. */
export function compileAlternatives(
  conditions: readonly Condition[],
  compile: (part: Condition) => SQL,
  { fields, elements, matchAny }: BoundTables & Pick<ConditionLimit, "matchAny">,
): SQL[] {
  if (!matchAny) return conditions.map(compile);
  const groups = new Map<TextPattern | Condition, Condition[]>();
  for (const part of conditions) {
    const key = part.kind === "match" && !elements.has(part.path) ? part.pattern : part;
    groups.set(key, [...(groups.get(key) ?? []), part]);
  }
  return [...groups].flatMap(([key, parts]) => {
    if ("kind" in key || parts.length === 1) return parts.map(compile);
    const texts = parts.flatMap(conditionPaths).map((path) => fields.at(path).stored);
    return matchAny(texts, key) ?? parts.map(compile);
  });
}

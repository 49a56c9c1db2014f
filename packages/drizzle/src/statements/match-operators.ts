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
import { anyOf, deepestFirst } from "./logic.js";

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

/** An OR. Given `matchAny`, its parts that look for one term in several texts become one. */
export function orOperator(
  { fields, elements }: BoundTables,
  matchAny: ConditionLimit["matchAny"],
): OperatorTable<SQL>["or"] {
  if (!matchAny) return ({ conditions }, compile) => anyOf(deepestFirst(conditions).map(compile));
  return ({ conditions }, compile) => {
    const groups = new Map<TextPattern | Condition, Condition[]>();
    for (const part of deepestFirst(conditions)) {
      const key = part.kind === "match" && !elements.has(part.path) ? part.pattern : part;
      groups.set(key, [...(groups.get(key) ?? []), part]);
    }
    const alternatives = [...groups].flatMap(([key, parts]) => {
      if ("kind" in key || parts.length === 1) return parts.map(compile);
      const texts = parts.flatMap(conditionPaths).map((path) => fields.at(path).stored);
      return matchAny(texts, key) ?? parts.map(compile);
    });
    return anyOf(alternatives);
  };
}

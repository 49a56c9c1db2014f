import type { RangeOperator } from "../contract/operators.js";
import type { Scalar } from "../input/valid-input.js";

/** What a backend is asked for: plain, frozen data with every default and shorthand resolved. */
export interface Query {
  /** The paths to read. A relation's own path asks only whether the related row is there. */
  readonly select: readonly string[];
  readonly where: Condition;
  /** A total order: the key is always part of it. */
  readonly orderBy: readonly Order[];
  readonly limit: number;
  readonly offset: number;
}

export interface Order {
  readonly path: string;
  readonly direction: "asc" | "desc";
  /** Undefined where the value is never null, so that a plain index serves the sort. */
  readonly nulls: "first" | "last" | undefined;
}

/** True or false for every row, never unknown. A null fails every test except `isNull`. */
export type Condition =
  | { readonly kind: "and" | "or"; readonly conditions: readonly Condition[] }
  | { readonly kind: "not"; readonly condition: Condition }
  | Test;

export type Test = { readonly path: string } & (
  | { readonly kind: "eq" | RangeOperator; readonly value: Scalar }
  | { readonly kind: "in"; readonly values: readonly Scalar[] }
  | { readonly kind: "match"; readonly pattern: TextPattern }
  | { readonly kind: "isNull" | "notNull" }
);

/** Literal text to look for. */
export interface TextPattern {
  readonly text: string;
  readonly at: "start" | "end" | "anywhere" | "whole";
  readonly ignoreCase: boolean;
}

export function test(node: Test): Condition {
  return Object.freeze(node);
}

/** With no conditions, every row matches. */
export function and(conditions: readonly Condition[]): Condition {
  return group("and", conditions);
}

/** With no conditions, no row matches. */
export function or(conditions: readonly Condition[]): Condition {
  return group("or", conditions);
}

export function not(condition: Condition): Condition {
  if (condition.kind === "not") return condition.condition;
  if (condition.kind === "isNull") return test({ kind: "notNull", path: condition.path });
  return Object.freeze({ kind: "not", condition });
}

function group(kind: "and" | "or", parts: readonly Condition[]): Condition {
  const conditions = parts.flatMap((part) => (part.kind === kind ? part.conditions : part));
  const [first, second] = conditions;
  return first && !second ? first : Object.freeze({ kind, conditions: Object.freeze(conditions) });
}

/** The paths that a condition reads, which tell a backend what it has to join. */
export function conditionPaths(condition: Condition): string[] {
  if ("path" in condition) return [condition.path];
  if (condition.kind === "not") return conditionPaths(condition.condition);
  return condition.conditions.flatMap(conditionPaths);
}

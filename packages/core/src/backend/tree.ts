import type { MembershipOperator, Operator, RangeOperator } from "../contract/operators.js";
import type { Order } from "../contract/order.js";
import type { Operand, Scalar } from "../contract/valid-filter.js";

/** The rows that a backend is asked for: plain, frozen data with every shorthand resolved. */
export interface Query {
  /**
   * The paths to read. That of a `one` asks only whether the related row is there, and that of a
   * `many` asks for its rows.
   */
  readonly select: readonly string[];
  /** Selected paths that a cursor will hold. See `exactKey`. */
  readonly exact: readonly string[];
  readonly where: Condition;
  /** For a page, a total order: the key is part of it. To find a field's range, only that field. */
  readonly orderBy: readonly Order[];
  readonly limit: number;
  readonly offset: number;
  /** Set where sorting has to read all matching rows, which may then be counted too. See `totalKey`. Not public API. */
  readonly "~withTotal"?: boolean | undefined;
}

/**
 * A node of the filter tree. It is true or false for every row, never unknown: a null fails every
 * test except `isNull`.
 */
export type Condition =
  /** With no conditions, `and` matches every row and `or` matches none. */
  | { readonly kind: "and" | "or"; readonly conditions: readonly Condition[] }
  /** The exact complement, which includes the rows that failed because of a null. */
  | { readonly kind: "not"; readonly condition: Condition }
  | Tuple
  | Test;

/** Compares several fields in turn, as `(a, b) > (1, 2)` does in SQL. None of them is null. */
export interface Tuple {
  readonly kind: "tuple";
  readonly comparison: RangeOperator;
  readonly fields: readonly { readonly path: string; readonly value: Scalar }[];
  /** The same in simpler tests, for a backend that has no better way to say it. */
  readonly condition: Condition;
}

/** A condition on a single field. */
export type Test = {
  readonly path: string;
  /** Marks a test that finds a place in the sort, and so must agree with the order of the rows. */
  readonly inSeek?: true;
  /** In a seek, the form in which the row at that place has the value. See `exactKey`. */
  readonly storedAs?: string;
} & (
  | {
      readonly kind: "eq" | RangeOperator;
      /** From a cursor, a number or timestamp may be text, with digits that JavaScript would lose. */
      readonly value: Scalar;
    }
  | {
      readonly kind: "in" | MembershipOperator;
      /** Never empty, and no two are equal. */
      readonly values: readonly Scalar[];
    }
  /** For an array, some element matches. Only a backend with `searchesArrays` is asked that. */
  | { readonly kind: "match"; readonly pattern: TextPattern }
  /** `isNull` and `notNull` also apply to a `one`. */
  | { readonly kind: "isNull" | "notNull" | "isEmpty" }
  /** Some row of a `many` meets the condition. */
  | {
      readonly kind: "some";
      readonly condition: Condition;
      /**
       * What the backend's `keyLookup` has found, and so never set without one. The test is then
       * whether the row's foreign key is among these, for a `one` too, and `condition` asks nothing.
       */
      readonly keys?: readonly unknown[];
    }
  /** For the source's own predicate. */
  | { readonly kind: "custom"; readonly operator: Operator; readonly operand: Operand }
);

/** Literal text to look for. */
export interface TextPattern {
  readonly text: string;
  readonly at: "start" | "end" | "anywhere" | "whole";
  readonly ignoreCase: boolean;
  /**
   * Set for a term of a search. A forgiving one also ignores accents and the like, as `regexSource`
   * spells out. A backend that overlooks this finds only the term's own spelling.
   */
  readonly search?: "forgiving" | "exact";
}

export function test(node: Test): Condition {
  return Object.freeze(node);
}

export function nullTest(path: string, isNull: boolean): Condition {
  return test({ kind: isNull ? "isNull" : "notNull", path });
}

export function some(path: string, condition: Condition): Condition {
  return test({ kind: "some", path, condition });
}

export function and(conditions: readonly Condition[]): Condition {
  return group("and", conditions);
}

export function or(conditions: readonly Condition[]): Condition {
  return group("or", conditions);
}

export function not(condition: Condition): Condition {
  if (condition.kind === "not") return condition.condition;
  if (condition.kind === "isNull") return nullTest(condition.path, false);
  return Object.freeze({ kind: "not", condition });
}

function group(kind: "and" | "or", parts: readonly Condition[]): Condition {
  const conditions: Condition[] = [];
  for (const part of parts) conditions.push(...(part.kind === kind ? part.conditions : [part]));
  const only = conditions.length === 1 && conditions[0];
  return only || Object.freeze({ kind, conditions: Object.freeze(conditions) });
}

/** The parts that a condition ANDs, or else the condition itself. */
export function conjuncts(condition: Condition): readonly Condition[] {
  return condition.kind === "and" ? condition.conditions : [condition];
}

/** The paths that a condition tests of its own row: not those inside a `some`, nor one with `keys`. */
export function conditionPaths(condition: Condition): string[] {
  if ("keys" in condition) return [];
  if ("path" in condition) return [condition.path];
  if ("condition" in condition) return conditionPaths(condition.condition);
  return condition.conditions.flatMap(conditionPaths);
}

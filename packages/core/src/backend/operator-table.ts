import type { Scalar } from "../input/valid-input.js";
import type { Condition, TextPattern } from "../query/tree.js";

/**
 * How a backend says each kind of condition. `TTarget` is whatever it binds a path to, such as a
 * column, and `TResult` is its native condition.
 */
export interface OperatorTable<TTarget, TResult> {
  /** With no parts, matches every row. */
  and(parts: TResult[]): TResult;
  /** With no parts, matches no row. */
  or(parts: TResult[]): TResult;
  /** The exact complement, which includes the rows that `part` failed because of a null. */
  not(part: TResult): TResult;
  eq(target: TTarget, value: Scalar): TResult;
  gt(target: TTarget, value: Scalar): TResult;
  gte(target: TTarget, value: Scalar): TResult;
  lt(target: TTarget, value: Scalar): TResult;
  lte(target: TTarget, value: Scalar): TResult;
  /** Never given an empty list. */
  in(target: TTarget, values: readonly Scalar[]): TResult;
  match(target: TTarget, pattern: TextPattern): TResult;
  /** The target may be a relation, and so may that of `notNull`. */
  isNull(target: TTarget): TResult;
  notNull(target: TTarget): TResult;
}

export function compileCondition<TTarget, TResult>(
  root: Condition,
  table: OperatorTable<TTarget, TResult>,
  targetOf: (path: string) => TTarget,
): TResult {
  const compile = (condition: Condition): TResult => {
    switch (condition.kind) {
      case "and":
      case "or":
        return table[condition.kind](condition.conditions.map(compile));
      case "not":
        return table.not(compile(condition.condition));
      case "in":
        return table.in(targetOf(condition.path), condition.values);
      case "match":
        return table.match(targetOf(condition.path), condition.pattern);
      case "isNull":
      case "notNull":
        return table[condition.kind](targetOf(condition.path));
      default:
        return table[condition.kind](targetOf(condition.path), condition.value);
    }
  };
  return compile(root);
}

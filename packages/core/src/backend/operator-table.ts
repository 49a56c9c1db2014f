import type { Condition } from "./tree.js";

/**
 * How a backend says each kind of condition. `TResult` is its native condition, and `compile`
 * gives that of a part. {@link Condition} states what each kind means.
 */
export type OperatorTable<TResult> = {
  readonly [TKind in Condition["kind"]]: (
    condition: Condition & { readonly kind: TKind },
    compile: (part: Condition) => TResult,
  ) => TResult;
};

/** Turns a condition into a backend's native one, using the backend's operator table. */
export function compileCondition<TResult>(root: Condition, table: OperatorTable<TResult>): TResult {
  const compile = (condition: Condition): TResult => {
    // TypeScript cannot see that each condition goes to the entry of its own kind.
    const entry = table[condition.kind] as (given: Condition, parts: typeof compile) => TResult;
    return entry(condition, compile);
  };
  return compile(root);
}

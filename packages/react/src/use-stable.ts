import { toJson } from "@listwise/core/internal/data";
import { useMemo } from "react";

/** Keeps a value's identity while its JSON stays the same, so that options can be written inline. */
export function useStable<TValue>(value: TValue): TValue {
  // biome-ignore lint/correctness/useExhaustiveDependencies: the JSON stands for the value.
  return useMemo(() => value, [toJson(value)]);
}

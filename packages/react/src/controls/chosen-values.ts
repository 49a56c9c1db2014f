import { isSameValue } from "@listwise/core/internal/data";

/** A date or a bigint may come as a string, from a facet that was sent as plain JSON. */
export function toggleValue(chosen: readonly unknown[], value: unknown): unknown[] {
  const others = chosen.filter((it) => !isSameValue(it, value));
  return others.length < chosen.length ? others : [...chosen, value];
}

import { knownTotal, type ValidInput } from "@listwise/core/internal/request";

/**
 * `restFetcher` sends the total that it has from another page as `~total=42`, and `~total=null` for
 * no count. It is only a hint, so a wrong one is dropped.
 */
export function readKnownTotal(search: string): Pick<ValidInput, typeof knownTotal> {
  const text = new URLSearchParams(search).get(knownTotal) ?? "";
  if (text === "null") return { [knownTotal]: null };
  return /^\d{1,15}$/.test(text) ? { [knownTotal]: Number(text) } : {};
}

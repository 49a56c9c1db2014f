import { knownTotal, type ValidInput, withRows } from "@listwise/core/internal/request";

// `restFetcher` sends the total that it has from another page as `~total=42`, `~total=null` for no
// count, and `~rows=false` for no rows. These are only hints, so a wrong one is dropped.

export function isHint(key: string): boolean {
  return key === knownTotal || key === withRows;
}

export function readHints(search: string): Pick<ValidInput, typeof knownTotal | typeof withRows> {
  const params = new URLSearchParams(search);
  const total = params.get(knownTotal) ?? "";
  return {
    ...(total === "null" && { [knownTotal]: null }),
    ...(/^\d{1,15}$/.test(total) && { [knownTotal]: Number(total) }),
    ...(params.get(withRows) === "false" && { [withRows]: false }),
  };
}

import { useListSummary } from "@listwise/react";
import type { AnyGroup } from "@listwise/react/internal/ui";
import type { RequestState } from "../request-note.js";
import type { StateResult } from "../result.js";

export interface Groups extends RequestState {
  /** Undefined until the first have arrived. While others load, they are those of the filter before. */
  readonly groups: readonly AnyGroup[] | undefined;
  readonly isTruncated: boolean;
  readonly isSplitTruncated: boolean;
}

/** Fetches one field's groups, by an entry of `groups` that is known only at run time. */
export function useGroups(list: StateResult, entry: { readonly path: string } | undefined): Groups {
  const entries: readonly unknown[] = [entry];
  const { status, retry, ...found } = useListSummary(list, !!entry && { groups: entries });
  const path = entry?.path ?? "";
  return {
    groups: found.groups[path],
    isTruncated: found.truncatedGroups.includes(path),
    isSplitTruncated: found.truncatedSplits.includes(path),
    status,
    retry,
  };
}

import { useEffect } from "react";
import { withSafeEnd } from "../state/link-end.js";
import type { WholeState } from "../state/use-list-state.js";
import { useLatest } from "../use-latest.js";

/**
 * Replaces the paging parameters, if `paging` gives new ones such as `page=3`. The others stay as
 * they were written, so that what is wrong with them is still reported.
 */
export function useRecovery(
  { state: { "~params": params }, isTyping, model }: WholeState,
  paging: string | undefined,
): void {
  const latestParams = useLatest(params);
  const { text } = params;
  useEffect(() => {
    const params = latestParams.current;
    // Typing is about to return to the first page anyway.
    if (paging === undefined || isTyping || params.latest() !== text) return;
    const next = new URLSearchParams(text);
    for (const key of ["page", "offset", "cursor"]) next.delete(key);
    params.write(withSafeEnd(new URLSearchParams(`${next}&${paging}`), model), "replace");
  }, [paging, isTyping, text, model, latestParams]);
}

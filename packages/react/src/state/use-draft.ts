import { useEffect, useRef, useState } from "react";
import { useLatest } from "../use-latest.js";
import { type ListParams, paramsText, type WriteKind } from "./list-params.js";
import { useComposingControl } from "./use-composing-control.js";

/** A list's parameters, including typed text that is still waiting for the debounce. */
export interface DraftedParams extends Pick<ListParams, "text" | "latest"> {
  /** Writes at once, or after a pause if the change comes from typing in the named control. It also waits for an input method to finish. */
  write(params: URLSearchParams, typingIn: string | undefined, kind?: WriteKind): void;
}

interface Draft {
  readonly params: URLSearchParams;
  readonly control: string;
  /** The parameters that it was typed over, and their page. It is dropped if either changes. */
  readonly over: string;
  readonly page: string;
}

/**
 * nuqs can debounce too, but key by key, and its timers outlive the page: a search and its return
 * to the first page would be written apart, and perhaps to another page's URL.
 */
export function useDraft(params: ListParams, delay: number): DraftedParams {
  const [draft, setDraft] = useState<Draft>();
  if (draft && draft.over !== params.text) setDraft(undefined);
  const latestDraft = useLatest(draft);
  const latestParams = useLatest(params);
  const lastTyped = useRef<Draft>(undefined);
  const composing = useComposingControl();

  useEffect(() => {
    if (!draft) return;
    // It goes off again for as long as an input method is composing.
    const timer = setInterval(() => {
      const params = latestParams.current;
      if (latestDraft.current !== draft || composing.current?.isConnected) return;
      clearInterval(timer);
      setDraft(undefined);
      if (params.page() !== draft.page) return;
      // Typing in one control adds one history entry, however often it pauses.
      const last = lastTyped.current;
      const goesOn = last?.control === draft.control && paramsText(last.params) === draft.over;
      params.write(draft.params, goesOn ? "replace" : undefined);
      lastTyped.current = draft;
    }, delay);
    return () => clearInterval(timer);
  }, [draft, delay, latestDraft, latestParams, composing]);

  const laidOver = (text: string, draft: Draft | undefined) =>
    draft?.over === text ? paramsText(draft.params) : text;
  return {
    text: laidOver(params.text, draft),
    latest: () => laidOver(params.latest(), latestDraft.current),
    write(next, typingIn, kind) {
      const control = typingIn ?? (composing.current?.isConnected && "search");
      const over = params.latest();
      // Writing what is already there would still add a step to the history.
      const isNew = paramsText(next) !== over;
      latestDraft.current =
        control && isNew ? { params: next, control, over, page: params.page() } : undefined;
      setDraft(latestDraft.current);
      if (control || !isNew) return;
      lastTyped.current = undefined;
      params.write(next, kind);
    },
  };
}

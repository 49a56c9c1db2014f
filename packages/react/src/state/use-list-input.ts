import type { ListIssue } from "@listwise/core";
import type { ValidInput } from "@listwise/core/internal/request";
import { useCallback, useMemo, useState } from "react";
import { useLatest } from "../use-latest.js";
import type { ListParams } from "./list-params.js";
import type { Screen } from "./screen.js";
import { useDraft } from "./use-draft.js";

/** Merges changes into the latest input. Changes that are not valid are reported, and not made. */
export type Update = (
  changesTo: (latest: ValidInput) => object,
  options?: {
    /** The control that is being typed in, if the change is to wait for a pause. */
    readonly typingIn?: string | undefined;
    /** Whether the controls show the change even if it is refused. */
    readonly keepsText?: boolean;
    /** Whether the change adds no step to the history. */
    readonly replaces?: boolean;
  },
) => void;

export interface ListInputState {
  /** What the controls show, which includes what is still being typed. */
  readonly shown: ValidInput;
  /** What the parameters hold, and so what is fetched. */
  readonly settled: ValidInput;
  readonly isTyping: boolean;
  readonly issues: readonly ListIssue[];
  readonly update: Update;
}

/** State from the last change that the URL cannot hold. It is dropped when the parameters change. */
interface Refusal {
  readonly over: string;
  readonly issues: readonly ListIssue[];
  /** A refused filter that is still being typed, such as "2." on the way to "2.99". */
  readonly typed: object | undefined;
}

/** A search as it was typed, with its last space. It lasts while the input's search is `valid`. */
interface TypedSearch {
  readonly text: string;
  readonly valid: string | undefined;
}

export function useListInput(screen: Screen, params: ListParams, delay: number): ListInputState {
  const draft = useDraft(params, delay);
  const settled = useMemo(() => screen.read(params.text), [screen, params.text]);
  const { input, issues } = useMemo(
    () => (draft.text === params.text ? settled : screen.read(draft.text)),
    [screen, draft.text, params.text, settled],
  );

  const [refusal, setRefusal] = useState<Refusal>();
  if (refusal && refusal.over !== draft.text) setRefusal(undefined);
  const [typed, setTyped] = useState<TypedSearch>();
  if (typed && typed.valid !== input.search) setTyped(undefined);

  const latest = useLatest({ screen, draft });
  const update = useCallback<Update>(
    (changesTo, { typingIn, keepsText, replaces } = {}) => {
      const { screen, draft } = latest.current;
      const over = draft.latest();
      const current = screen.read(over).input;
      const changes = changesTo(current);
      const next = screen.change(current, changes);
      const isValid = next.issues.length === 0;
      const typed = keepsText ? changes : undefined;
      setRefusal(isValid ? undefined : { over, issues: next.issues, typed });
      if ("search" in changes) {
        const { search: text } = changes;
        const valid = (isValid ? next.input : current).search;
        setTyped(typeof text === "string" && text !== "" ? { text, valid } : undefined);
      }
      const isPaging = /^(page|offset|cursor)$/.test(Object.keys(changes).join());
      const kind = replaces ? "replace" : isPaging ? "paging" : undefined;
      if (isValid) draft.write(screen.write(next.input), typingIn, kind);
    },
    [latest],
  );

  return {
    shown: useMemo(
      () =>
        typed || refusal?.typed
          ? { ...input, ...refusal?.typed, ...(typed && { search: typed.text }) }
          : input,
      [input, typed, refusal?.typed],
    ),
    settled: settled.input,
    isTyping: draft.text !== params.text,
    issues: refusal?.issues ?? issues,
    update,
  };
}

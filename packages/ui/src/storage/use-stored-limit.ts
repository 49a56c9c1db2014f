import { useRef } from "react";
import { getModel, type StateResult } from "../result.js";
import { useBeforePaint } from "../use-before-paint.js";
import type { StoredSettings } from "./use-settings.js";

/** Gives the list the user's page size as it opens, unless its link names a size or a later page. */
export function useStoredLimit(list: StateResult, { settings, status }: StoredSettings): void {
  const isDone = useRef(false);
  useBeforePaint(() => {
    if (isDone.current || status === "loading") return;
    isDone.current = true;
    const { limit } = settings;
    const params = new URLSearchParams(list["~params"].text);
    const hasPaging = ["limit", "page", "offset", "cursor"].some((key) => params.has(key));
    // A change would also clear what is wrong with the link, before the user has read it.
    const isWrong = list.issues.some(({ code }) => code !== "required");
    if (!limit || hasPaging || isWrong || limit > getModel(list).limit.max) return;
    list["~update"](() => ({ limit }), { replaces: true });
  });
}

import { toJson } from "@listwise/core/internal/data";
import { isInfinite } from "@listwise/react/internal/ui";
import { useEffect, useRef } from "react";
import type { QueryResult } from "../result.js";
import { useBeforePaint } from "../use-before-paint.js";
import { sharedPlaceOf } from "./change-limit.js";
import {
  findPlace,
  type Place,
  readPlace,
  scrollToPlace,
  storePlace,
  toPlaceKey,
} from "./place.js";

/** In milliseconds after the last scrolling. */
const storeDelay = 100;

/** Shows a new request from its top, and one that the user comes back to where they left it. */
export function usePlace(list: QueryResult, scroller: HTMLElement | null): void {
  const request = toJson(list["~fetch"]?.(list.request).queryKey ?? list.request);
  const shared = sharedPlaceOf(list["~update"]);
  const wanted = useRef<Place>(undefined);
  /** How many rows are loaded. 0 while they are those of another request. */
  const loaded = useRef(0);
  const hasShown = useRef(false);

  useBeforePaint(() => {
    if (!scroller) return;
    wanted.current = shared.next ?? readPlace(toPlaceKey(request));
    shared.next = undefined;
    const isFirst = !hasShown.current;
    hasShown.current = true;
    if (wanted.current) return;
    scroller.scrollTop = 0;
    // Cards may scroll with the page, so their pager is far below their top.
    if (!isFirst && scroller.matches("[data-cards]") && scroller.getBoundingClientRect().top < 0)
      scroller.scrollIntoView({ behavior: "instant" });
  }, [scroller, request, shared]);

  useBeforePaint(() => {
    const { items, query } = list;
    loaded.current = list.isUpdating ? 0 : items.length;
    const place = wanted.current;
    if (!scroller || !place || loaded.current === 0) return;
    if (isInfinite(list) && items.length < place.loaded && list.hasNext && !query.isError) {
      if (!query.isFetching) list.next();
      return;
    }
    wanted.current = undefined;
    scrollToPlace(scroller, place);
  });

  useEffect(() => {
    if (!scroller) return;
    shared.find = () => findPlace(scroller, loaded.current);
    let timer: ReturnType<typeof setTimeout> | undefined;
    const store = () => {
      clearTimeout(timer);
      const place = loaded.current > 0 && !wanted.current && findPlace(scroller, loaded.current);
      if (place) storePlace(toPlaceKey(request), place);
    };
    const storeLater = ({ target }: Event) => {
      if (target !== scroller && target !== document) return;
      clearTimeout(timer);
      timer = setTimeout(store, storeDelay);
    };
    const options = { capture: true, passive: true };
    addEventListener("scroll", storeLater, options);
    // A click may leave the page before the delay is over.
    scroller.addEventListener("click", store, options);
    return () => {
      shared.find = undefined;
      removeEventListener("scroll", storeLater, options);
      scroller.removeEventListener("click", store, options);
      clearTimeout(timer);
    };
  }, [scroller, request, shared]);
}

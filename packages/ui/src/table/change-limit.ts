import { memoize } from "@listwise/core/internal/data";
import type { QueryResult } from "../result.js";
import type { Place } from "./place.js";

interface SharedPlace {
  /** Set by the list's table. */
  find?: (() => Place | undefined) | undefined;
  /** Where the table is to go when the request changes next. */
  next?: Place | undefined;
}

/** Joins a list's pager and its table, which are parts of their own. */
export const sharedPlaceOf: (update: QueryResult["~update"]) => SharedPlace = memoize(() => ({}));

/** Changes the page size, and keeps the first row in view where it is. */
export function changeLimit(list: QueryResult, limit: number): void {
  const shared = sharedPlaceOf(list["~update"]);
  const place = shared.find?.();
  const { offset } = list.query.data ?? {};
  const position = (offset ?? 0) + (place?.row ?? 0);
  const row = offset === undefined ? Math.min(position, limit - 1) : position % limit;
  shared.next = place && { ...place, row, loaded: 0 };
  list["~update"](({ cursor }) =>
    offset === undefined ? { limit, cursor } : { limit, page: Math.floor(position / limit) + 1 },
  );
}

import { toJson } from "@listwise/core/internal/data";
import { useState } from "react";
import type { QueryResult } from "../result.js";
import type { Sections } from "./use-sections.js";

/** The list with the rows of its open sections in place of its page, for the selection. */
export function useShownRows(list: QueryResult, sections: Sections | undefined): QueryResult {
  const open = sections?.all?.filter(({ rows }) => rows) ?? [];
  const items = [...new Set(open.flatMap(({ rows }) => rows?.items ?? []))];
  // The selection takes another object for another answer.
  const [data, setData] = useState({ items, offset: 0 });
  if (items.length !== data.items.length || items.some((item, at) => item !== data.items[at]))
    setData({ items, offset: 0 });
  if (!sections) return list;
  return {
    ...list,
    items,
    hasNext:
      !sections.all?.every(({ rows }) => rows?.status === "done" && !rows.hasNext) ||
      sections.isTruncated,
    hasPrevious: false,
    isUpdating:
      list.isUpdating || sections.status === "loading" || open.some(({ rows }) => rows?.isUpdating),
    // Closing a section is then like leaving a page: its ticked rows stay selected.
    request: { ...list.request, "~open": toJson(open.map(({ key, rows }) => [key, rows?.status])) },
    query: { ...list.query, data },
  };
}

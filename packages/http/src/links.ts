import type { CappedTotal, CursorPage, Page } from "@listwise/core";
import type { Model } from "@listwise/core/internal/contract";
import { readKey, type ValidInput } from "@listwise/core/internal/request";
import { isHint } from "./hints.js";
import { filterQueryString } from "./query-string.js";

/** A page of either kind. It may have other members too, which are sent with it. */
export interface LinkedPage
  extends Partial<Omit<Page<never> & CursorPage<never> & CappedTotal, "items">> {
  readonly items: readonly unknown[];
  readonly totalMargin?: number | undefined;
}

interface Context {
  readonly url: URL;
  readonly origin: string | undefined;
  readonly input: ValidInput;
  readonly model: Model;
}

/** Each relation's paging parameter. An empty one is the first page. */
type Targets = Record<"next" | "prev" | "first" | "last", string | false | null | undefined>;

export const pagingKeys: readonly string[] = ["page", "offset", "cursor"];

/** nginx answers 502 if a response's headers pass 4 kB, and each link repeats the whole query. */
const longestHeader = 3_000;

/** An RFC 8288 header. Its links say all that the request said, but for the paging. */
export function linkHeader(page: LinkedPage, context: Context): string {
  const { url, origin = url.origin, model } = context;
  const kept = filterQueryString(
    url.search,
    (key) => !isHint(key) && !pagingKeys.includes(readKey(key)),
  );
  // With no origin before it, a path that starts with two slashes would name another host.
  const base =
    origin.replace(/\/$/, "") + (origin ? url.pathname : url.pathname.replace(/^\/\//, "/.//"));
  const targets =
    model.pagination === "cursor" ? cursorTargets(page) : offsetTargets(page, context);

  let header = "";
  for (const [relation, paging] of Object.entries(targets)) {
    if (typeof paging !== "string") continue;
    const query = [...kept, paging].filter(Boolean).join("&");
    // Many parsers split the header at these, brackets or not.
    const address = (query ? `${base}?${query}` : base).replace(/[,;]/g, encodeURIComponent);
    const longer = `${header && `${header}, `}<${address}>; rel="${relation}"`;
    // Without `next`, a client would take this page for the last.
    if (relation === "next" || longer.length <= longestHeader) header = longer;
  }
  return header;
}

function cursorTargets({ nextCursor, prevCursor }: LinkedPage): Targets {
  return {
    next: nextCursor && `cursor=${encodeURIComponent(nextCursor)}`,
    prev: prevCursor && `cursor=${encodeURIComponent(prevCursor)}`,
    first: "",
    last: false,
  };
}

function offsetTargets(page: LinkedPage, { input, model }: Context): Targets {
  const { limit = input.limit, offset = 0, pages, totalCapped, hasNext, hasPrevious } = page;
  const at = (start: number) => {
    if (start <= 0) return "";
    const isPage = input.offset === undefined && start % limit === 0;
    return isPage ? `page=${start / limit + 1}` : `offset=${start}`;
  };
  const lastStart =
    pages === undefined || totalCapped || page.totalMargin ? undefined : (pages - 1) * limit;
  return {
    next: hasNext && at(offset + limit),
    // From past the end, it leads back to where the rows are.
    prev: hasPrevious && at(Math.min(offset - limit, lastStart ?? offset)),
    first: "",
    last: lastStart !== undefined && lastStart <= model.limits.offset && at(lastStart),
  };
}

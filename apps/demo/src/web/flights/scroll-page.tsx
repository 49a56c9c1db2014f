import { useInfiniteListQuery } from "@listwise/react";
import { type ReactNode, useEffect, useRef } from "react";
import { flightFeed } from "../../contract.js";
import { trpc } from "../api.js";
import { formatNumber } from "../format.js";
import { FlightExplorer } from "./flight-explorer.js";
import { flightSummaries } from "./flight-filters.js";
import { FlightTable } from "./flight-table.js";

export function ScrollPage(): ReactNode {
  const list = useInfiniteListQuery(trpc.feed, flightFeed, flightSummaries);
  const { query, items, hasNext, next } = list;

  // biome-ignore lint/correctness/useExhaustiveDependencies: another request is read from its top.
  useEffect(() => void scrollTo(0, 0), [list.request]);

  const end = useRef<HTMLDivElement>(null);
  // After a failure, it is for the user to try again.
  const isReady = hasNext && !query.isFetching && !query.isError;
  useEffect(() => {
    if (!isReady || !end.current) return;
    const observer = new IntersectionObserver((seen) => seen.at(-1)?.isIntersecting && next(), {
      rootMargin: "600px",
    });
    observer.observe(end.current);
    return () => observer.disconnect();
  }, [isReady, next]);

  return (
    <FlightExplorer list={list} trace={query.data?.pages.at(-1)?.trace}>
      <FlightTable list={list} />
      {items.length > 0 && (
        <div className="pager" ref={end}>
          {query.isFetchNextPageError ? (
            <span role="alert">The next flights could not be loaded.</span>
          ) : (
            `${formatNumber(items.length)} of ${formatNumber(list.total)} shown`
          )}
          {hasNext && (
            <button type="button" className="button" onClick={next}>
              {query.isFetchingNextPage ? "Loading…" : "Load more"}
            </button>
          )}
        </div>
      )}
    </FlightExplorer>
  );
}

import type { ListQueryResult } from "@listwise/react";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { flightList } from "../../contract.js";
import { trpc } from "../api.js";
import { FacetFilter } from "../list/facet-filter.js";

interface AirportFilterProps {
  legend: string;
  end: "origin" | "destination";
  list: Pick<ListQueryResult<typeof flightList>, "input" | "request" | "facets" | "setFilter">;
}

/** The airports by name. Its search asks the server for that one facet, and leaves the rows as they are. */
export function AirportFilter({ legend, end, list }: AirportFilterProps): ReactNode {
  const path = `${end}.code` as const;
  const [text, setText] = useState("");
  const isSearching = text.trim() !== "";
  const { filter, search, timeZone } = list.request;
  const found = useQuery(
    trpc.flights.queryOptions(
      { filter, search, timeZone, limit: 1, facets: [{ path, search: text }] },
      { enabled: isSearching, placeholderData: keepPreviousData, trpc: { abortOnUnmount: true } },
    ),
  );
  return (
    <FacetFilter
      legend={legend}
      facet={((isSearching && found.data?.facets) || list.facets)[path]}
      conditions={list.input.filter[end]?.code}
      onChange={(chosen) => list.setFilter(path, { in: chosen })}
    >
      <div className="field find">
        <input
          type="search"
          aria-label={`Find the ${end}`}
          placeholder="Find an airport"
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
        {isSearching && found.isError && <span role="alert">{found.error.message}</span>}
      </div>
    </FacetFilter>
  );
}

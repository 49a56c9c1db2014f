import type { ListQueryResult } from "@listwise/react";
import type { ReactNode } from "react";
import type { flightList } from "../../contract.js";
import { FacetFilter } from "../list/facet-filter.js";
import { DayRange, NumberRange } from "../list/range-filters.js";

export const flightFacets = ["status", "origin.code", "destination.code"] as const;

export interface FlightFiltersProps {
  list: Pick<ListQueryResult<typeof flightList>, "input" | "facets" | "setFilter">;
}

const typing = { debounce: true };

export function FlightFilters({
  list: { input, facets, setFilter },
}: FlightFiltersProps): ReactNode {
  const { status, origin, destination, delay, distance, date } = input.filter;
  return (
    <>
      <FacetFilter
        legend="Status"
        names={{ early: "Early", "on-time": "On time", late: "Late" }}
        facet={facets.status}
        conditions={status}
        onChange={(chosen) => setFilter("status", { in: chosen })}
      />
      <FacetFilter
        legend="Origin"
        facet={facets["origin.code"]}
        conditions={origin?.code}
        onChange={(chosen) => setFilter("origin.code", { in: chosen })}
      />
      <FacetFilter
        legend="Destination"
        facet={facets["destination.code"]}
        conditions={destination?.code}
        onChange={(chosen) => setFilter("destination.code", { in: chosen })}
      />
      <NumberRange
        legend="Delay, in minutes"
        range={delay}
        onChange={(end) => setFilter("delay", { ...delay, ...end }, typing)}
      />
      <NumberRange
        legend="Distance, in miles"
        range={distance}
        onChange={(end) => setFilter("distance", { ...distance, ...end }, typing)}
      />
      <DayRange
        legend="Date"
        min="2001-01-01"
        max="2001-03-31"
        range={date}
        onChange={(end) => setFilter("date", { ...date, ...end }, typing)}
      />
    </>
  );
}

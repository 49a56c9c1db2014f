import type { ListQueryResult } from "@listwise/react";
import type { ReactNode } from "react";
import type { flightList } from "../../contract.js";
import { FacetFilter } from "../list/facet-filter.js";
import { DayRange, NumberRange } from "../list/range-filters.js";
import { AirportFilter } from "./airport-filter.js";

/** What both views ask for besides the rows. */
export const flightSummaries = {
  facets: ["status", "origin.code", "destination.code"],
  stats: ["delay", "distance"],
} as const;

export interface FlightFiltersProps {
  list: Pick<ListQueryResult<typeof flightList>, "input" | "request" | "facets" | "setFilter">;
}

const typing = { debounce: true };

export function FlightFilters({ list }: FlightFiltersProps): ReactNode {
  const { input, facets, setFilter } = list;
  const { status, delay, distance, date } = input.filter;
  return (
    <>
      <FacetFilter
        legend="Status"
        names={{ early: "Early", "on-time": "On time", late: "Late" }}
        facet={facets.status}
        conditions={status}
        onChange={(chosen) => setFilter("status", { in: chosen })}
      />
      <AirportFilter legend="Origin" end="origin" list={list} />
      <AirportFilter legend="Destination" end="destination" list={list} />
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

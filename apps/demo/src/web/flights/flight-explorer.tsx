import type { ListQueryResult } from "@listwise/react";
import type { ComponentProps, ReactNode } from "react";
import { NavLink } from "react-router";
import { flightList } from "../../contract.js";
import { formatNumber } from "../format.js";
import { Icon } from "../icon.js";
import { Explorer } from "../list/explorer.js";
import { FlightFilters, type FlightFiltersProps } from "./flight-filters.js";

type Frame = ComponentProps<typeof Explorer>;

interface FlightExplorerProps extends Pick<Frame, "trace" | "children"> {
  list: Frame["list"] &
    FlightFiltersProps["list"] &
    Pick<ListQueryResult<typeof flightList>, "stats">;
}

const labels = {
  date: "Date",
  status: "Status",
  delay: "Delay",
  distance: "Distance",
  "origin.code": "Origin",
  "destination.code": "Destination",
};

/** All that the table and the scrolling view have in common. */
export function FlightExplorer({ list, ...frame }: FlightExplorerProps): ReactNode {
  // The two views page differently, so only what chooses and orders the rows is carried over.
  const { filter, search, sort, timeZone } = list.request;
  const query = flightList.toSearchParams({ filter, search, sort, timeZone }).toString();
  return (
    <Explorer
      {...frame}
      title="Flights"
      intro="US domestic flights, January to March 2001."
      noun="flight"
      searchHint="Search by city or airport code"
      list={list}
      fields={flightList.fields}
      labels={labels}
      summary={<FlightStats stats={list.stats} />}
      filters={<FlightFilters list={list} />}
      actions={
        <>
          <nav className="segments" aria-label="Views">
            <NavLink to={{ pathname: "/", search: query }}>Pages</NavLink>
            <NavLink to={{ pathname: "/scroll", search: query }}>Scroll</NavLink>
          </nav>
          <a className="button" href={`/flights.csv?${query}`} download>
            <Icon name="download" />
            Download CSV
          </a>
        </>
      }
    />
  );
}

function FlightStats({
  stats: { delay, distance },
}: Pick<FlightExplorerProps["list"], "stats">): ReactNode {
  if (delay?.avg == null || !distance) return null;
  return (
    <dl className="stats">
      <div>
        <dt>Average delay</dt>
        <dd>{delay.avg.toFixed(1)} min</dd>
      </div>
      <div>
        <dt>Total miles</dt>
        <dd>{formatNumber(distance.sum)}</dd>
      </div>
    </dl>
  );
}

import type { ListItem } from "@listwise/core";
import { useListQuery } from "@listwise/react";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { airportList, flightList } from "../../contract.js";
import { trpc } from "../api.js";
import { formatCount, formatNumber } from "../format.js";
import { type Column, DataTable } from "../list/data-table.js";
import { Explorer } from "../list/explorer.js";
import { FacetFilter } from "../list/facet-filter.js";
import { Pager } from "../list/pager.js";
import { DepartureFilter } from "./departure-filter.js";

type Airport = ListItem<typeof airportList>;

const columns: Column<Airport, keyof Airport>[] = [
  { path: "code", label: "Code", className: "short", cell: ({ code }) => <b>{code}</b> },
  { path: "name", label: "Airport", className: "long", cell: ({ name }) => name },
  { path: "city", label: "City", className: "wide", cell: ({ city }) => city },
  { path: "state", label: "State", className: "short", cell: ({ state }) => state },
  {
    path: "departureCount",
    label: "Flights",
    className: "number",
    cell: ({ code, departureCount }) => (
      <Link
        to={`/?${flightList.toSearchParams({ filter: { origin: { code } } })}`}
        aria-label={`${formatCount(departureCount, "flight")} from ${code}`}
      >
        {formatNumber(departureCount)}
      </Link>
    ),
  },
];

const labels = { state: "State", "departures.delay": "delay", "departures.distance": "distance" };

export function AirportsPage(): ReactNode {
  const list = useListQuery(trpc.airports, airportList, { facets: ["state"] });
  return (
    <Explorer
      title="Airports"
      intro="Find airports by the flights that leave from them."
      noun="airport"
      searchHint="Search by name, city or code"
      list={list}
      fields={airportList.fields}
      labels={labels}
      trace={list.query.data?.trace}
      filters={
        <>
          <DepartureFilter list={list} />
          <FacetFilter
            legend="State"
            facet={list.facets.state}
            conditions={list.input.filter.state}
            onChange={(chosen) => list.setFilter("state", { in: chosen })}
          />
        </>
      }
    >
      <DataTable caption="Airports" columns={columns} keyOf={({ code }) => code} list={list} />
      <Pager list={list} />
    </Explorer>
  );
}

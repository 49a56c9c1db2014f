import { useListQuery } from "@listwise/react";
import { ListScreen } from "@listwise/ui";
import type { ComponentProps, ReactNode } from "react";
import { Link } from "react-router";
import { airportList, flightList } from "../contract.js";
import { trpc } from "./api.js";
import { Page } from "./page.js";

const RouterLink = ({ href = "", ...props }: ComponentProps<"a">) => <Link to={href} {...props} />;

export function AirportsPage(): ReactNode {
  const list = useListQuery(trpc.airports, airportList);
  // A departure has a flight's own fields, so the link shows the flights that found the airport.
  const found = list.input.filter.departures?.some;
  return (
    <Page
      title="Airports"
      intro="Find airports by the flights that leave from them."
      trace={list.query.data?.trace}
    >
      <ListScreen
        list={list}
        label="Airports"
        storageKey="airports"
        labels={{
          departureCount: "Flights",
          "departures.delay": "Departure delay",
          "departures.distance": "Departure distance",
        }}
        filters={["state", "departures.delay", "departures.distance"]}
        columns={[
          { path: "code", width: 5, pinned: true },
          { path: "name", width: 18 },
          "city",
          { path: "state", width: 5 },
          "departureCount",
          { path: "averageDelay", format: { maximumFractionDigits: 1, minimumFractionDigits: 1 } },
          "lastDeparture",
        ]}
        rowHref={({ code }) =>
          `/?${flightList.toSearchParams({ filter: { ...found, origin: { code } } })}`
        }
        linkComponent={RouterLink}
      />
    </Page>
  );
}

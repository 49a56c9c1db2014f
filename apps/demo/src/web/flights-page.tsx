import {
  type InfiniteListQueryResult,
  type ListQueryResult,
  useInfiniteListQuery,
  useListQuery,
} from "@listwise/react";
import { type ListColumn, ListHighlight, ListScreen, type ListTab } from "@listwise/ui";
import { ListChart } from "@listwise/ui/chart";
import type { ReactNode } from "react";
import { NavLink } from "react-router";
import { flightFeed, flightList } from "../contract.js";
import type { Trace } from "../server/stores/store.js";
import { trpc } from "./api.js";
import { type Flight, FlightDetail } from "./flight-detail.js";
import { Page } from "./page.js";

// These call the hook themselves, because the query panel reads its result. `ListView` does both.

export function TablePage(): ReactNode {
  const list = useListQuery(trpc.flights, flightList);
  return <Flights list={list} trace={list.query.data?.trace} />;
}

export function ScrollPage(): ReactNode {
  const list = useInfiniteListQuery(trpc.feed, flightFeed);
  return <Flights list={list} trace={list.query.data?.pages.at(-1)?.trace} />;
}

type Result = ListQueryResult<typeof flightList> | InfiniteListQueryResult<typeof flightFeed>;

function Flights({ list, trace }: { list: Result; trace: Trace | undefined }): ReactNode {
  // The two views page differently, so only what chooses and orders the rows is carried over.
  const { filter, search, sort, timeZone } = list.input;
  const query = flightList.toSearchParams({ filter, search, sort, timeZone }).toString();
  return (
    <Page
      title="Flights"
      intro="US domestic flights, January to March 2001."
      trace={trace}
      views={
        <nav className="views" aria-label="Paging">
          <NavLink to={{ pathname: "/", search: query }}>Pages</NavLink>
          <NavLink to={{ pathname: "/scroll", search: query }}>Scroll</NavLink>
        </nav>
      }
    >
      <ListScreen<typeof flightList | typeof flightFeed, Flight>
        list={list}
        label="Flights"
        labels={{ "origin.code": "Origin", "destination.code": "Destination" }}
        messages={{ searchPlaceholder: "Search by city or code" }}
        columns={listColumns(list.request.search)}
        exportUrl="/flights.csv"
        storageKey="flights"
        views={views}
        viewCounts
        header={
          // The unfiltered quarter has too many days for the automatic step, which would be a week.
          <ListChart<typeof flightList | typeof flightFeed>
            list={list}
            path="date"
            every={filter.date ? "auto" : "day"}
            split="status"
            colors={statusColors}
            label="Flights"
          />
        }
        detail={(flight) => <FlightDetail flight={flight} />}
      />
    </Page>
  );
}

const statusColors = { early: "green", "on-time": "blue", late: "red" } as const;

const views: ListTab<typeof flightList>[] = [
  { name: "Late", input: { filter: { status: { in: ["late"] } }, sort: ["-delay"] } },
  { name: "Long haul", input: { filter: { distance: { gte: 2000 } } } },
  { name: "By origin", groupBy: "origin.code" },
];

function listColumns(search: string | undefined): ListColumn<typeof flightList>[] {
  const showAirport = ({ code, name, city }: Flight["origin"]) => (
    <span title={name}>
      <b>
        <ListHighlight text={code} search={search} />
      </b>{" "}
      <span className="muted">
        <ListHighlight text={city ?? ""} search={search} />
      </span>
    </span>
  );
  return [
    { path: "id", hidden: true },
    "date",
    { path: "origin.code", cell: ({ origin }) => showAirport(origin) },
    { path: "destination.code", cell: ({ destination }) => showAirport(destination) },
    { path: "status", colors: statusColors },
    {
      path: "distance",
      width: 9,
      format: { style: "unit", unit: "mile", maximumFractionDigits: 0 },
      stats: ["sum"],
    },
    {
      path: "delay",
      width: 8,
      format: { style: "unit", unit: "minute", maximumFractionDigits: 1 },
      stats: ["avg"],
    },
  ];
}

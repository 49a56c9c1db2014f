import type { ListItem } from "@listwise/core";
import type { ComponentProps, ReactNode } from "react";
import type { flightList } from "../../contract.js";
import { formatDay, formatNumber, formatTime } from "../format.js";
import { type Column, DataTable } from "../list/data-table.js";

type Flight = ListItem<typeof flightList>;
type Path = "date" | "origin.code" | "destination.code" | "distance" | "delay";

const columns: Column<Flight, Path>[] = [
  {
    path: "date",
    label: "Date",
    className: "date",
    cell: ({ date }) => (
      <>
        {formatDay(date)} <span className="muted">{formatTime(date)}</span>
      </>
    ),
  },
  { path: "origin.code", label: "From", cell: ({ origin }) => <Airport {...origin} /> },
  {
    path: "destination.code",
    label: "To",
    cell: ({ destination }) => <Airport {...destination} />,
  },
  {
    path: "distance",
    label: "Miles",
    className: "number",
    cell: ({ distance }) => formatNumber(distance),
  },
  {
    path: "delay",
    label: "Delay",
    className: "number",
    cell: ({ delay, status }) => (
      <span className={`badge ${status}`}>{delay > 0 ? `+${delay}` : delay} min</span>
    ),
  },
];

export function FlightTable({
  list,
}: Pick<ComponentProps<typeof DataTable<Flight, Path>>, "list">): ReactNode {
  return <DataTable caption="Flights" columns={columns} keyOf={({ id }) => id} list={list} />;
}

function Airport({ code, name, city }: Flight["origin"]): ReactNode {
  return (
    <span title={name}>
      <b>{code}</b> <span className="muted wide">{city}</span>
    </span>
  );
}

import type { ReactNode } from "react";
import type { Flights } from "./api.js";

type Flight = Flights["items"][number];

const columns = [
  { path: "date", label: "Date", className: undefined },
  { path: "origin.code", label: "Origin", className: undefined },
  { path: "destination.code", label: "Destination", className: undefined },
  { path: "distance", label: "Distance", className: "number" },
  { path: "delay", label: "Delay", className: "number" },
] as const;

const dateFormat = new Intl.DateTimeFormat("en-GB", {
  dateStyle: "medium",
  timeStyle: "short",
  timeZone: "UTC",
});

export function FlightTable({ flights }: { flights: Flights }): ReactNode {
  const [sort] = flights.input.sort;
  return (
    <div className="scroller">
      <table aria-busy={flights.query.isFetching}>
        <thead>
          <tr>
            {columns.map(({ path, label, className }) => (
              <th
                key={path}
                scope="col"
                className={className}
                aria-sort={
                  sort === path ? "ascending" : sort === `-${path}` ? "descending" : undefined
                }
              >
                <button type="button" onClick={() => flights.toggleSort(path)}>
                  {label}
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {flights.items.map(({ id, date, origin, destination, distance, delay }) => (
            <tr key={id} data-id={id}>
              <td>{dateFormat.format(date)}</td>
              <AirportCell airport={origin} />
              <AirportCell airport={destination} />
              <td className="number">{distance.toLocaleString("en")} mi</td>
              <td className={delay >= 15 ? "number late" : "number"}>{delay} min</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function AirportCell({
  airport: { code, name, city, state },
}: {
  airport: Flight["origin"];
}): ReactNode {
  return (
    <td title={name}>
      <b>{code}</b> <span className="place">{city ? `${city}, ${state}` : name}</span>
    </td>
  );
}

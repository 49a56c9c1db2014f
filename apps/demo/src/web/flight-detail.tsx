import type { ListItem } from "@listwise/core";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { flightList } from "../contract.js";

export type Flight = ListItem<typeof flightList>;

/** What the side panel shows of a flight. */
export function FlightDetail({ flight }: { flight: Flight }): ReactNode {
  const { id, origin, destination, delay, distance } = flight;
  const route = { origin: { code: origin.code }, destination: { code: destination.code } };
  return (
    <div className="flight">
      <div className="route">
        {Object.entries({ origin, destination }).map(([end, { code, name, city, state }]) => (
          <p key={end} className={end}>
            <b>{code}</b>
            {[city, state].filter(Boolean).join(", ")}
            <span className="muted">{name}</span>
          </p>
        ))}
      </div>
      <dl>
        <dt>Arrival</dt>
        <dd>
          {delay === 0
            ? "On the minute"
            : `${Math.abs(delay)} min ${delay < 0 ? "ahead of" : "behind"} schedule`}
        </dd>
        <dt>Distance</dt>
        <dd>{distance.toLocaleString()} mi</dd>
        <dt>Record</dt>
        <dd>{id}</dd>
      </dl>
      <Link to={{ search: `${flightList.toSearchParams({ filter: route })}` }}>
        All flights on this route
      </Link>
    </div>
  );
}

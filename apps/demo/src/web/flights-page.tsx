import { useListQuery } from "@listwise/react";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { flightList } from "../contract.js";
import { trpc } from "./api.js";
import { Filters } from "./filters.js";
import { FlightTable } from "./flight-table.js";
import { Pager } from "./pager.js";

export function FlightsPage(): ReactNode {
  const flights = useListQuery(trpc.flights, flightList);
  const engine = useQuery(trpc.engine.queryOptions()).data;
  const problems = [...new Set(flights.issues.map((issue) => issue.message))];

  return (
    <main>
      <header>
        <div>
          <h1>Flights</h1>
          <p>US flights from January to March 2001. The address bar holds all that you choose.</p>
        </div>
        <span className="badge">Listwise{engine && ` on ${engine}`}</span>
      </header>

      <Filters flights={flights} />

      {problems.length > 0 && (
        <div role="alert" className="notice">
          <strong>Not applied:</strong>
          {problems.map((message) => (
            <p key={message}>{message}</p>
          ))}
        </div>
      )}
      {flights.query.error && (
        <div role="alert" className="notice">
          <p>Could not load the flights. {flights.query.error.message}</p>
          <button type="button" onClick={() => flights.query.refetch()}>
            Try again
          </button>
        </div>
      )}

      <section className="card" aria-label="Results">
        <FlightTable flights={flights} />
        <Pager flights={flights} />
      </section>

      <footer>
        Flights: US Bureau of Transportation Statistics. Airports: Federal Aviation Administration.
        Both through vega-datasets.
      </footer>
    </main>
  );
}

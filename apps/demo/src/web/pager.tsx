import type { ReactNode } from "react";
import type { Flights } from "./api.js";

const format = new Intl.NumberFormat("en").format;

export function Pager({ flights }: { flights: Flights }): ReactNode {
  return (
    <nav className="pager" aria-label="Pages">
      <output>{summary(flights)}</output>
      {flights.pages > 0 && (
        <div>
          <button type="button" disabled={!flights.hasPrevious} onClick={flights.previous}>
            Previous
          </button>
          <span>
            Page {format(flights.page)} of {format(flights.pages)}
          </span>
          <button type="button" disabled={!flights.hasNext} onClick={flights.next}>
            Next
          </button>
        </div>
      )}
    </nav>
  );
}

function summary({ query, total }: Flights): string {
  if (query.isPending) return "Loading…";
  if (query.isError) return "";
  if (total === 0) return "No flights match these filters.";
  return `${format(total)} ${total === 1 ? "flight" : "flights"}`;
}

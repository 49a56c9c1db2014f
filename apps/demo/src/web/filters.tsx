import type { ReactNode } from "react";
import { AirportSelect } from "./airport-select.js";
import type { Flights } from "./api.js";
import { DebouncedInput } from "./debounced-input.js";

export function Filters({ flights }: { flights: Flights }): ReactNode {
  const { setFilter, input } = flights;
  const { origin, destination, delay, date } = input.filter;

  return (
    <search className="filters">
      <AirportSelect
        label="Origin"
        value={origin?.code?.eq ?? ""}
        onChange={(code) => setFilter("origin.code", code)}
      />
      <AirportSelect
        label="Destination"
        value={destination?.code?.eq ?? ""}
        onChange={(code) => setFilter("destination.code", code)}
      />
      <DebouncedInput
        label="Minimum delay"
        type="number"
        placeholder="minutes"
        value={String(delay?.gte ?? "")}
        onCommit={(text) => setFilter("delay", { ...delay, gte: text ? Number(text) : undefined })}
      />
      <DebouncedInput
        label="First day"
        type="date"
        value={dayOf(date?.gte)}
        onCommit={(gte) => setFilter("date", { ...date, gte })}
      />
      <DebouncedInput
        label="Last day"
        type="date"
        value={dayOf(date?.lte)}
        onCommit={(lte) => setFilter("date", { ...date, lte })}
      />
      <button
        type="button"
        disabled={Object.keys(input.filter).length === 0}
        onClick={flights.clearFilters}
      >
        Clear filters
      </button>
    </search>
  );
}

function dayOf(value: Date | string = ""): string {
  return typeof value === "string" ? value : value.toISOString().slice(0, 10);
}

import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { csvParse } from "d3-dsv";
import { asyncBufferFromFile, parquetMetadataAsync, parquetReadObjects } from "hyparquet";
import { compressors } from "hyparquet-compressors";
import type { Flight } from "./contract.js";

export const mostFlights = 3_000_000;

export type Airport = Record<"code" | "name" | "city" | "state" | "country", string>;

const batchSize = 20_000;

/** The first flights of 2001, from the US Bureau of Transportation Statistics, in batches. */
export async function* readFlights(count: number): AsyncGenerator<Flight[]> {
  const file = await asyncBufferFromFile(pathOf("flights-3m.parquet"));
  const metadata = await parquetMetadataAsync(file);
  let rowStart = 0;
  for (const group of metadata.row_groups) {
    const rowEnd = Math.min(count, rowStart + Number(group.num_rows));
    const rows = await parquetReadObjects({ file, metadata, compressors, rowStart, rowEnd });
    for (let at = 0; at < rows.length; at += batchSize) {
      const firstId = rowStart + at + 1;
      yield rows.slice(at, at + batchSize).map((row, index) => flightOf(row, firstId + index));
    }
    if (rowEnd === count) return;
    rowStart = rowEnd;
  }
}

/** From the FAA. */
export async function readAirports(): Promise<Airport[]> {
  const rows = csvParse<"iata" | keyof Airport>(await readFile(pathOf("airports.csv"), "utf8"));
  return rows.map(({ iata, name, city, state, country }) => ({
    code: iata,
    name,
    city,
    state,
    country,
  }));
}

function flightOf(row: Record<string, unknown>, id: number): Flight {
  const delay = Number(row.delay);
  return {
    id,
    date: new Date(Number(row.date)),
    delay,
    distance: Number(row.distance),
    origin: String(row.origin),
    destination: String(row.destination),
    lateBy: delay > 0 ? delay : null,
    status: delay < 0 ? "early" : delay < 15 ? "on-time" : "late",
  };
}

function pathOf(name: string): string {
  return fileURLToPath(new URL(`../data/${name}`, import.meta.resolve("vega-datasets")));
}

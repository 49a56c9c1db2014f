import type { ServerResponse } from "node:http";
import { pipeline } from "node:stream/promises";
import { ListInputError, type ListItem } from "@listwise/core";
import { csvFormatRow } from "d3-dsv";
import { flightList } from "../contract.js";
import { rootCause } from "./startup-error.js";
import type { Store } from "./stores/store.js";

type Flight = ListItem<typeof flightList>;
type Cell = string | number | Date | null;

const columns: Record<string, (flight: Flight) => Cell> = {
  id: ({ id }) => id,
  date: ({ date }) => date,
  origin: ({ origin }) => origin.code,
  origin_name: ({ origin }) => origin.name,
  origin_city: ({ origin }) => origin.city,
  destination: ({ destination }) => destination.code,
  destination_name: ({ destination }) => destination.name,
  destination_city: ({ destination }) => destination.city,
  distance_miles: ({ distance }) => distance,
  delay_minutes: ({ delay }) => delay,
  status: ({ status }) => status,
};

/** Streams every flight that a query string matches, no faster than the client takes them. */
export async function sendFlightsCsv(
  search: string,
  store: Promise<Store>,
  response: ServerResponse,
): Promise<void> {
  try {
    const lines = linesOf((await store).allFlights(flightList.parseSearchParams(search)));
    // The first line waits for the database, so that a failure can still be answered as one.
    const first = await lines.next();
    response.writeHead(200, {
      "content-type": "text/csv; charset=utf-8",
      "content-disposition": 'attachment; filename="flights.csv"',
    });
    response.write(first.value);
    await pipeline(lines, response);
  } catch (error) {
    const isInput = error instanceof ListInputError;
    const isCancelled = Object(error).code === "ERR_STREAM_PREMATURE_CLOSE";
    if (!isInput && !isCancelled) console.error(`flights.csv: ${rootCause(error)}`);
    // `pipeline` has broken the connection by then, which tells the browser that the file is not whole.
    if (response.headersSent) return;
    response.writeHead(isInput ? 400 : 503, { "content-type": "text/plain; charset=utf-8" });
    response.end(isInput ? error.message : "The database did not answer.");
  }
}

async function* linesOf(flights: AsyncIterable<Flight>): AsyncGenerator<string, void> {
  // The byte-order mark tells Excel that this is UTF-8.
  let header = `\uFEFF${lineOf(Object.keys(columns))}`;
  for await (const flight of flights) {
    yield header + lineOf(Object.values(columns).map((read) => read(flight)));
    header = "";
  }
  if (header) yield header;
}

export function lineOf(cells: readonly Cell[]): string {
  return `${csvFormatRow(cells.map(textOf))}\r\n`;
}

/**
 * A spreadsheet runs text such as `=1+1`, and reads `0E0` as a number, unless an apostrophe comes
 * first. Where the separator is a semicolon, one of those starts a new cell.
 */
function textOf(cell: Cell): string {
  if (cell instanceof Date) return cell.toISOString().slice(0, 16).replace("T", " ");
  if (typeof cell !== "string") return `${cell ?? ""}`;
  return cell.replace(/(?<=^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠\d])/g, "'");
}

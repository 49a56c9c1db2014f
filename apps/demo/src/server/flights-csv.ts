import type { ServerResponse } from "node:http";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { ReadableStream } from "node:stream/web";
import { ListInputError } from "@listwise/core";
import { type CsvColumn, csvResponse } from "@listwise/http";
import { flightList } from "../contract.js";
import { rootCause } from "./startup-error.js";
import type { Store } from "./stores/store.js";

const columnsIn = (clock: Intl.DateTimeFormat): CsvColumn<typeof flightList>[] => [
  { path: "id", header: "id" },
  { id: "date", header: "date", value: ({ date }) => clock.format(date), asText: false },
  ...(["origin", "destination"] as const).flatMap((end) => [
    { path: `${end}.code` as const, header: end },
    { path: `${end}.name` as const, header: `${end}_name` },
    { path: `${end}.city` as const, header: `${end}_city` },
  ]),
  { path: "distance", header: "distance_miles" },
  { path: "delay", header: "delay_minutes" },
  { path: "status", header: "status" },
];

/** Swedish writes a time as `2001-01-31 14:30`. The data has no seconds. */
function clockOf(timeZone = "UTC"): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat("sv", { dateStyle: "short", timeStyle: "short", timeZone });
}

/** Streams every flight that a query string matches, no faster than the client takes them. */
export async function sendFlightsCsv(
  search: string,
  store: Promise<Store>,
  response: ServerResponse,
): Promise<void> {
  try {
    const input = flightList.parseSearchParams(search);
    const flights = (await store).allFlights(input);
    const { headers, body } = await csvResponse(flights, flightList, {
      filename: "flights.csv",
      request: { url: search },
      columns: columnsIn(clockOf(input.timeZone)),
    });
    response.writeHead(200, Object.fromEntries(headers));
    await pipeline(Readable.fromWeb(body as ReadableStream), response);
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

import { once } from "node:events";
import { createServer } from "node:http";
import { expect, it, onTestFinished, vi } from "vitest";
import { sendFlightsCsv } from "../src/server/flights-csv.js";
import { listen } from "../src/server/listen.js";
import type { Store } from "../src/server/stores/store.js";
import { allFlights } from "./data-file.js";

/** Downloads from a store that has only these flights. */
async function download(flights: () => AsyncGenerator<unknown>) {
  const store = Promise.resolve({ allFlights: flights } as unknown as Store);
  const server = createServer((_, response) => sendFlightsCsv("", store, response));
  onTestFinished(async () => {
    server.closeAllConnections();
    await once(server.close(), "close");
  });
  return fetch(await listen(server, "0"));
}

it.each([
  [0, 503],
  [1000, "broken"],
])(
  "never passes off a file as whole if the database fails after %i rows",
  async (count, outcome) => {
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const downloading = download(async function* () {
      yield* allFlights.slice(0, count);
      throw new Error("Connection lost");
    });
    const status = downloading.then((response) => response.text().then(() => response.status));
    expect(await status.catch(() => "broken")).toBe(outcome);
    await expect.poll(() => log.mock.calls).toEqual([["flights.csv: Connection lost"]]);
  },
);

it("stops reading when the client leaves", async () => {
  const most = 2_000_000;
  let read = 0;
  const closed = vi.fn();
  const response = await download(async function* () {
    try {
      for (; read < most; read++) yield allFlights[0];
    } finally {
      closed();
    }
  });
  await response.body?.cancel();
  await expect.poll(() => closed, { timeout: 15_000 }).toHaveBeenCalled();
  expect(read).toBeLessThan(most);
});

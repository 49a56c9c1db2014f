import { flightPages } from "../contract.js";
import { type HandWritten, pageSize } from "../engines/engine.js";
import { type Contender, race } from "../race.js";
import { type Result, ratioOf, type Setting } from "./measure.js";

const origins = ["SFO", "ORD", "DFW", "ATL", "LAX", "BOS", "SEA"];

/** No two requests in a row have the same values. */
function asking(read: HandWritten): Contender {
  return {
    run: async (round) =>
      (await read(origins[round % origins.length] ?? "", round % 10)).slice(0, pageSize),
  };
}

/** From raw input to mapped items, against the same query written by hand. */
export async function measureOverhead({ engine, seconds }: Setting): Promise<Result[]> {
  const { page } = engine.bind(flightPages);
  const ours = asking(
    async (origin, gte) =>
      (await page({ filter: { origin, delay: { gte } }, sort: ["-date"] })).items,
  );
  const theirs = Object.fromEntries(
    engine.handWritten.map(({ name, read }) => [name, asking(read)]),
  );
  // Long enough for V8 to have optimised them all, as in a server that has been up for a while.
  const times = await race<string>({ ours, ...theirs }, { seconds: seconds * 30 });
  return engine.handWritten.map(({ name, target }) => ({
    measure: `Filtered page / ${name}`,
    target: target === undefined ? undefined : { atMost: target },
    ...ratioOf(Number(times.ours), Number(times[name])),
  }));
}

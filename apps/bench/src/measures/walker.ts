import { flightPages } from "../contract.js";
import type { EngineName } from "../engines/engine.js";
import { openEngine } from "../engines/open-engine.js";
import type { Part } from "../tables.js";

// The process that memory.ts starts.

const [name, part] = process.argv.slice(2) as [EngineName, Part];
const engine = await openEngine[name](process.env.WALKER_URL ?? "");
let [sum, peak] = [0, 0];
for await (const { id } of engine.bind(flightPages, { part }).iterate({ sort: ["-date"] })) {
  sum += id;
  // Not the system's own peak, which on Linux starts at the size of the parent process.
  if (id % 500 === 0) peak = Math.max(peak, process.memoryUsage.rss());
}
await engine.close();
console.log(JSON.stringify({ sum, megabytes: peak / 1e6 }));

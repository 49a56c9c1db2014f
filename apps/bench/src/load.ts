import { readFlights } from "./data.js";
import type { Engine } from "./engines/engine.js";
import { progress } from "./progress.js";
import type { Part } from "./tables.js";

export function sizeOf(part: Part, rows: number): number {
  return part === "all" ? rows : Math.floor(rows / 10);
}

/** Fills and indexes both tables, unless an earlier run has left them on this server. */
export async function load(engine: Engine, rows: number): Promise<void> {
  for (const part of ["tenth", "all"] as const) {
    const size = sizeOf(part, rows);
    if ((await engine.count(part)) === size) continue;
    await engine.reset(part);
    const of = `${size.toLocaleString("en")} flights`;
    let done = 0;
    for await (const flights of readFlights(size)) {
      await engine.insert(part, flights);
      done += flights.length;
      progress(`${engine.name}: loading ${of}, ${Math.floor((done / size) * 10) * 10}%`);
    }
    progress(`${engine.name}: indexing ${of}`);
    await engine.index(part);
  }
}

import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { mostFlights } from "./data.js";
import { type EngineName, engineNames } from "./engines/engine.js";

export const measureNames = [
  "depth",
  "overhead",
  "peers",
  "memory",
  "screens",
  "stats",
  "groups",
  "aggregates",
  "search",
  "rank",
  "estimates",
  "bundle",
  "types",
] as const;

export type MeasureName = (typeof measureNames)[number];

export interface Options {
  readonly rows: number;
  readonly seconds: number;
  readonly engines: readonly EngineName[];
  readonly only: readonly MeasureName[];
  readonly chart: string | undefined;
}

export const usage = `Usage: pnpm bench [options]

  --rows 300000            How many flights to load: 3,000,000 by default. Also the most places to search
  --engines postgres,…     Some of ${engineNames.join(", ")}
  --only depth,…           Some of ${measureNames.join(", ")}
  --seconds 1              How long the shortest race lasts
  --chart page-time.svg    Where to draw page time against depth (with Postgres and peers)`;

/** Undefined if help is asked for. */
export function readOptions(args: string[]): Options | undefined {
  const text = { type: "string" } as const;
  const { values } = parseArgs({
    args,
    options: {
      rows: text,
      seconds: text,
      engines: text,
      only: text,
      chart: text,
      help: { type: "boolean" },
    },
  });
  if (values.help) return undefined;
  const rows = Number(values.rows?.replace(/[,_]/g, "") ?? mostFlights);
  if (!Number.isInteger(rows) || rows < 20_000 || rows > mostFlights) {
    throw new Error(
      `--rows takes a whole number from 20000 to ${mostFlights}, not "${values.rows}".`,
    );
  }
  const seconds = Number(values.seconds ?? 1);
  if (!(seconds >= 0 && seconds <= 60)) {
    throw new Error(`--seconds takes a number from 0 to 60, not "${values.seconds}".`);
  }
  return {
    rows,
    seconds,
    engines: someOf(engineNames, values.engines),
    // The estimates take tens of gigabytes, so they run only when they are named.
    only: someOf(measureNames, values.only).filter((it) => values.only || it !== "estimates"),
    chart: values.chart && resolve(values.chart),
  };
}

function someOf<TName extends string>(
  names: readonly TName[],
  given: string | undefined,
): readonly TName[] {
  if (given === undefined) return names;
  return given.split(",").map((part) => {
    const name = names.find((known) => known.toLowerCase() === part.trim().toLowerCase());
    if (name) return name;
    throw new Error(`"${part}" is none of ${names.join(", ")}.`);
  });
}

// The flights straight from the data files, without the demo's reader or any of Listwise.
import { readFileSync } from "node:fs";
import { csvParse } from "d3-dsv";

const read = (name: string) =>
  readFileSync(new URL(`../node_modules/vega-datasets/data/${name}`, import.meta.url), "utf8");

const airports = new Map(
  csvParse<"iata" | "name" | "city" | "state">(read("airports.csv")).map(
    ({ iata, name, city, state }) => [
      iata,
      { code: iata, name, city: city === "NA" ? null : city, state: state === "NA" ? null : state },
    ],
  ),
);

type Raw = { date: string; delay: number; distance: number; origin: string; destination: string };

export const allFlights = (JSON.parse(read("flights-20k.json")) as Raw[]).map((raw, index) => ({
  ...raw,
  id: index + 1,
  date: new Date(`${raw.date} UTC`),
  origin: airports.get(raw.origin),
  destination: airports.get(raw.destination),
}));

export type Flight = (typeof allFlights)[number];

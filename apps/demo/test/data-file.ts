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
  status: raw.delay < 0 ? "early" : raw.delay < 15 ? "on-time" : "late",
  origin: airports.get(raw.origin),
  destination: airports.get(raw.destination),
}));

export type Flight = (typeof allFlights)[number];

export const newestFirst = (a: Flight, b: Flight) => +b.date - +a.date || b.id - a.id;

/** Whether each word is in the code or the city of one of the two airports. */
export const mentions =
  (...words: string[]) =>
  ({ origin, destination }: Flight) => {
    const texts = [origin?.code, origin?.city, destination?.code, destination?.city];
    return words.every((word) => texts.some((text) => text?.toLowerCase().includes(word)));
  };

const byOrigin = new Map<string | undefined, Flight[]>();
for (const flight of allFlights) {
  const code = flight.origin?.code;
  if (!byOrigin.get(code)?.push(flight)) byOrigin.set(code, [flight]);
}

export const departuresOf = (code: string) => [...(byOrigin.get(code) ?? [])];

/** The codes of the airports whose departures pass a test, the busiest first. */
export function airportsWhere(test: (departures: Flight[]) => boolean) {
  const codes = new Set(
    allFlights.flatMap(({ origin, destination }) => [origin?.code, destination?.code]),
  );
  return [...codes]
    .map((code = "") => ({
      code,
      departures: departuresOf(code),
    }))
    .filter(({ departures }) => test(departures))
    .sort((a, b) => b.departures.length - a.departures.length || (a.code < b.code ? 1 : -1))
    .map(({ code }) => code);
}

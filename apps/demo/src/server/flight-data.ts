import { readFile } from "node:fs/promises";
import { csvParse } from "d3-dsv";

export interface FlightData {
  flights: {
    id: number;
    date: Date;
    delay: number;
    distance: number;
    origin: string;
    destination: string;
  }[];
  /** Only those that a flight leaves from or arrives at. */
  airports: {
    code: string;
    name: string;
    city: string | null;
    state: string | null;
  }[];
}

type RawFlight = Omit<FlightData["flights"][number], "id" | "date"> & { date: string };

/** Flights from the US Bureau of Transportation Statistics and airports from the FAA. */
export async function readFlightData(): Promise<FlightData> {
  const raw: RawFlight[] = JSON.parse(await readDataset("flights-20k.json"));
  const flights = raw.map((flight, index) => ({
    ...flight,
    id: index + 1,
    date: new Date(`${flight.date.replaceAll("/", "-").replace(" ", "T")}Z`),
  }));
  const served = new Set(flights.flatMap((flight) => [flight.origin, flight.destination]));
  const airports = csvParse<"iata" | "name" | "city" | "state">(await readDataset("airports.csv"))
    .filter(({ iata }) => served.has(iata))
    .map(({ iata, name, city, state }) => ({
      code: iata,
      name,
      city: orNull(city),
      state: orNull(state),
    }));
  return { flights, airports };
}

function readDataset(name: string): Promise<string> {
  return readFile(new URL(`../data/${name}`, import.meta.resolve("vega-datasets")), "utf8");
}

function orNull(text: string): string | null {
  return text === "NA" ? null : text;
}

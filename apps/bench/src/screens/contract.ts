import { defineList, field, many, one } from "@listwise/core";
import * as z from "zod";
import { statuses } from "../contract.js";

const codeOptions = { filter: ["eq"], search: true } as const;
const airportFields = {
  code: field(z.string(), { ...codeOptions, facet: true }),
  name: z.string(),
  city: field(z.string(), { search: true }),
  state: field(z.string(), { filter: ["eq"] }),
};
const airport = one(airportFields);
const status = field(z.enum(statuses), { filter: ["eq"], facet: true });
const date = field(z.date(), { sort: true });
const limits = { facetValues: 250 };

/** The demo's list of flights. */
export const flightScreen = defineList({
  fields: {
    id: z.int(),
    date,
    status,
    delay: z.int(),
    distance: field(z.int(), { sort: true }),
    origin: airport,
    destination: airport,
  },
  key: "id",
  defaultSort: ["-date"],
  limits,
});

export const flightFacets = ["status", "origin.code", "destination.code"] as const;

/** The same with two fields' stats, and with the origins by name. */
export const statsScreen = flightScreen.extend({
  fields: {
    delay: field(z.int(), { stats: true }),
    distance: field(z.int(), { sort: true, stats: true }),
    origin: one({
      ...airportFields,
      code: field(z.string(), { ...codeOptions, facet: { label: "name" } }),
    }),
  },
});

export const flightStats = ["delay", "distance"] as const;

/** The same with groups by day, by status and by origin. */
export const groupScreen = flightScreen.extend({
  fields: {
    date: field(z.date(), { sort: true, group: true }),
    status: field(z.enum(statuses), { group: true }),
    distance: field(z.int(), { sort: true, stats: true }),
    origin: one({ ...airportFields, code: field(z.string(), { group: { label: "name" } }) }),
    destination: one({ ...airportFields, code: z.string() }),
  },
  timeZone: "America/New_York",
});

/** In 2001 New York's clocks went from 5 hours behind UTC to 4 at this instant. The flights end before they went back. */
export const summerTime = Date.parse("2001-04-01T07:00Z");

/** The instant at which a day starts there, by its number since 1970. */
export function startOfDay(day: number): Date {
  const inWinter = (day * 24 + 5) * 3_600_000;
  return new Date(inWinter < summerTime ? inWinter : inWinter - 3_600_000);
}

const place = field(z.string(), { facet: true });

export const airportScreen = defineList({
  fields: {
    code: z.string(),
    city: place,
    state: place,
    country: place,
    departures: many({ delay: field(z.int(), { filter: ["gte"] }) }, { hidden: true }),
  },
  key: "code",
  limits,
});

export const airportFacets = ["city", "state", "country"] as const;

const code = field(z.string(), { search: true, facet: true });

/** Each flight is joined to itself, which makes a related table as large as the list. */
export const twinScreen = defineList({
  fields: { id: z.int(), date, status, destination: code, twin: one({ origin: code }) },
  key: "id",
  defaultSort: ["-date"],
  limits,
});

export const twinFacets = ["status", "destination", "twin.origin"] as const;

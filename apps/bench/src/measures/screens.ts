import { listQuery } from "@listwise/core";
import { pageSize } from "../engines/engine.js";
import { progress } from "../progress.js";
import { type Contender, type Pace, race } from "../race.js";
import {
  airportFacets,
  flightFacets,
  flightScreen,
  flightStats,
  statsScreen,
  twinFacets,
} from "../screens/contract.js";
import { countBy, type FlightRequest, findExpert, type Screen } from "../screens/expert.js";
import type { AnySource, ScreenLayout } from "../screens/layout.js";
import { type Result, ratioOf, type Setting, worstOf } from "./measure.js";

const flightScreens: [measure: string, atMost: number, request: FlightRequest][] = [
  ["First load", 1.2, {}],
  ["A facet value chosen", 1.2, { chosen: { status: "late" } }],
  ["Two facet values chosen", 1.2, { chosen: { status: "late", origin: "ORD" } }],
  ["Search: a common term", 1.5, { search: "chicago" }],
  ["Search: a rare term", 1.5, { search: "juneau" }],
  ["Search: an absent term", 1.5, { search: "atlantis" }],
  ["Filter through a `one`", 1.5, { state: "AK" }],
];

/** In minutes. */
const longDelay = 400;

type Measure = (layout: ScreenLayout, pace: Pace) => AsyncGenerator<Result>;

/** Rows, total and three facets: against an expert's queries, against plain joins, and when paging. */
export function measureScreens(setting: Setting): Promise<Result[]> {
  return onEachLayout([againstExpert, againstJoins, whenPaging], setting);
}

/** The same screen with the stats of two fields, and with one facet labelled. */
export function measureStats(setting: Setting): Promise<Result[]> {
  return onEachLayout([withStats], setting);
}

export async function onEachLayout(
  measures: Measure[],
  { engine, rows, seconds }: Setting,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const layout of await engine.openScreens(rows)) {
    const column = layout.column ?? engine.name;
    for (const measure of measures) {
      for await (const result of measure(layout, { seconds })) {
        progress(`${column}: ${result.measure}, ${result.detail}`);
        results.push({ ...result, column });
      }
    }
  }
  return results;
}

async function* withStats(layout: ScreenLayout, pace: Pace): AsyncGenerator<Result> {
  await layout.createIndexes(statsScreen);
  const flights = layout.bindFlights(statsScreen, "all");
  for (const [name, chosen] of [
    ["first load", {}],
    ["a facet value chosen", { status: "late" }],
  ] as const) {
    const ours = reading(
      flights,
      { filter: chosen, facets: flightFacets, stats: flightStats },
      layout.db,
    );
    const expert = await findExpert(layout.byHand, { chosen, withStats: true });
    yield {
      measure: `With stats and labels: ${name} / expert`,
      target: { atMost: 1.5 },
      ...(await compare(ours, expert, pace)),
    };
  }
}

async function* againstExpert(layout: ScreenLayout, pace: Pace): AsyncGenerator<Result> {
  const { db, referenced, byHand } = layout;
  const flights = layout.bindFlights(flightScreen, "all");
  for (const [name, atMost, request] of flightScreens) {
    const { chosen, search, state } = request;
    const filter = { status: chosen?.status, origin: { code: chosen?.origin, state } };
    const ours = reading(flights, { filter, search, facets: flightFacets }, db);
    const expert = await findExpert(byHand, request);
    yield {
      measure: `${name} / expert`,
      target: { atMost },
      ...(await compare(ours, expert, pace)),
    };
  }
  if (!referenced) return;
  const filter = { departures: { some: { delay: { gte: longDelay } } } };
  const expert = async () => {
    const found = await referenced.findDelayed(longDelay);
    const groups = found.map((airport) => ({ ...airport, count: 1 }));
    const facets = Object.fromEntries(airportFacets.map((name) => [name, countBy(groups, name)]));
    return { items: found.slice(0, pageSize), total: found.length, facets };
  };
  const ours = reading(referenced.airports, { filter, facets: airportFacets }, db);
  yield {
    measure: "Filter through a `many` / expert",
    target: { atMost: 1.5 },
    ...(await compare(ours, expert, pace)),
  };
}

/** Where asking the related table first cannot help, the attempt must not cost more than one pass saves. */
async function* againstJoins(layout: ScreenLayout, pace: Pace): AsyncGenerator<Result> {
  const { db, referenced } = layout;
  const cases = [
    [
      "A term in most airports",
      layout.bindFlights(flightScreen, "tenth"),
      { search: "a", facets: flightFacets },
    ],
    [
      "A related table as large as the list",
      referenced?.twins,
      { search: "ord", facets: twinFacets },
    ],
  ] as const;
  for (const [name, source, input] of cases) {
    if (!source) continue;
    const { keyLookup, readPass, ...backend } = Object(source.backend);
    const figure = await compare(
      reading(source, input, db),
      reading({ ...source, backend }, input, db),
      pace,
    );
    yield { measure: `${name} / a join in each query`, target: { atMost: 1 }, ...figure };
  }
}

/** What the hooks send once they have the counts. */
async function* whenPaging({ db, bindFlights }: ScreenLayout, pace: Pace): AsyncGenerator<Result> {
  const counted = bindFlights(flightScreen, "all");
  const bare = bindFlights(flightScreen.extend({ total: false }), "all");
  const { total } = await reading(counted, {}, db)();
  const figures = [];
  for (const input of [{ page: 2 }, { sort: ["distance"] }]) {
    const rowsOf = (source: AnySource, sent: object): Contender => ({
      run: async () => (await reading(source, sent, db)()).items,
    });
    const times = await race(
      { ours: rowsOf(counted, { ...input, "~total": total }), bare: rowsOf(bare, input) },
      pace,
    );
    figures.push(ratioOf(times.ours, times.bare));
  }
  yield {
    measure: "Next page or another sort / a bare page",
    target: { atMost: 2 },
    ...worstOf(figures),
  };
}

function reading(source: AnySource, input: object, db: unknown): () => Promise<Screen> {
  return () => listQuery(source, input).page(db) as unknown as Promise<Screen>;
}

async function compare(ours: () => Promise<Screen>, theirs: () => Promise<Screen>, pace: Pace) {
  const contender = (read: () => Promise<Screen>): Contender => ({
    async run() {
      const { items, total, facets, stats } = await read();
      // Engines order values of equal counts by their own collations.
      const inOrder = Object.entries(facets).map(([path, facet]) => [
        path,
        countBy(facet, "value").map((it) => ({
          ...it,
          label: facet.find(({ value }) => value === it.value)?.label,
        })),
      ]);
      return [...items, { total, stats, facets: Object.fromEntries(inOrder) }];
    },
  });
  const times = await race({ ours: contender(ours), theirs: contender(theirs) }, pace);
  return ratioOf(times.ours, times.theirs);
}

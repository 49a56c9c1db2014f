import {
  describeOn,
  throwawayMongo,
  throwawayMysql,
  throwawayPostgres,
} from "@listwise/conformance/engines";
import { csvParse } from "d3-dsv";
import { beforeAll, expect, it } from "vitest";
import { flightList } from "../src/contract.js";
import {
  airportsWhere,
  allFlights,
  departuresOf,
  type Flight,
  mentions,
  newestFirst,
} from "./data-file.js";
import { type Demo, startDemo } from "./demo-server.js";

const byText = (a?: string | null, b?: string | null) =>
  Number(!a) - Number(!b) || Buffer.compare(Buffer.from(a ?? ""), Buffer.from(b ?? ""));

const cases: [string, (flight: Flight) => unknown, (a: Flight, b: Flight) => number][] = [
  ["", () => true, newestFirst],
  ["limit=100&page=200", () => true, newestFirst],
  [
    "origin.code=SFO&delay__gte=15&sort=-delay&page=3",
    ({ origin, delay }) => origin?.code === "SFO" && delay >= 15,
    (a, b) => b.delay - a.delay || b.id - a.id,
  ],
  [
    "date=2001-02-14&destination.state__in=CA,NY&sort=distance,-date",
    ({ date, destination }) =>
      date.toISOString().startsWith("2001-02-14") &&
      ["CA", "NY"].includes(destination?.state ?? ""),
    (a, b) => a.distance - b.distance || newestFirst(a, b),
  ],
  [
    "origin.name__icontains=o'hare&delay__lt=0&page=2",
    ({ origin, delay }) => origin?.name.includes("O'Hare") && delay < 0,
    newestFirst,
  ],
  [
    "search=san+chicago&status=on-time",
    (flight) => mentions("san", "chicago")(flight) && flight.status === "on-time",
    newestFirst,
  ],
  // A human collation would put Lafayette before LaGuardia.
  [
    "date__lte=2001-01-31&origin.code__in=LGA,LFT,LAN&sort=origin.name",
    ({ date, origin }) =>
      date.getUTCMonth() === 0 && ["LGA", "LFT", "LAN"].includes(origin?.code ?? ""),
    (a, b) => byText(a.origin?.name, b.origin?.name) || a.id - b.id,
  ],
  [
    "sort=destination.city&limit=100&page=200",
    () => true,
    (a, b) => byText(a.destination?.city, b.destination?.city) || a.id - b.id,
  ],
];

const engines = [
  ["PGlite", "", undefined],
  ["Postgres", "DATABASE_URL", throwawayPostgres],
  ["MySQL", "DATABASE_URL", () => throwawayMysql("MySQL")],
  ["MongoDB", "MONGODB_URL", throwawayMongo],
] as const;

for (const [engine, variable, createDatabase] of engines) {
  describeOn(engine, () => {
    let demo: Demo;
    beforeAll(async () => {
      const database = await createDatabase?.();
      demo = await startDemo(database && { [variable]: database.url });
      return () => demo.stop().then(database?.drop);
    });

    it("says where it runs", async () => {
      expect(demo.output()).toMatch(`Listwise demo on ${engine}: http://127.0.0.1:`);
      expect(await demo.client.engine.query()).toBe(engine);
    });

    it.each(cases)("gives the data file's page for ?%s", async (search, matches, order) => {
      const input = flightList.parseSearchParams(search);
      const rows = allFlights.filter(matches).sort(order);
      const start = ((input.page ?? 1) - 1) * input.limit;
      const page = await demo.client.flights.query(input);
      expect(page.items).not.toEqual([]);
      expect(page.items).toEqual(rows.slice(start, start + input.limit));
      expect(page.total).toBe(rows.length);
    });

    it("gives every matching flight over REST, to a client that follows its links", async () => {
      const items = [];
      let next: string | undefined =
        `${demo.url}/api/flights?origin.code=SFO&size=100&utm_source=x`;
      while (next) {
        const response: Response = await fetch(next);
        items.push(...(await response.json()).items);
        next = /<([^>]+)>; rel="next"/.exec(`${response.headers.get("link")}`)?.[1];
      }
      const expected = allFlights.filter(({ origin }) => origin?.code === "SFO").sort(newestFirst);
      expect(expected.length).toBeGreaterThan(200);
      expect(items).toEqual(JSON.parse(JSON.stringify(expected)));
    });

    it("counts each facet under the other filters", async () => {
      const input = flightList.parseSearchParams(
        "status=late&origin.code=SFO&facets=status,origin.code",
      );
      const { facets, trace } = await demo.client.flights.query(input);
      const count = (status: string, code: string) =>
        allFlights.filter((flight) => flight.status === status && flight.origin?.code === code)
          .length;
      expect(facets?.status).toContainEqual({ value: "early", count: count("early", "SFO") });
      expect(facets?.["origin.code"]).toContainEqual({
        value: "ORD",
        label: "Chicago",
        count: count("late", "ORD"),
      });
      expect(trace.queries[0]).toMatch(
        engine === "MongoDB" ? /aggregate\(.*'SFO'/s : /^select .*'SFO'/s,
      );
    });

    it("sums up all the flights that a filter and a search leave", async () => {
      const input = flightList.parseSearchParams("status=late&search=dallas/fort");
      const page = await demo.client.flights.query({ ...input, stats: ["delay", "distance"] });
      const rows = allFlights.filter((it) => it.status === "late" && mentions("dallas-fort")(it));
      const delays = rows.map(({ delay }) => delay);
      const sum = (values: number[]) => values.reduce((a, b) => a + b);
      expect(rows.length).toBeGreaterThan(400);
      expect(page).toMatchObject({
        total: rows.length,
        stats: {
          delay: {
            min: 15,
            max: Math.max(...delays),
            avg: expect.closeTo(sum(delays) / rows.length, 9),
          },
          distance: { sum: sum(rows.map(({ distance }) => distance)) },
        },
      });
    });

    it("lists every airport that a flight uses, and filters them by their departures", async () => {
      const codes = async (filter = {}) =>
        (await demo.client.airports.query({ filter, limit: 250 })).items.map(({ code }) => code);
      expect(await codes()).toEqual(airportsWhere(() => true));
      const OR = [{ delay: { gte: 240 } }, { distance: { gte: 2500 } }];
      expect(await codes({ departures: { none: { OR } } })).toEqual(
        airportsWhere(
          (flights) => !flights.some(({ delay, distance }) => delay >= 240 || distance >= 2500),
        ),
      );
    });

    it("gives each airport its number of flights, their average delay and the last of them", async () => {
      const { items } = await demo.client.airports.query({ sort: ["-averageDelay"], limit: 250 });

      for (const { code, departureCount, averageDelay, lastDeparture } of items) {
        const own = departuresOf(code).sort(newestFirst);
        const delays = own.reduce((sum, { delay }) => sum + delay, 0);
        expect([departureCount, averageDelay, lastDeparture]).toEqual(
          own.length > 0 ? [own.length, delays / own.length, own[0]?.date] : [0, null, null],
        );
      }
      expect([items.length, items.at(-1)?.averageDelay]).toEqual([224, null]);
    });

    it("puts the obvious airport first for a code, a whole name, or its first letters", async () => {
      const first = async (search: string) =>
        (await demo.client.airports.query({ search, limit: 1 })).items[0]?.code;
      const { items } = await demo.client.airports.query({ limit: 250 });
      const hasOwnName = ({ name }: { name: string }) =>
        items.filter((it) => it.name === name).length === 1;

      for (const { code, name } of items.filter(hasOwnName).filter((_, at) => at % 5 === 0))
        expect([await first(code.toLowerCase()), await first(name)]).toEqual([code, code]);
      const typed = {
        chic: "ORD",
        "san f": "SFO",
        "los a": "LAX",
        orl: "MCO",
        portland: "PDX",
        "new york": "LGA",
        kennedy: "JFK",
      };
      for (const [search, code] of Object.entries(typed))
        expect(await first(search), search).toBe(code);
    });

    it("streams every matching flight as CSV, whatever the page", async () => {
      const response = await fetch(`${demo.url}/flights.csv?delay__lt=-10&page=3`);
      const rows = csvParse(await response.text());
      const early = allFlights.filter(({ delay }) => delay < -10).sort(newestFirst);
      expect(early.length).toBeGreaterThan(3000);
      expect(
        rows.map(({ id, origin_name, delay_minutes }) => [id, origin_name, delay_minutes]),
      ).toEqual(early.map(({ id, origin, delay }) => [`${id}`, origin?.name, `${delay}`]));
    });

    it("writes the times of a CSV in the zone of the screen", async () => {
      const dateIn = async (zone: string) => {
        const response = await fetch(
          `${demo.url}/flights.csv?date__lte=2001-01-01&sort=date${zone}`,
        );
        return csvParse(await response.text())[0]?.date;
      };
      expect(await dateIn("")).toBe("2001-01-01 00:47");
      expect(await dateIn("&timeZone=America/Chicago")).toBe("2000-12-31 18:47");
    });

    it("gives a CSV of no flights its header, and a bad filter its reason", async () => {
      const empty = await fetch(`${demo.url}/flights.csv?id=0`);
      expect(await empty.text()).toMatch(/^id,date,.*status\r\n$/);
      const bad = await fetch(`${demo.url}/flights.csv?dealy=1`);
      expect([bad.status, await bad.text()]).toEqual([
        400,
        expect.stringContaining('Did you mean "delay"'),
      ]);
    });
  });
}

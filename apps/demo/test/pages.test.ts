import { describeOn, throwawayMongo, throwawayPostgres } from "@listwise/conformance/engines";
import { beforeAll, expect, it } from "vitest";
import { flightList } from "../src/contract.js";
import { allFlights, type Flight } from "./data-file.js";
import { type Demo, startDemo } from "./demo-server.js";

const newestFirst = (a: Flight, b: Flight) => +b.date - +a.date || b.id - a.id;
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

    it("lists every airport that a flight uses, on one page", async () => {
      const codes = allFlights.flatMap(({ origin, destination }) => [
        origin?.code,
        destination?.code,
      ]);
      const { items } = await demo.client.airports.query();
      expect(items.map(({ code }) => code)).toEqual([...new Set(codes)].sort());
    });
  });
}

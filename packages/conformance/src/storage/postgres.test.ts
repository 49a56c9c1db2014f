import { decimal, defineList, field, listQuery, many, one } from "@listwise/core";
import { drizzleSource } from "@listwise/drizzle";
import { avg, count, eq, sql } from "drizzle-orm";
import { drizzle as drizzlePg } from "drizzle-orm/node-postgres";
import * as pg from "drizzle-orm/pg-core";
import { drizzle as drizzlePostgresJs } from "drizzle-orm/postgres-js";
import { beforeAll, describe, expect, it } from "vitest";
import * as z from "zod";
import { snakeCase } from "../backends/drizzle-version.js";
import { describeOn, throwawayPostgres } from "../engines/index.js";
import { expectTrueBuckets, matchingIds, walkedIds } from "./walks.js";

const cents = pg.customType<{ data: number; driverData: number }>({
  dataType: () => "integer",
  toDriver: (euros) => Math.round(euros * 100),
  fromDriver: (stored) => stored / 100,
});
const instant = pg.customType<{ data: Date; driverData: string }>({
  dataType: () => "timestamptz",
  toDriver: (date) => date.toISOString(),
  fromDriver: (text) => new Date(text),
});

const table = snakeCase(pg, "table", pg.pgTable);
const events = table("events", {
  id: pg.integer().primaryKey(),
  at: pg.timestamp({ withTimezone: true }).notNull(),
  plainAt: pg.timestamp({ mode: "string" }).notNull(),
  customAt: instant().notNull(),
  on: pg.date({ mode: "date" }).notNull(),
  ratio: pg.real().notNull(),
  fine: pg.numeric({ mode: "number" }).notNull(),
  price: cents().notNull(),
  level: pg.pgEnum("level", ["low", "mid", "high"])().notNull(),
  name: pg.text().notNull(),
});
const votes = table("votes", {
  id: pg.integer().primaryKey(),
  eventId: pg
    .integer()
    .notNull()
    .references(() => events.id),
  stars: pg.integer().notNull(),
});

const setUp = `
  create type level as enum ('low', 'mid', 'high');
  create table events (id int, at timestamptz, plain_at timestamp, custom_at timestamptz, "on" date,
    ratio real, fine numeric, price int, level level, name text);
  insert into events select id, at::timestamptz, at::timestamp, at::timestamptz, day::date, ratio, fine, price, level::level, name
  from (values
    (1, '2026-03-01 10:00:00.1239Z', '2026-03-02', 0.1, 0.10000000000000000002, 1999, 'high', 'b'),
    (2, '2026-03-01 10:00:00.1231Z', '2026-03-01', 0.1, 0.10000000000000000001, 500, 'low', 'B'),
    (3, '2026-03-01 10:00:00.1235Z', '2026-03-01', 0.05, 0.1, 1999, 'mid', 'a')
  ) v(id, at, day, ratio, fine, price, level, name);
  create table votes (id int, event_id int, stars int);
  insert into votes values (1, 1, 3), (2, 1, 3), (3, 1, 4), (4, 2, 3), (5, 2, 3), (6, 2, 4), (7, 3, 1);
  create view ballots as select votes.id, event_id, name from votes join events on events.id = event_id;
  create view tallies as select event_id, count(*) as total from votes group by event_id;`;

const open = { filter: true, sort: true, group: true } as const;
const id = z.int();

const list = defineList({
  fields: {
    id,
    at: field(z.date(), open),
    plainAt: field(z.date(), open),
    customAt: field(z.date(), open),
    on: field(z.date(), open),
    ratio: field(z.number(), open),
    fine: field(z.number(), open),
    price: field(z.number(), { ...open, facet: true }),
    level: field(z.enum(["high", "low", "mid"]), { sort: true, search: true }),
    name: field(z.string(), open),
    mean: field(z.number(), open),
    exactMean: field(decimal(), open),
    single: field(z.number(), open),
    isLate: field(z.boolean(), { ...open, facet: true }),
    stars: field(z.array(z.int()), { filter: true }),
  },
  key: "id",
  pagination: "cursor",
});

const builder = new pg.QueryBuilder();
const ofEvent = eq(votes.eventId, events.id);
const mean = sql`${builder
  .select({ mean: avg(votes.stars) })
  .from(votes)
  .where(ofEvent)}`;
const source = drizzleSource(list, events, {
  columns: {
    mean,
    exactMean: mean,
    single: sql`${events.ratio}`,
    isLate: sql`${events.id} > ${1}`,
    stars: sql`array(select ${votes.stars} from ${votes} where ${ofEvent} order by ${votes.id})`,
  },
});

describeOn("Postgres", () => {
  describe.each([
    ["pg", (url: string) => drizzlePg(url, { casing: "snake_case" })],
    ["postgres.js", (url: string) => drizzlePostgresJs(url, { casing: "snake_case" })],
  ])("through %s", (_, connect) => {
    let db: ReturnType<typeof connect>;
    beforeAll(async () => {
      const { url, drop } = await throwawayPostgres();
      db = connect(url);
      for (const statement of setUp.split(";")) await db.execute(statement);
      return () => db.$client.end().then(drop);
    });

    it("makes buckets that agree with the filters, in each type of column", () =>
      expectTrueBuckets(source, db));

    it.each(["at", "plainAt", "customAt"])("walks microseconds once each, by %s", async (name) => {
      expect(await walkedIds(source, db, name)).toEqual([2, 3, 1]);
      expect(await walkedIds(source, db, `-${name}`)).toEqual([1, 3, 2]);
    });

    it.each([
      ["fine", [3, 2, 1]],
      ["mean", [3, 1, 2]],
      ["exactMean", [3, 1, 2]],
      ["ratio", [3, 1, 2]],
      ["single", [3, 1, 2]],
      ["price", [2, 1, 3]],
      ["on", [2, 3, 1]],
      ["isLate", [1, 2, 3]],
      ["level", [2, 3, 1]],
      ["name", [3, 1, 2]],
    ])("walks by %s in the database's own order and precision", async (name, expected) => {
      expect(await walkedIds(source, db, name)).toEqual(expected);
    });

    it("returns each mode, custom type and expression as its field's type", async () => {
      const at = new Date("2026-03-01T10:00:00.123Z");
      expect(await listQuery(source).first(db)).toStrictEqual({
        ...{ id: 1, at, plainAt: at, customAt: at, on: new Date("2026-03-02") },
        ...{ ratio: 0.1, fine: 0.1, price: 19.99, level: "high", name: "b" },
        ...{
          mean: 10 / 3,
          exactMean: "3.3333333333333333",
          single: 0.1,
          isLate: false,
          stars: [3, 3, 4],
        },
      });
    });

    it("filters through them", async () => {
      expect(await matchingIds(source, db, { price: { gt: 5, lt: 1e12 } })).toEqual([1, 3]);
      expect(await matchingIds(source, db, { on: { gt: "2026-03-01T10:00Z" } })).toEqual([1]);
      expect(await matchingIds(source, db, { on: { gte: "2026-03-01T10:00Z" } })).toEqual([1]);
      expect(
        await matchingIds(source, db, { stars: { hasAll: [3, 4] }, mean: { gt: 3.3 } }),
      ).toEqual([1, 2]);
      expect((await listQuery(source, { search: "HIG" }).page(db)).items).toMatchObject([
        { id: 1 },
      ]);
    });

    it("counts facets of a custom type, and of an expression with a parameter", async () => {
      expect((await listQuery(source, { facets: ["price", "isLate"] }).page(db)).facets).toEqual({
        price: [
          { value: 19.99, count: 2 },
          { value: 5, count: 1 },
        ],
        isLate: [
          { value: true, count: 2 },
          { value: false, count: 1 },
        ],
      });
    });

    it("reads a view or a subquery, as the list's table or as a relation's", async () => {
      const columns = { eventId: votes.eventId, total: count().as("total") };
      const grouped = () => db.select(columns).from(votes).groupBy(votes.eventId);
      const total = field(z.int(), open);
      const paging = { key: "id", pagination: "cursor" } as const;
      const tallyList = defineList({
        fields: { id, total, event: one({ name: z.string() }), votes: many({ id }) },
        ...paging,
      });
      const eventList = defineList({ fields: { id, tally: one({ total }) }, ...paging });
      for (const tallies of [pg.pgView("tallies").as(grouped()), grouped().as("grouped")]) {
        const own = drizzleSource(tallyList, tallies, {
          columns: { id: tallies.eventId },
          relations: {
            event: { table: events, on: [tallies.eventId, events.id] },
            votes: { table: votes, on: [tallies.eventId, votes.eventId] },
          },
        });
        const related = drizzleSource(eventList, events, {
          relations: { tally: { table: tallies, on: [events.id, tallies.eventId] } },
        });
        const query = listQuery(own, { filter: { total: { lt: 2 } } }).where(
          eq(tallies.eventId, 3),
        );
        expect(await query.all(db)).toEqual([
          { id: 3, total: 1, event: { name: "a" }, votes: [{ id: 7 }] },
        ]);
        expect(await walkedIds(own, db, "total")).toEqual([3, 1, 2]);
        expect(await walkedIds(related, db, "-tally.total")).toEqual([2, 1, 3]);
      }
    });

    it("reads a view whose columns come from two tables", async () => {
      const columns = { id: votes.id, eventId: votes.eventId, name: events.name };
      const ballots = pg
        .pgView("ballots")
        .as(db.select(columns).from(votes).innerJoin(events, ofEvent));
      const ballotList = defineList({ fields: { id, eventId: id, name: z.string() }, key: "id" });
      const query = listQuery(drizzleSource(ballotList, ballots), { filter: { name: "a" } });
      expect(await query.all(db)).toEqual([{ id: 7, eventId: 3, name: "a" }]);
    });

    it("sees what its transaction sees, in rows, totals and facets", async () => {
      const counted = drizzleSource(
        defineList({
          fields: { id, name: field(z.string(), { facet: true }), votes: many({ id }) },
          key: "id",
        }),
        events,
        { relations: { votes } },
      );
      const attempt = (db as pg.PgDatabase<pg.PgQueryResultHKT>).transaction(async (tx) => {
        await tx.delete(events).where(eq(events.id, 3));
        await tx.delete(votes).where(eq(votes.stars, 3));
        throw await listQuery(counted, { limit: 1, facets: ["name"] }).page(tx);
      });
      await expect(attempt).rejects.toMatchObject({
        items: [{ id: 1, votes: [{ id: 3 }] }],
        total: 2,
        facets: { name: [{ value: "b" }, { value: "B" }] },
      });
    });
  });
});

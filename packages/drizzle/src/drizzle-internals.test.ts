import { getTableName, type SQL, sql } from "drizzle-orm";
import * as pg from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pg-proxy";
import { drizzle as drizzlePglite } from "drizzle-orm/pglite";
import { npmVersion } from "drizzle-orm/version";
import { expect, it } from "vitest";
import {
  addCacheTags,
  cacheTags,
  describeSession,
  elementColumn,
  getColumnTable,
  getSession,
  mappedWith,
  sendThrough,
  storedName,
  withDecoder,
  withOwnCasing,
} from "./drizzle-internals.js";

const users = pg.pgSchema("shop").table("users", {
  teamId: pg.integer(),
  tags: pg.uuid().array(),
});
const teams = pg.pgTableCreator((name) => `app_${name}`)("teams", { teamName: pg.text() });
const db = drizzle(async () => ({ rows: [] }), { casing: "snake_case" });
const isOld = npmVersion.startsWith("0.");

it("runs on the release that the test project names", () => {
  expect(npmVersion.split(".", 2).join(".")).toBe(process.env.TEST_DRIZZLE_VERSION ?? "0.45");
});

it("finds a table's stored name behind an alias", () => {
  expect(storedName(pg.alias(users, "other"))).toEqual(["shop", "users"]);
  expect(storedName(teams)).toEqual(["app_teams"]);
});

it("finds what an expression is mapped with", () => {
  expect(mappedWith(sql`1`.mapWith(users.teamId)).column).toBe(users.teamId);
  expect(mappedWith(sql`1`.mapWith(Number)).decoder.mapFromDriverValue("1")).toBe(1);
  expect(mappedWith(sql`1`).decoder.mapFromDriverValue("1")).toBe("1");
});

it("finds a column's table", () => {
  expect(getTableName(getColumnTable(pg.alias(users, "other").teamId))).toBe("other");
});

it("finds the column of an array's elements, and of nothing else", () => {
  const element = elementColumn(users.tags);
  expect([element?.columnType, element?.getSQLType()]).toEqual(["PgUUID", "uuid"]);
  expect([elementColumn(element), elementColumn(users.teamId)]).toEqual([undefined, undefined]);
});

it("adds the tags that Drizzle's cache would give the tables, where it has one", () => {
  const selectFrom = (from: pg.PgTable | SQL) => db.select({ one: sql`1` }).from(from);
  const tagsIn = (builder: object) => [...(Reflect.get(builder, "usedTables") ?? [])];
  const query = selectFrom(sql`any`);
  addCacheTags(query, [users, db.select().from(teams).as("inner")].flatMap(cacheTags));
  expect(tagsIn(query)).toEqual([users, teams].map(selectFrom).flatMap(tagsIn));
  expect(tagsIn(query)).toHaveLength(isOld ? 2 : 0);
});

it("gives a column's decoder the value as the driver has it", async () => {
  const counts = pg.pgTable("counts", { big: pg.bigint({ mode: "number" }) });
  const big = withDecoder(counts.big, (raw) => [raw]) as pg.PgColumn;
  const answering = drizzle(async () => ({ rows: [["9007199254740993"]] }));
  expect(await answering.select({ big }).from(counts)).toEqual([{ big: ["9007199254740993"] }]);
});

it("finds a session's driver, and sends one select through another client", async () => {
  const answering = (answer: number) => ({ query: async () => ({ rows: [[answer]] }) });
  const client = answering(1);
  const own = drizzlePglite({ client: client as never });
  const [first, second] = [1, 2].map(() => own.select({ it: sql`1` }).from(teams));
  expect(describeSession(getSession(own))).toEqual({ kind: "PgliteSession", client });
  expect(getSession(Object(first))).toBe(getSession(own));
  sendThrough(Object(first), answering(2));
  expect([await first, await second]).toEqual([[{ it: 2 }], [{ it: 1 }]]);
});

it("writes the columns of a view over two tables", () => {
  const view = pg
    .pgView("both")
    .as((qb) =>
      qb.select({ teamId: users.teamId, teamName: teams.teamName }).from(users).crossJoin(teams),
    );
  const where = sql`${withOwnCasing(view.teamId)} = ${withOwnCasing(view.teamName)}`;
  expect(db.select({ one: sql`1` }).from(view).where(where).toSQL().sql).toContain(
    isOld ? '"both"."team_id" = "both"."team_name"' : '"both"."teamId" = "both"."teamName"',
  );
});

import type { ExecuteStatementCommand, Field, SqlParameter } from "@aws-sdk/client-rds-data";
import {
  decimal,
  defineList,
  field,
  type ListInput,
  listQuery,
  many,
  repository,
} from "@listwise/core";
import { drizzleSource } from "@listwise/drizzle";
import { drizzle } from "drizzle-orm/aws-data-api/pg";
import * as pg from "drizzle-orm/pg-core";
import postgres from "pg";
import { beforeAll, expect, it } from "vitest";
import * as z from "zod";
import { describeOn, throwawayPostgres } from "../engines/index.js";
import { walk } from "../suites/subject.js";

/**
 * A mock of the Data API's client, in front of a real Postgres. As the API does, it sends each
 * parameter with a fixed type, which is varchar for a string without a hint.
 */
function mockClient(pool: postgres.Pool) {
  const typeOf = ({ value, typeHint }: SqlParameter) => {
    if (value?.stringValue !== undefined) return typeHint ?? "varchar";
    if (value?.longValue !== undefined) return "int8";
    return value?.doubleValue === undefined ? "boolean" : "float8";
  };
  const toField = (value: unknown): Field => {
    if (value === null) return { isNull: true };
    return typeof value === "number" ? { longValue: value } : { stringValue: String(value) };
  };
  return {
    async send({ input: { sql = "", parameters = [] } }: ExecuteStatementCommand) {
      const { rows } = await pool.query({
        text: sql.replace(/(?<!:):(\d+)/g, (_, n) => `($${n}::${typeOf(parameters[n - 1] ?? {})})`),
        values: parameters.map(({ value }) => Object.values(value ?? {})[0]),
        rowMode: "array",
      });
      return { records: rows.map((row) => row.map(toField)) };
    },
  };
}

const orders = pg.pgTable("orders", {
  id: pg.uuid().primaryKey(),
  at: pg.timestamp({ withTimezone: true }).notNull(),
  local: pg.timestamp().notNull(),
  day: pg.date().notNull(),
  total: pg.numeric().notNull(),
  big: pg.bigint({ mode: "bigint" }).notNull(),
  status: pg.pgEnum("status", ["open", "it's paid"])().notNull(),
  note: pg.text().notNull(),
});
const lines = pg.pgTable("lines", {
  id: pg.integer().primaryKey(),
  parent: pg.uuid().references(() => orders.id),
});

const options = { filter: true, sort: true } as const;
const list = defineList({
  fields: {
    id: field(z.uuid(), options),
    at: field(z.date(), options),
    local: field(z.date(), options),
    day: field(z.iso.date(), options),
    total: field(decimal(), options),
    big: field(z.bigint(), options),
    status: field(z.enum(["open", "it's paid"]), options),
    note: field(z.string(), options),
    lines: many({ id: z.int() }),
  },
  key: "id",
  pagination: "cursor",
});
const source = drizzleSource(list, orders, { relations: { lines } });
const uuid = (n: number) => `00000000-0000-4000-8000-00000000000${n}`;

describeOn("Postgres", () => {
  let db: ReturnType<typeof drizzle>;
  beforeAll(async () => {
    const { url, drop } = await throwawayPostgres();
    const pool = new postgres.Pool({ connectionString: url, options: "-c timezone=UTC" });
    await pool.query(`create type status as enum ('open', 'it''s paid');
      create table orders (id uuid primary key, at timestamptz, local timestamp, day date,
        total numeric, big bigint, status status, note text);
      create table lines (id int primary key, parent uuid);
      insert into orders values
        ('${uuid(1)}', '2026-03-01 10:00:00.000001Z', '2026-03-01', '2026-03-01', 1.5, 1, 'open', 'a'),
        ('${uuid(2)}', '2026-03-02 10:00:00.000001Z', '2026-03-02', '2026-03-02', 2.5, 9007199254740993, 'it''s paid', 'b');
      insert into lines values (7, '${uuid(2)}')`);
    db = drizzle({
      client: mockClient(pool),
      database: "",
      secretArn: "",
      resourceArn: "",
    } as never);
    return () => pool.end().then(drop);
  });

  it.each<ListInput<typeof list>["filter"]>([
    { id: uuid(2) },
    { id: { in: [uuid(2), uuid(3)] } },
    { at: "2026-03-02" },
    { local: { gt: new Date("2026-03-01T00:00:00Z") } },
    { day: { gte: "2026-03-02" } },
    { total: { gt: "2.49" } },
    { big: { gt: 1n } },
    { big: "9007199254740993" },
    { status: "it's paid" },
    { note: { icontains: "B" } },
  ])("filters by %o through the Data API", async (filter) => {
    const { items } = await listQuery(source, { filter }).page(db);
    expect(items).toMatchObject([{ id: uuid(2), total: "2.5", lines: [{ id: 7 }] }]);
  });

  it.each(["id", "at", "local", "day", "total", "big", "status"] as const)(
    "walks by %s",
    async (path) => {
      const read = (cursor: string | null) =>
        listQuery(source, { sort: [path], limit: 1, cursor })
          .pluck("note")
          .page(db);
      const pages = await walk(read, { way: "nextCursor" });
      expect(pages.map(({ items }) => items)).toEqual([["a"], ["b"]]);
    },
  );

  it("updates a row by its UUID", async () => {
    expect(await repository(source, db).update(uuid(1), { note: "a" })).toMatchObject({ big: 1n });
  });
});

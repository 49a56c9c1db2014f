import { decimal, defineList, field, listQuery, many, repository } from "@listwise/core";
import { drizzleSource, suggestIndexes } from "@listwise/drizzle";
import { mongoSource, suggestIndexes as suggestMongoIndexes } from "@listwise/mongo";
import { eq, isNull, sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import * as pg from "drizzle-orm/pg-core";
import { beforeAll, expect, it } from "vitest";
import * as z from "zod";
import { describeOn } from "../engines/describe-on.js";
import { throwawayPostgres } from "../engines/throwaway.js";
import { idsOf, walk } from "../suites/subject.js";

const customers = pg.pgTable("customers", {
  id: pg.integer().primaryKey(),
  org: pg.integer().notNull(),
  name: pg.text().notNull(),
});
const payments = pg.pgTable("payments", {
  id: pg.integer().primaryKey(),
  customer: pg.integer().references(() => customers.id),
  amount: pg.numeric().notNull(),
  paid: pg.timestamp(),
  deleted: pg.timestamp(),
});
const open = { filter: true, sort: true } as const;
const list = defineList({
  rank: true,
  fields: {
    id: z.int(),
    name: field(z.string(), { search: true }),
    payments: many({ amount: decimal(), paid: z.date().nullable() }, { hidden: true }),
    spent: field(decimal(), { ...open, stats: true, aggregate: { sum: "payments.amount" } }),
    last: field(z.date().nullable(), { aggregate: { max: "payments.paid" } }),
  },
  key: "id",
});
const relations = { payments: { table: payments, where: isNull(payments.deleted) } };
const source = drizzleSource(list, customers, { relations });

it("suggests one index that covers a relation's aggregates", () => {
  const serves = ["payments", "spent", "last"];
  expect(suggestIndexes(source)).toMatchObject([
    {
      serves,
      sql: expect.stringContaining('"payments" ("customer", "paid", "amount", "deleted")'),
    },
  ]);

  const reference = { from: "payments", localField: "_id", foreignField: "customer" };
  const documents = mongoSource(list, "customers", {
    paths: { id: "_id" },
    relations: { payments: reference },
  });
  expect(suggestMongoIndexes(documents)).toEqual([
    { serves, collection: "payments", key: { customer: 1, paid: 1, amount: 1 } },
  ]);
});

it("refuses a column or a path for an aggregate", () => {
  const columns = { spent: customers.org };
  // @ts-expect-error
  expect(() => drizzleSource(list, customers, { relations, columns })).toThrow(
    'Remove it from "columns"',
  );
  expect(() => mongoSource(list, "customers", { paths: { spent: "a" } })).toThrow(
    'Remove it from "paths"',
  );
});

describeOn("Postgres", () => {
  const logged: [string, unknown[]][] = [];
  let db: ReturnType<typeof connect>;
  const connect = (url: string) =>
    drizzle(url, { logger: { logQuery: (...query) => logged.push(query) } });

  beforeAll(async () => {
    const { url, drop } = await throwawayPostgres();
    db = connect(url);
    await db.execute(`create table customers as select n id, n % 20 org, 'name ' || n as name from generate_series(1, 2000) n;
      alter table customers add primary key (id);
      create table payments as select n id, 1 + n % 2000 customer, (n % 997)::numeric amount, null::timestamp paid, null::timestamp deleted from generate_series(1, 20000) n`);
    for (const { sql } of suggestIndexes(source)) await db.execute(sql);
    await db.execute("vacuum analyze");
    return () => db.$client.end().then(drop);
  });

  /** How often the statements look a customer's payments up. */
  async function countLookups(work: () => Promise<unknown>): Promise<number> {
    logged.length = 0;
    await work();
    let lookups = 0;
    for (const [text, values] of logged) {
      const { rows } = await db.$client.query(`explain analyze ${text}`, values);
      for (const { "QUERY PLAN": line } of rows)
        lookups += Number(/ on payments.* loops=(\d+)/.exec(line)?.[1] ?? 0);
    }
    return lookups;
  }

  // A page reads 21 rows, and shows two aggregates of each.
  const shown = 21 * 2;

  it.each([0, 20, 1_500])(
    "computes shown aggregates for a page's own rows at offset %i, and none for its total",
    async (offset) => {
      expect(await countLookups(() => listQuery(source, { offset }).page(db))).toBe(shown);
    },
  );

  it("computes a sorted aggregate once for each row in the scope, for its filter, its cursor and its total too", async () => {
    const input = { sort: ["-spent"], filter: { spent: { gt: "1", lt: "99999" } } } as const;
    const feed = drizzleSource(list.extend({ pagination: "cursor" }), customers, { relations });
    const { nextCursor: cursor } = await listQuery(feed, input).page(db);

    expect([
      await countLookups(() => listQuery(source, input).page(db)),
      await countLookups(() => listQuery(feed, { ...input, cursor }).page(db)),
      await countLookups(() => listQuery(source, input).where(eq(customers.org, 3)).page(db)),
      await countLookups(() => listQuery(source, { stats: ["spent"] }).page(db)),
    ]).toEqual([2000 + shown, 2000 + shown, 100 + shown, 2000 + shown]);
  });

  it("gives a ranked page and its total in one statement", async () => {
    logged.length = 0;
    const page = await listQuery(source, { search: "19", page: 2 }).select("id").page(db);

    expect([page.total, logged.length]).toEqual([139, 1]);
  });

  it("walks a rank of the source's own, which is a float of single precision", async () => {
    const rank = () => sql`(${customers.id} % 7 / 3.0)::real`;
    const feed = drizzleSource(list.extend({ pagination: "cursor" }), customers, {
      relations,
      rank,
    });
    const read = (cursor: string | null) =>
      listQuery(feed, { search: "199", limit: 2, cursor }).page(db);

    const ids = [199, 1199, ...Array.from({ length: 10 }, (_, at) => 1990 + at)];
    expect((await walk(read, { way: "nextCursor" })).flatMap(idsOf)).toEqual(
      ids.sort((a, b) => (b % 7) - (a % 7)),
    );
  });

  it("is returned by a repository and by a compiled query, and is not written", async () => {
    const repo = repository(source, db);
    expect(await repo.update(1, { name: "first" })).toMatchObject({ name: "first", spent: "330" });
    // @ts-expect-error
    await expect(repo.update(1, { spent: "1" })).rejects.toThrow('Unknown key "spent"');

    const { select, where, orderBy } = listQuery(source, { sort: ["-spent"] }).compile();
    const [first] = await db
      .select(select)
      .from(customers)
      .where(where)
      .orderBy(...orderBy)
      .limit(1);
    expect(first).toEqual(await listQuery(source, { sort: ["-spent"] }).first(db));
  });
});

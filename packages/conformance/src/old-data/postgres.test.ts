import { decimal, field, ListDataError, listQuery, one } from "@listwise/core";
import { sql } from "drizzle-orm";
import { drizzle as drizzlePg } from "drizzle-orm/node-postgres";
import * as pg from "drizzle-orm/pg-core";
import { drizzle as drizzlePostgresJs } from "drizzle-orm/postgres-js";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import * as z from "zod";
import { describeOn, throwawayPostgres } from "../engines/index.js";
import { matchingIds, walkedIds } from "../storage/walks.js";
import { embeddedSuite } from "./embedded-suite.js";
import { bind, type Notes, oldSqlSuite, open } from "./sql-suite.js";

const id = () => pg.integer().primaryKey();
const table = pg.pgTable("notes", {
  id: id(),
  meta: pg.jsonb(),
  tags: pg.jsonb(),
  size: pg.integer().notNull(),
});
const view = pg.pgView("sizes", { id: pg.integer(), size: pg.integer() }).existing();
const films = pg.pgTable("films", {
  id: id(),
  language: pg.char({ length: 20 }).notNull(),
  title: pg.text().notNull(),
  until: pg.timestamp({ withTimezone: true }).notNull(),
  ratio: pg.doublePrecision().notNull(),
  price: pg.numeric().notNull(),
});
const words = pg.pgTable("words", { id: id(), word: pg.text().notNull(), meta: pg.jsonb() });

const setUp = `
  create table notes (id integer primary key, meta jsonb, tags jsonb, size integer);
  create view sizes as select id, size from notes;
  create collation anycase (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
  create table films (id integer primary key, language char(20), title text collate anycase,
    until timestamptz, ratio float8, price numeric);
  insert into films values
    (1, 'English', 'Alien', '2026-03-01Z', 1, 1),
    (2, 'French', 'ALIEN', 'infinity', 'NaN', 'NaN'),
    (3, 'English', 'Brazil', 'infinity', 'NaN', 'NaN');
  create extension pg_trgm;
  create table words as select id, md5(id::text) word, jsonb_build_object('size', id) meta
    from generate_series(1, 20000) id;
  create index words_word on words using gin (word gin_trgm_ops);
  create index words_twice on words ((id * 2), id);
  create index words_size on words (((meta->>'size')::int), id);
  analyze words`;

describeOn("Postgres", () => {
  describe.each([
    ["pg", (url: string) => drizzlePg(url)],
    ["postgres.js", (url: string) => drizzlePostgresJs(url)],
  ])("through %s", (_, connect) => {
    let db: ReturnType<typeof connect>;
    beforeAll(async () => {
      const { url, drop } = await throwawayPostgres();
      db = connect(url);
      for (const statement of setUp.split(";")) await db.execute(statement);
      return () => db.$client.end().then(drop);
    });

    const getNotes = (): Notes => ({
      db,
      table,
      view,
      run: (statement) => db.execute(statement),
      text: (key) => sql`${table.meta}->>${sql.raw(`'${key}'`)}`,
      convertsTimestamps: true,
    });
    oldSqlSuite(getNotes);
    embeddedSuite(getNotes);

    it.each(["\\u0000", "\\ud800"])(
      "reports %s under another key of a json column",
      async (escaped) => {
        onTestFinished(() => db.execute("drop table papers").then());
        await db.execute(
          `create table papers as select 1 as id, '{"a":1,"b":"${escaped}"}'::json as meta`,
        );
        const papers = pg.pgTable("papers", { id: id(), meta: pg.json() });
        const page = listQuery(bind(papers, { meta: one({ a: z.int() }) })).page(db);
        await expect(page).rejects.toThrow(ListDataError);
        await expect(page).rejects.toThrow(/^"meta.a" .* make the column jsonb/);
      },
    );

    it("never minds the padding of char(n)", async () => {
      const source = bind(films, { language: field(z.string(), { ...open, facet: true }) });
      for (const language of [
        { eq: "English" },
        { ieq: "english" },
        { endsWith: "sh" },
        { iendsWith: "SH" },
      ]) {
        expect(await matchingIds(source, db, { language })).toEqual([1, 3]);
      }
      expect(await matchingIds(source, db, { language: { contains: " " } })).toEqual([]);
      expect(
        await listQuery(source, { facets: ["language"], limit: 1 } as object).page(db),
      ).toMatchObject({
        items: [{ language: "English" }],
        facets: { language: [{ value: "English", count: 2 }, { value: "French" }] },
      });
      const members = bind(films, { language: field(z.enum(["English", "French"]), open) });
      expect(await walkedIds(members, db, "language")).toEqual([1, 3, 2]);
    });

    it("matches text under a nondeterministic collation", async () => {
      const source = bind(films, { title: field(z.string(), open) });
      expect(await matchingIds(source, db, { title: { contains: "lie" } })).toEqual([1]);
      expect(await matchingIds(source, db, { title: { icontains: "lie" } })).toEqual([1, 2]);
      const crowd = Array.from({ length: 30 }, (_, at) => ({
        title: { ieq: at ? `${at}` : "brazil" },
      }));
      expect(await matchingIds(source, db, { OR: crowd })).toEqual([3]);
      expect(await walkedIds(source, db, "title")).toEqual([1, 2, 3]);
    });

    it.each([
      ["until", z.date(), /^"until" .* "infinity".* nullif/],
      ["ratio", z.number(), /^"ratio" .* NaN.* a finite number/],
      ["price", decimal(), /^"price" .* "NaN".* a finite decimal/],
    ])("names an infinite or NaN %s at a page's edge", async (name, schema, message) => {
      const source = bind(films, { [name]: field(schema, open as never) });
      await expect(walkedIds(source, db, name)).rejects.toThrow(message);
    });

    it("walks infinite timestamps after the cure that the error gives", async () => {
      const columns = { until: sql`nullif(${films.until}, 'infinity')` };
      const source = bind(films, { until: field(z.date().nullable(), open) }, { columns });
      expect(await walkedIds(source, db, "-until")).toEqual([1, 3, 2]);
      expect(await listQuery(source).first(db)).toEqual({ id: 1, until: new Date("2026-03-01") });
    });

    it.each([
      ["words_word", { filter: { word: { contains: "c4ca4238" } } }],
      ["words_twice", { sort: ["twice"] }],
      ["words_size", { sort: ["size"] }],
    ])("leaves the app's own index %s in use", async (name, input) => {
      const source = bind(
        words,
        { word: field(z.string(), open), twice: field(z.int(), open), size: field(z.int(), open) },
        { columns: { twice: sql`${words.id} * 2`, size: sql`(${words.meta}->>'size')::int` } },
      );
      const { where, orderBy } = Object(listQuery(source, input as object).compile());
      const query = (db as pg.PgDatabase<pg.PgQueryResultHKT>).select().from(words).where(where);
      const plan = await db.execute(sql`explain ${query.orderBy(...orderBy).limit(20)}`);
      expect(JSON.stringify(plan)).toContain(name);
    });
  });
});

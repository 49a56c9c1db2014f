import { readFileSync } from "node:fs";
import { PGlite } from "@electric-sql/pglite";
import { pg_trgm } from "@electric-sql/pglite/contrib/pg_trgm";
import { defineList, field, listQuery, one } from "@listwise/core";
import { fold } from "@listwise/core/internal/storage";
import { drizzleSource, suggestIndexes } from "@listwise/drizzle";
import { sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import * as pg from "drizzle-orm/pg-core";
import { drizzle as drizzlePglite } from "drizzle-orm/pglite";
import * as lite from "drizzle-orm/sqlite-core";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import * as z from "zod";
import { describeOn, throwawayPostgres } from "../engines/index.js";
import { examinedRows } from "../plans/postgres-plans.js";
import { foldableTexts } from "../suites/random-search.js";

const regions = pg.pgTable("regions", { id: pg.integer().primaryKey(), name: pg.text().notNull() });
const places = pg.pgTable("places", {
  id: pg.integer().primaryKey(),
  name: pg.varchar("local_name", { length: 200 }).notNull(),
  code: pg.char({ length: 8 }),
  number: pg.integer(),
  regionId: pg.integer("region_id").references(() => regions.id),
});
const searched = { search: true } as const;
const list = defineList({
  fields: {
    id: field(z.int(), searched),
    name: field(z.string(), searched),
    code: field(z.string().nullable(), { search: "exact" }),
    number: field(z.int().nullable(), searched),
    region: one({ name: field(z.string(), searched) }, { nullable: true }),
  },
  key: "id",
});
const source = drizzleSource(list, places, { relations: { region: regions } });
const indexes = suggestIndexes(source, { search: true });

const filler = 30_000;
const names = [
  "Tōkyō",
  "Kraków",
  "Gießen",
  "L’Aquila",
  "Москва",
  "Αθήνα",
  "서울특별시".normalize("NFD"),
  "São Paulo",
  "Dallas/Fort Worth",
  "مسجد سليمان",
];
const setup = [
  "create table regions (id integer primary key, name text not null)",
  "create table places (id integer primary key, local_name varchar(200) not null, code char(8), number integer, region_id integer)",
  "insert into regions values (1, 'Île-de-France')",
  `insert into places select n, md5(n::text), left(md5(n::text), 8), -n from generate_series(1, ${filler}) n`,
  // At the far end, where a walk of the key would find them last.
  `insert into places values ${names.map((name, at) => `(${filler + 1 + at}, '${name}')`)}`,
  `insert into places values (${filler + 100}, 'Paris', 'KK-75', 987654, 1)`,
  ...indexes.map((index) => index.sql),
  "vacuum analyze",
];
const found: [search: string, name: string | undefined][] = [
  ["tokyo", names[0]],
  ["krakow", names[1]],
  ["giessen", names[2]],
  ["l'aquila", names[3]],
  ["МОСКВА", names[4]],
  ["αθηνα", names[5]],
  ["서울", names[6]],
  ["paulo, sao", names[7]],
  ["dallas-fort-worth", names[8]],
  ["\u2068dallas.\u2069", names[8]],
  ["سلیمان", names[9]],
  ["kk-75", "Paris"],
  ["#987654", "Paris"],
  ["ile-de", "Paris"],
  ["xyzzy", undefined],
];

it("suggests the extension before its indexes, and only when asked", () => {
  expect(indexes.filter(({ serves }) => serves.includes("search")).map(({ name }) => name)).toEqual(
    [
      "places_number_idx",
      "pg_trgm",
      "places_local_name_search_idx",
      "places_code_search_idx",
      "regions_name_search_idx",
    ],
  );
  expect(suggestIndexes(source).map(({ name }) => name)).toEqual(["places_region_id_idx"]);
});

it("suggests no search index where the engine has none", () => {
  const table = lite.sqliteTable("places", {
    id: lite.integer().primaryKey(),
    name: lite.text().notNull(),
  });
  const own = defineList({ fields: { id: z.int(), name: field(z.string(), searched) }, key: "id" });
  expect(suggestIndexes(drizzleSource(own, table), { search: true })).toEqual([]);
});

// Postgres uses a stored index only for the very same expression.
it("suggests the index that users already have", () => {
  const released = readFileSync(new URL("../released/search-index.sql", import.meta.url), "utf8");
  expect(`${indexes.at(-1)?.sql};`).toBe(released.trim());
});

it("gives Drizzle code for the same indexes", () => {
  const code = indexes.filter(({ table }) => table === "places").map((index) => index.drizzle);
  const declare = new Function("index", "sql", "t", `return [${code.join(", ")}]`);
  const table = pg.pgTable("places", { number: pg.integer(), regionId: pg.integer() }, (t) =>
    declare(pg.index, sql, t),
  );
  const { config } = pg.getTableConfig(table).indexes.at(-1) ?? {};
  const term = new pg.PgDialect().sqlToQuery(sql`${config?.columns[0]}`).sql;
  expect(indexes.find(({ name }) => name === config?.name)?.sql).toContain(
    `using ${config?.method} (${term})`,
  );
});

describeOn("PGlite", () =>
  it("builds the indexes, and finds the same rows", async () => {
    const client = new PGlite({ extensions: { pg_trgm } });
    onTestFinished(() => client.close());
    for (const statement of setup) await client.exec(statement.replace(`1, ${filler})`, "1, 100)"));
    for (const [search, name] of found) {
      const items = await listQuery(source, { search })
        .pluck("name")
        .all(drizzlePglite({ client }));
      expect(items, search).toEqual(name ? [name] : []);
    }
  }),
);

// `lower` differs in each: it stops at ASCII, it has a final sigma and a dotless i, or neither.
describeOn("Postgres", () =>
  describe.each([
    ["C", "locale 'C'", /^\p{ASCII}+$/u],
    ["C.UTF-8", "locale 'C.UTF-8'", /./],
    ["Turkish", "locale 'C.UTF-8' locale_provider icu icu_locale 'tr-TR'", /./],
  ])("in the locale %s", (_, locale, isIndexed) => {
    const logged: [string, unknown[]][] = [];
    let db: ReturnType<typeof drizzle>;
    beforeAll(async () => {
      const { url, drop } = await throwawayPostgres("Postgres", locale);
      db = drizzle(url, { logger: { logQuery: (...query) => logged.push(query) } });
      for (const statement of setup) await db.$client.query(statement);
      return () => db.$client.end().then(drop);
    });

    it.each(found)("finds %s", async (search, name) => {
      logged.length = 0;
      const page = await listQuery(source, { search }).pluck("name").page(db);
      expect(page).toMatchObject({ items: name ? [name] : [], total: name ? 1 : 0 });
      if (isIndexed.test(search))
        expect(await examinedRows(db.$client, logged)).toBeLessThan(filler / 50);
    });

    it("loses no character of Unicode to the index", async () => {
      const texts = foldableTexts().flatMap((text) => [text, text.normalize("NFD")]);
      await db.$client.query(
        "insert into places select -n, name from unnest($1::text[]) with ordinality t(name, n)",
        [texts],
      );
      const ownRows = sql`${places.id} < 0`;
      for (const text of foldableTexts()) {
        const query = listQuery(source, { search: `"${fold(text)}"` })
          .where(ownRows)
          .pluck("name");
        expect(await query.all(db)).toEqual(expect.arrayContaining([text, text.normalize("NFD")]));
      }
    });
  }),
);

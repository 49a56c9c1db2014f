import { createClient } from "@libsql/client";
import { describeOn, throwawayMongo, throwawayPostgres } from "@listwise/conformance/engines";
import { type AnyList, listQuery, type Source } from "@listwise/core";
import type { BackendTypes } from "@listwise/core/backend";
import { drizzle as drizzleLibsql } from "drizzle-orm/libsql";
import { drizzle } from "drizzle-orm/node-postgres";
import { MongoClient } from "mongodb";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, it, onTestFinished } from "vitest";
import type { Examples } from "./extract-examples.js";

const names = ["Running Springs", "Brunswick", "São Paulo"];
const tableOfPlaces = `create table places (id integer primary key, name text not null);
  insert into places values ${names.map((name, index) => `(${index + 1}, '${name}')`)};`;

/** Runs the examples of the page on search. Their comments hold the statements for the indexes. */
export function searchExamples({ example, text }: Examples): void {
  const stated = (start: string) => `${text.match(new RegExp(`^// (${start}.*)$`, "m"))?.[1]};`;
  const find = async (source: Source<AnyList, BackendTypes>, search: string, db: unknown) =>
    (await listQuery(source, { search } as object).all(db)).map((item) => Object(item).id);

  it("finds the places that the page states", async () => {
    expect((await example("places.ts")).found).toEqual([[7], [8], [7]]);
  });

  it("highlights matches, and leaves markup as text", async () => {
    const { Highlight } = await example("highlight.tsx");
    const render = (search?: string) =>
      renderToStaticMarkup(createElement(Highlight, { text: "<i>São Paulo</i>", search }));
    expect(render("sao <i")).toBe(
      "<span><mark>&lt;i</mark>&gt;<mark>São</mark> Paulo&lt;/i&gt;</span>",
    );
    expect(render()).toBe("<span>&lt;i&gt;São Paulo&lt;/i&gt;</span>");
  });

  describeOn("Postgres", () =>
    it("searches with the suggested index, and with a tsvector", async () => {
      const { url, drop } = await throwawayPostgres();
      const db = drizzle(url);
      onTestFinished(() => db.$client.end().then(drop));
      const { statements, placeSource } = await example("place-indexes.ts");
      await db.$client.query(
        [tableOfPlaces, stated("create index on places"), ...statements].join(";"),
      );
      expect(await find(placeSource, "run", db)).toEqual([1, 2]);
      const { source } = await example("postgres-full-text.ts");
      expect([await find(source, "runs spring", db), await find(source, "' & (", db)]).toEqual([
        [1],
        [],
      ]);
    }),
  );

  describeOn("libsql", () =>
    it("searches with FTS5", async () => {
      const client = createClient({ url: ":memory:" });
      onTestFinished(() => client.close());
      await client.executeMultiple(
        `${tableOfPlaces} ${stated("create virtual table")} insert into places_fts(places_fts) values ('rebuild');`,
      );
      const [{ source }, db] = [await example("sqlite-full-text.ts"), drizzleLibsql(client)];
      expect([await find(source, "run spr", db), await find(source, 'sao" -paul', db)]).toEqual([
        [1],
        [3],
      ]);
    }),
  );

  describeOn("MongoDB", () =>
    it("searches with $text", async () => {
      const { url, drop } = await throwawayMongo();
      const client = await MongoClient.connect(url);
      onTestFinished(() => client.close().then(drop));
      const places = client.db().collection<{ _id: number; name: string }>("places");
      await places.insertMany(names.map((name, index) => ({ _id: index + 1, name })));
      await places.createIndex({ name: "text" });
      expect(await find((await example("mongo-full-text.ts")).source, "runs", client.db())).toEqual(
        [1],
      );
    }),
  );
}

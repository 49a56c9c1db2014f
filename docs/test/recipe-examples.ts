import { describeOn, throwawayMongo, throwawayPostgres } from "@listwise/conformance/engines";
import { type AnyList, listQuery } from "@listwise/core";
import { listProcedure } from "@listwise/trpc";
import { fireEvent, screen, waitFor } from "@testing-library/react";
import { initTRPC } from "@trpc/server";
import { sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { MongoClient } from "mongodb";
import mongoose from "mongoose";
import { expect, it, onTestFinished } from "vitest";
import type { Examples } from "./extract-examples.js";
import { showScreen } from "./show-screen.js";

const fileNames = ["apple", "file2", "File10", "file11", "Zebra"];

/** Follows the cursors two rows at a time, so that the collation must hold between pages too. */
async function walkNames(
  read: (input: object) => Promise<{ items: unknown[]; nextCursor?: string | null }>,
  cursor?: string,
): Promise<string[]> {
  const { items, nextCursor } = await read({ limit: 2, cursor });
  const names = items.map((item) => Object(item).name);
  return nextCursor ? [...names, ...(await walkNames(read, nextCursor))] : names;
}

/** Runs each recipe, and checks what its page says will happen. */
export function recipeExamples({ example, text }: Examples): void {
  const exec = async (statements: string) => {
    const { db } = await example("db.ts");
    await db.$client.exec(statements);
    return db;
  };

  const collate = /```sql\n(create collation.*?)```/s.exec(text)?.[1];
  const createFiles = `create table files (id serial primary key, name text not null);
    insert into files (name) values ${fileNames.toSorted().map((name) => `('${name}')`)}; ${collate}`;

  describeOn("PGlite", () => {
    it("lists a pulled schema", async () => {
      const db = await exec(`create table suppliers as select 1 id, 'Acme' "name";
        create table products (id int, title text, price numeric(10, 2), added_at timestamp, supplier_id int);
        insert into products values (1, 'Desk', 120, '2026-03-01 09:30', 1), (2, 'Lamp', 9.5, '2026-03-02', null)`);
      const { productSource } = await example("products.ts");
      expect(await listQuery(productSource, { sort: ["price"] } as object).all(db)).toEqual([
        { id: 2, name: "Lamp", price: "9.50", addedAt: new Date("2026-03-02"), supplier: null },
        {
          id: 1,
          name: "Desk",
          price: "120.00",
          addedAt: new Date("2026-03-01T09:30Z"),
          supplier: { name: "Acme" },
        },
      ]);
    });

    it("keeps other tenants' and deleted notes out of lists, facets and writes", async () => {
      const db =
        await exec(`create table notes (id int primary key, org_id int, title text, deleted_at timestamp);
        insert into notes values (1, 1, 'Kept', null), (2, 1, 'Dropped', null), (3, 2, 'Foreign', null)`);
      const caller = (await example("notes.ts")).noteRouter.createCaller({ db, orgId: 1 });
      await caller.remove(2);
      for (const id of [2, 3])
        await expect(caller.remove(id)).rejects.toMatchObject({ code: "NOT_FOUND" });
      expect(await caller.list({ facets: ["title"] })).toMatchObject({
        items: [{ id: 1 }],
        total: 1,
        facets: { title: [{ value: "Kept" }] },
      });
    });

    it("does not pass on a filter that a middleware puts in the input", async () => {
      const t = initTRPC.create();
      const procedure = t.procedure.use(({ next }) => next({ input: { filter: { id: 1 } } }));
      const list: AnyList = (await example("contract.ts")).userList;
      const router = t.router({
        read: listProcedure(procedure, list, ({ input }) => input.filter),
      });
      expect(await router.createCaller({}).read({})).toEqual({});
    });

    it.each([
      ["the ticked users", [], "3"],
      ["all that match", ["Select all 2"], "1,3"],
    ])("blocks %s, and refreshes the list", async (_, buttons, ids) => {
      onTestFinished(() => exec("update users set status = 'active' where id <> 2"));
      history.replaceState(null, "", "/?status=active");
      const { blockRouter } = await example("block-router.ts");
      await showScreen(example, (await example("block-screen.tsx")).BlockScreen, blockRouter);
      fireEvent.click(await screen.findByLabelText("Select 3"));
      for (const name of [...buttons, "Block"]) fireEvent.click(screen.getByText(name));
      await screen.findByText(buttons.length ? "No results" : "1–1 of 1");
      const { rows } = await (await example("db.ts")).db.$client.query(
        "select string_agg(id::text, ',' order by id) ids from users where status = 'blocked' and id <> 2",
      );
      expect(rows).toEqual([{ ids }]);
    });

    it("lists a large table without counting all its rows", async () => {
      const { eventIndexes } = await example("event-route.ts");
      expect(eventIndexes).toContainEqual(expect.stringContaining('on "events" ("at"'));
      await exec(`create table events as select id, 'view' kind, timestamp '2026-01-01' + id * interval '1 min' "at"
        from generate_series(1, 150000) id; ${eventIndexes.join(";")}`);
      await showScreen(example, (await example("event-screen.tsx")).EventScreen);
      // The recipe of an earlier release caps its total.
      if (!(await example("event-list.ts")).eventList["~model"].estimate) {
        expect(await screen.findByText("100 of 1,000+")).toBeTruthy();
        return;
      }
      await screen.findByText(/^100 of about 1\d\d,000$/, {}, { timeout: 10_000 });
      fireEvent.click(screen.getByText("Count exactly"));
      expect(await screen.findByText("100 of 150,000", {}, { timeout: 10_000 })).toBeTruthy();
    });

    it("exports what the screen matches", async () => {
      history.replaceState(null, "", "/?status=active&sort=email&limit=1");
      await showScreen(example, (await example("export-screen.tsx")).ExportScreen);
      await waitFor(() => screen.getByText("1–1 of 2"));
      const { href } = screen.getByText<HTMLAnchorElement>("Export");
      const response = await (await example("export-route.ts")).GET(new Request(href));
      expect((await response.text()).replace("\uFEFF", "")).toBe(
        "Email,Employer\r\na@example.com,Bolt\r\nc@example.com,Acme\r\n",
      );
    });

    it("sorts naturally", async () => {
      const db = await exec(createFiles);
      const { fileSource } = await example("files.ts");
      expect(await walkNames((input) => listQuery(fileSource, input).page(db))).toEqual(fileNames);
    });
  });

  describeOn("Postgres", () =>
    it("sorts naturally, from the suggested index", async () => {
      const { url, drop } = await throwawayPostgres();
      const db = drizzle({ connection: { connectionString: url, max: 1 } });
      onTestFinished(() => db.$client.end().then(drop));
      const { fileSource, fileIndexes } = await example("files.ts");
      await db.$client.query(`${createFiles} ${fileIndexes}; set enable_seqscan = off`);
      expect(await walkNames((input) => listQuery(fileSource, input).page(db))).toEqual(fileNames);
      const { orderBy } = Object(listQuery(fileSource).compile());
      const plan = await db.execute(
        sql`explain select from files order by ${sql.join(orderBy, sql`, `)}`,
      );
      expect(JSON.stringify(plan.rows)).toMatch(/^(?!.*Sort).*files_name_id_idx/);
    }),
  );

  describeOn("MongoDB", () => {
    it("sorts naturally, from the suggested index", async () => {
      const { url, drop } = await throwawayMongo();
      const client = await MongoClient.connect(url);
      onTestFinished(() => client.close().then(drop));
      const files = client.db().collection<{ _id: number; name: string }>("files");
      await files.insertMany(fileNames.toSorted().map((name, _id) => ({ _id, name })));
      const { createFileIndexes, listFiles } = await example("mongo-files.ts");
      await createFileIndexes(client.db());
      expect(await walkNames((input) => listFiles(client.db(), input))).toEqual(fileNames);
      const used = await files
        .aggregate([{ $indexStats: {} }, { $match: { name: "name_1__id_1" } }])
        .next();
      expect(Number(used?.accesses.ops)).toBeGreaterThan(2);
    });

    it("casts a scope with a Mongoose model, and repeats its default", async () => {
      const { url, drop } = await throwawayMongo();
      await mongoose.connect(url);
      onTestFinished(() => mongoose.disconnect().then(drop));
      const { listPosts } = await example("posts.ts");
      const [author, other] = [new mongoose.Types.ObjectId(), new mongoose.Types.ObjectId()];
      await mongoose.connection.collection("posts").insertMany([
        { title: "Own", author },
        { title: "Foreign", author: other },
      ]);
      expect((await listPosts(`${author}`, {})).items).toMatchObject([
        { title: "Own", pinned: false },
      ]);
    });
  });
}

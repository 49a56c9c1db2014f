import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeOn, throwawayMongo, throwawayPostgres } from "@listwise/conformance/engines";
import { listQuery } from "@listwise/core";
import { QueryClientProvider } from "@tanstack/react-query";
import { cleanup, configure, fireEvent, render, screen, waitFor } from "@testing-library/react";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { drizzle } from "drizzle-orm/node-postgres";
import { MongoClient } from "mongodb";
import { NuqsAdapter } from "nuqs/adapters/react";
import type { ReactNode } from "react";
import { beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import type { Examples } from "./extract-examples.js";

configure({ asyncUtilTimeout: 15_000 });

const docs = join(import.meta.dirname, "..");

/** Compiles a manual's examples, and runs those that the manual has had since the first release. */
export function exampleSuite({ folder, names, text, example }: Examples): void {
  it("compiles every example, to declarations that name only the public API", () => {
    const compilerOptions = {
      declaration: true,
      emitDeclarationOnly: true,
      outDir: "out",
      types: ["node"],
    };
    const config = { extends: "../../../tsconfig.base.json", compilerOptions, files: names };
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
    const tsc = join(docs, "../node_modules/typescript/bin/tsc");
    const { status, stdout } = spawnSync(process.execPath, [tsc, "-p", folder], {
      encoding: "utf8",
    });
    expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
    const declarations = readdirSync(join(folder, "out"), {
      recursive: true,
      encoding: "utf8",
    }).filter((name) => name.endsWith(".ts"));
    const isLeaky = (name: string) =>
      /@listwise\/\w+\/(internal|dist)/.test(readFileSync(join(folder, "out", name), "utf8"));
    expect([declarations.length, declarations.filter(isLeaky)]).toEqual([names.length, []]);
  });

  /** Both bindings of the articles are given the same three, of which the first two are well reviewed. */
  async function expectArticles(file: string, db: unknown) {
    const [{ articleSource }, { wellReviewed }] = [
      await example(file),
      await example("articles.ts"),
    ];
    expect(await listQuery(articleSource, wellReviewed).all(db)).toEqual([
      { id: 2, editor: { name: "Ada" }, topics: [{ name: "maths" }], reviewCount: 2 },
      { id: 1, editor: null, topics: [{ name: "maths" }], reviewCount: 1 },
    ]);
    const selfEdited = (value: boolean) =>
      listQuery(articleSource, { filter: { selfEdited: value } } as object).count(db);
    expect([await selfEdited(true), await selfEdited(false)]).toEqual([1, 2]);
  }

  describe("the example of a test", async () => {
    await example("users.test.tsx");
  });

  describeOn("PGlite", () => {
    beforeAll(async () => {
      const [{ db }, { appRouter }] = [await example("db.ts"), await example("router.ts")];
      const { companyRouter } = await example("company-router.ts");
      vi.stubGlobal("fetch", (url: string, init: RequestInit) => {
        const req = new Request(new URL(url, location.href), init);
        const [endpoint, router] = url.startsWith("/trpc")
          ? ["/trpc", appRouter]
          : ["/company", companyRouter];
        const createContext = () => ({ db });
        return fetchRequestHandler({
          req,
          endpoint,
          router,
          createContext,
          allowMethodOverride: true,
        });
      });
      return () => db.$client.close();
    });

    it.each(names.filter((name) => !name.includes(".test.")))("loads %s", async (name) => {
      expect(Object.keys(await example(name))).not.toEqual([]);
    });

    it("runs a screen on the hook, from button to database", async () => {
      const { Users } = await example("users.tsx");
      await show(<Users />);
      expect(await screen.findAllByRole("listitem")).toHaveLength(3);
      fireEvent.click(screen.getByText("Active only"));
      fireEvent.click(screen.getByText("Sort by email"));
      await waitFor(() => {
        expect(location.search).toBe("?status=active&sort=email");
        const rows = screen.getAllByRole("listitem").map((row) => row.textContent);
        expect(rows).toEqual(["a@example.com at Bolt", "c@example.com at Acme"]);
      });
    });

    async function show(component: ReactNode) {
      const { queryClient } = await example("client.ts");
      history.replaceState(null, "", "/");
      render(
        <QueryClientProvider client={queryClient}>
          <NuqsAdapter>{component}</NuqsAdapter>
        </QueryClientProvider>,
      );
      onTestFinished(cleanup);
    }
    const isAt = (search: string) =>
      waitFor(() => expect(decodeURIComponent(location.search)).toBe(search));

    it("runs the example of the hook's options", async () => {
      const { CompanyUsers } = await example("company-users.tsx");
      await show(<CompanyUsers companyId={1} />);
      await screen.findByText("c@example.com");
      fireEvent.click(screen.getByText("Include blocked users"));
      await screen.findByText("b@example.com, c@example.com");
      await isAt("?filter={}&page=1");
      fireEvent.change(screen.getByLabelText("Email"), { target: { value: "B@" } });
      await screen.findByText("b@example.com");
      await isAt("?email__icontains=B@&page=1");
    });

    it("runs the example of an infinite list", async () => {
      const { Orders } = await example("order-scroller.tsx");
      await show(<Orders />);
      fireEvent.click(await screen.findByText("More"));
      await screen.findByText(/^Orders \d, \d, \d$/);
      expect(screen.queryByText("More")).toBeNull();
    });

    it("runs the example of the classic client", async () => {
      const { classic, ClassicUsers } = await example("classic-users.tsx");
      const { client, queryClient } = await example("client.ts");
      await show(
        <classic.Provider client={client} queryClient={queryClient}>
          <ClassicUsers />
        </classic.Provider>,
      );
      fireEvent.click(await screen.findByText("3 users"));
      await screen.findByText("1 users");
      await isAt("?status=blocked");
    });

    it("runs the example of a table", async () => {
      const { UserTable } = await example("user-table.tsx");
      await show(<UserTable />);
      await screen.findByText("Bolt");
      fireEvent.click(screen.getByText("Email"));
      await waitFor(() =>
        expect(screen.getAllByRole("cell")[0]?.textContent).toBe("a@example.com"),
      );
      await isAt("?sort=email");
    });

    it("runs the example of a loader", async () => {
      const { loader } = await example("load-users.ts");
      const page = await loader({ request: new Request("http://localhost/users?status=active") });
      expect(page.items).toMatchObject([{ id: 3 }, { id: 1 }]);
    });

    it("runs the Drizzle example of relations", async () => {
      const { db } = await example("db.ts");
      await db.$client.exec(`
      create table people as select 1 id, 'Ada' "name";
      create table topics as select 1 id, 'maths' "name";
      create table articles (id, author, editor) as values (1, 1, null), (2, 1, 1), (3, 2, 1);
      create table reviews (article, stars) as values (1, 4), (2, 5), (2, 4), (3, 1);
      create table filings (article, topic) as values (1, 1), (2, 1), (3, 1);`);
      await expectArticles("article-source.ts", db);
    });

    it("runs the examples of REST", async () => {
      const answer = async (handler: (request: Request) => Promise<Response>, path: string) =>
        (await handler(new Request(`http://localhost${path}`))).json();
      const [{ GET }, { app }] = [await example("route.ts"), await example("rest-server.ts")];
      expect(await answer(GET, "/users?status=blocked")).toMatchObject({ items: [{ id: 2 }] });
      const stated = /```json\n(\{\s+"type".*?)```/s.exec(text)?.[1];
      expect(await answer(GET, "/users?size=500")).toEqual(JSON.parse(`${stated}`));
      expect(await answer(app.fetch, "/1/users?utm_source=x")).toMatchObject({ total: 2 });
      expect(await answer(app.fetch, "/2/users/3")).toMatchObject({ company: { name: "Bolt" } });
      expect(await answer(app.fetch, "/1/users/3")).toMatchObject({ status: 404 });
      expect(Object.keys((await example("openapi.ts")).document.components.schemas).join()).toBe(
        "User,UserPage,ListProblem,ListIssue",
      );
      const loose = (await example("loose-users.ts")).GET;
      expect((await answer(loose, "/?companyId__gte=2&sort=-status")).items).toEqual([
        { id: 3, status: "active", companyId: 2 },
      ]);
    });

    it("runs the examples of a repository", async () => {
      const { replaceUser } = await example("user-repository.ts");
      await expect(replaceUser(1, 3, "a@example.com")).rejects.toThrow("No row has the id 3.");
      expect(await replaceUser(2, 3, "a@example.com")).toMatchObject({ company: { name: "Bolt" } });
      const caller = (await example("user-router.ts")).userRouter.createCaller({});
      await expect(caller.byId(3)).rejects.toMatchObject({ code: "NOT_FOUND" });
    });

    it("gives the results that the pages state", async () => {
      const twoThenOne = [{ id: 2 }, { id: 1 }];
      expect(await example("open-orders.ts")).toMatchObject({
        items: twoThenOne,
        facets: {
          status: [
            { value: "open", count: 2 },
            { value: "paid", count: 1 },
          ],
        },
      });
      expect({ ...(await example("order-ids.ts")) }).toEqual({ items: [2], total: 2, ids: [2, 1] });
      const customer = { name: "Acme" };
      expect({ ...(await example("order-projections.ts")) }).toEqual({
        selected: { id: 1, customer },
        names: ["Acme"],
        projected: { amount: 120, customer },
      });
      const { first, second, back } = await example("order-feed.ts");
      expect([first, second]).toMatchObject([
        { items: [{ id: 3 }, { id: 2 }], prevCursor: null },
        { items: [{ id: 1 }], nextCursor: null },
      ]);
      expect(back).toEqual(first);
      expect((await example("feed.ts")).ids).toEqual([[3, 2], [1]]);
      expect(await example("acme-users.ts")).toMatchObject({
        page: { items: twoThenOne },
        rows: twoThenOne,
      });
      expect((await example("show-issues.ts")).codes).toEqual(["limit_too_large"]);
      expect({ ...(await example("links.ts")) }).toEqual({
        search: "status=active&page=2",
        input: { filter: { status: { eq: "active" } }, sort: [], limit: 20, page: 2 },
      });
      expect((await example("user-indexes.ts")).byEmail).toMatchObject({
        sql: 'create index if not exists "users_email_id_idx" on "users" ("email", "id")',
        drizzle: 'index("users_email_id_idx").on(t.email, t.id)',
        serves: ["sort=email"],
      });
      const caller = (await example("company-router.ts")).companyRouter.createCaller(
        await example("db.ts"),
      );
      expect((await caller.users({ companyId: 2 })).items).toMatchObject([{ id: 3 }]);
    });
  });

  describeOn("Postgres", () => {
    it("runs the example of replicas, with two databases that differ", async () => {
      const open = async () => {
        const { url, drop } = await throwawayPostgres();
        const db = drizzle(url);
        onTestFinished(() => db.$client.end().then(drop));
        await db.execute(`create table companies (id int, name text);
        create table users (id int, email text, status text, company_id int)`);
        return db;
      };
      const [primary, replica] = [await open(), await open()];
      await primary.execute("insert into users values (1)");
      const { readersOf } = await example("replicated-users.ts");
      const { fromReplica, afterOwnWrite } = readersOf(primary, replica);
      expect([(await fromReplica()).total, (await afterOwnWrite()).total]).toEqual([0, 1]);
    });
  });

  describeOn("MongoDB", () => {
    it("runs the MongoDB examples", async () => {
      const { url, drop } = await throwawayMongo();
      const client = await MongoClient.connect(url);
      onTestFinished(() => client.close().then(drop));
      const collection = (name: string) =>
        client.db().collection<{ _id: number; [key: string]: unknown }>(name);
      const user = { contact: { email: "a@example.com" }, status: "active", companyId: 7 };
      await collection("companies").insertOne({ _id: 7, name: "Acme" });
      await collection("users").insertMany([
        { _id: 1, ...user },
        { _id: 2, ...user, deletedAt: new Date() },
      ]);
      const { listUsers } = await example("mongo-users.ts");
      expect((await listUsers(client.db(), {})).items).toEqual([
        { id: 1, email: "a@example.com", status: "active", company: { name: "Acme" } },
      ]);

      await (await example("mongo-indexes.ts")).createIndexes(client.db());
      expect(await collection("users").indexExists("orgId_1_email_1__id_1")).toBe(true);

      const article = (_id: number, ...stars: number[]) => ({
        _id,
        authorId: 1,
        topicIds: [1],
        reviews: stars.map((it) => ({ stars: it })),
      });
      await collection("people").insertOne({ _id: 1, name: "Ada" });
      await collection("topics").insertOne({ _id: 1, name: "maths" });
      await collection("articles").insertMany([
        article(1, 4),
        { ...article(2, 5, 4), editorId: 1 },
        { ...article(3, 1), editorId: 1, authorId: 2 },
      ]);
      await expectArticles("article-documents.ts", client.db());
    });
  });
}

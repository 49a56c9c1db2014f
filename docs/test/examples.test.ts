// @vitest-environment happy-dom
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describeOn } from "@listwise/conformance/engines";
import { listQuery } from "@listwise/core";
import { memorySource } from "@listwise/core/memory";
import { QueryClientProvider } from "@tanstack/react-query";
import { cleanup, render } from "@testing-library/react";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { NuqsAdapter } from "nuqs/adapters/react";
import { createElement } from "react";
import { expect, it, onTestFinished, vi } from "vitest";
import { exampleSuite } from "./example-suite.js";
import { extractExamples } from "./extract-examples.js";
import { searchExamples } from "./search-examples.js";

const docs = join(import.meta.dirname, "..");
const pages = ["../README.md", ...readdirSync(docs).filter((name) => name.endsWith(".md"))];
const examples = extractExamples(
  pages.map((page) => join(docs, page)),
  "examples",
);

const example = (name: string) => import(join(examples.folder, name));

// These come first, since the suite below closes the examples' database.
describeOn("PGlite", () => {
  it("runs the example of scoped relations", async () => {
    expect((await example("teams.ts")).emails).toEqual([["c@example.com"], []]);
  });

  it("finds the joins in a Drizzle schema", async () => {
    const query = listQuery((await example("declared-relations.ts")).declaredSource);
    const { db } = await example("db.ts");
    expect(await query.first(db)).toMatchObject({ company: { name: "Acme" } });
  });

  it("sorts by a key of a JSON column, and filters by a group's column", async () => {
    const { db } = await example("db.ts");
    await db.$client.exec(`create table cats (id integer, settings jsonb, cm integer);
      insert into cats values (1, '{"food":{"grams":80}}', 30), (2, '{"food":{"grams":9}}', 25), (3, null, 9)`);
    const input = { sort: ["prefs.food.grams"], filter: { body: { height: { gt: 9 } } } };
    expect(await listQuery((await example("cats.ts")).catSource, input as object).all(db)).toEqual([
      { id: 2, prefs: { food: { grams: 9 } }, body: { height: 25 } },
      { id: 1, prefs: { food: { grams: 80 } }, body: { height: 30 } },
    ]);
  });

  it("reads with a time limit", async () => {
    const { readUsers, exportUsers } = await example("limited-users.ts");
    const { db } = await example("db.ts");
    expect(await readUsers(db, { limit: 1 }, new AbortController().signal)).toMatchObject({
      total: 3,
    });
    expect(await exportUsers(db)).toHaveLength(3);
  });

  it("shows the total after the rows", async () => {
    const [{ db }, { appRouter: router }] = [await example("db.ts"), await example("router.ts")];
    const [{ queryClient }, { DeferredUsers }] = [
      await example("client.ts"),
      await example("deferred-users.tsx"),
    ];
    vi.stubGlobal("fetch", (url: string, init: RequestInit) => {
      const req = new Request(new URL(url, location.href), init);
      return fetchRequestHandler({
        req,
        endpoint: "/trpc",
        router,
        createContext: () => ({ db }),
        allowMethodOverride: true,
      });
    });
    onTestFinished(() => {
      cleanup();
      queryClient.clear();
      vi.unstubAllGlobals();
    });
    const users = createElement(NuqsAdapter, null, createElement(DeferredUsers));
    const { findByText } = render(
      createElement(QueryClientProvider, { client: queryClient }, users),
    );
    expect(await findByText("3 in all")).toBeTruthy();
  });

  it("gives the addresses to admins alone, by one contract per role", async () => {
    const caller = (await example("roles.ts")).roleRouter.createCaller(await example("db.ts"));
    expect((await caller.admins({ facets: ["email"] })).facets.email).toHaveLength(3);
    await expect(caller.members({ facets: ["email"] })).rejects.toThrow('"email" is not a facet');
    expect(JSON.stringify(await caller.members({ facets: ["status"] }))).not.toContain("@");
  });
});

it("gives the facets and the stats that the example shows, and finds an owner", async () => {
  const { facets, stats, paymentList, payments } = await example("payments.ts");
  expect({ facets, stats }).toEqual({
    facets: {
      team: ["blue", "red", null].map((value) => ({ value, count: 1 })),
      "owner.id": [{ value: 7, label: "Sam Lee", count: 1 }],
    },
    stats: { amount: { min: "0.99", max: "11.99", sum: "12.98", avg: "6.49" } },
  });
  const input = (await example("owner-picker.ts")).findOwners({}, "ruiz");
  expect(await listQuery(memorySource(paymentList), input).page(payments)).toMatchObject({
    facets: { "owner.id": [{ value: 8, label: "Ada Ruiz", count: 1 }] },
  });
});

searchExamples(examples);
exampleSuite(examples);

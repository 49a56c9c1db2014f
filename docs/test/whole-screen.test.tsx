// @vitest-environment happy-dom
import { PGlite } from "@electric-sql/pglite";
import { describeOn } from "@listwise/conformance/engines";
import { defineList, field, type ListInput, listQuery, one } from "@listwise/core";
import { drizzleSource } from "@listwise/drizzle";
import { listFetcher } from "@listwise/react";
import { ListView } from "@listwise/ui";
import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { cleanup, fireEvent, render, screen, waitFor } from "@testing-library/react";
import { integer, pgTable, text } from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pglite";
import { NuqsAdapter } from "nuqs/adapters/react";
import { expect, it, onTestFinished } from "vitest";
import * as z from "zod";

// The manual says that a screen counts only once for each filter.

const owners = pgTable("owners", { id: integer().primaryKey(), name: text().notNull() });
const bills = pgTable("bills", {
  id: integer().primaryKey(),
  amount: integer().notNull(),
  owner_id: integer()
    .notNull()
    .references(() => owners.id),
});
const billList = defineList({
  fields: {
    id: z.int(),
    amount: field(z.int(), { stats: true }),
    owner: one({
      id: field(z.int(), { filter: ["in"], facet: { label: "name" } }),
      name: z.string(),
    }),
  },
  key: "id",
  limit: { default: 5 },
});
const source = drizzleSource(billList, bills, { relations: { owner: owners } });

const kinds = {
  size: /from \(select 1 as one from "owners"/,
  lookup: /matches/,
  facet: /value0|compared0/,
  stats: /stat0/,
  total: /^select count\(\*\) from "bills"/,
  rows: /order by/,
};

describeOn("PGlite", () => {
  it("reads a whole screen's rows, total, stats and labels once each", async () => {
    const client = new PGlite();
    const queryClient = new QueryClient();
    onTestFinished(async () => {
      cleanup();
      queryClient.clear();
      history.replaceState(null, "", "/");
      await client.close();
    });
    await client.exec(`
      create table owners as select id, 'Owner ' || id as name from generate_series(1, 3) id;
      create table bills as select id, 10 as amount, id % 3 + 1 as owner_id from generate_series(1, 30) id`);
    const statements: string[] = [];
    const logQuery = (text: string) =>
      statements.push(Object.entries(kinds).find(([, it]) => it.test(text))?.[0] ?? text);
    const db = drizzle({ client, logger: { logQuery } });
    let requests = 0;
    const fetcher = listFetcher(["bills"], (input: ListInput<typeof billList>) => {
      requests++;
      return listQuery(source, input).page(db);
    });
    async function cost(shown: RegExp) {
      await waitFor(() => expect(document.body.textContent).toMatch(shown), { timeout: 10_000 });
      await waitFor(() => expect(queryClient.isFetching()).toBe(0));
      const spent = [
        requests,
        ...statements
          .splice(0)
          .filter((it) => it !== "size")
          .sort(),
      ];
      requests = 0;
      return spent;
    }

    history.replaceState(null, "", "/?owner.id__in=2");
    render(
      <QueryClientProvider client={queryClient}>
        <NuqsAdapter>
          <ListView fetcher={fetcher} list={billList} />
        </NuqsAdapter>
      </QueryClientProvider>,
    );
    // Each of the two requests looks the owner up.
    expect(await cost(/Sum 100.*1–5 of 10/)).toEqual([
      2,
      "facet",
      "lookup",
      "lookup",
      "rows",
      "stats",
      "total",
    ]);
    fireEvent.click(screen.getByRole("button", { name: /Owner 2/, expanded: false }));
    // The picker shows the cached facet, which TanStack Query takes to be stale by default.
    expect(await cost(/Owner 3\s*10/)).toEqual([1, "facet"]);
    fireEvent.click(screen.getByLabelText("Next page"));
    expect(await cost(/6–10 of 10/)).toEqual([1, "lookup", "rows"]);
  });
});

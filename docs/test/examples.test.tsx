// @vitest-environment happy-dom
import { join } from "node:path";
import { describeOn } from "@listwise/conformance/engines";
import { listQuery } from "@listwise/core";
import { memorySource } from "@listwise/core/memory";
import { listHandler } from "@listwise/http";
import { fireEvent, screen } from "@testing-library/react";
import { expect, it, vi } from "vitest";
import { extractExamples } from "./extract-examples.js";
import { manualSuite } from "./manual-suite.js";
import { modelExamples } from "./model-examples.js";
import { pages, root } from "./pages.js";
import { showScreen } from "./show-screen.js";

// The install check builds and runs the files of next.md, and other-orm.md has a test of its own.
const withExamples = pages.filter((page) => !/\/(next|other-orm)\.md$/.test(page));

const examples = extractExamples(
  withExamples.map((page) => join(root, page)),
  "examples",
);
const { example } = examples;

it("gives the groups that the example shows", async () => {
  expect((await example("sales.ts")).groups).toMatchObject({
    status: [
      { value: "paid", count: 2 },
      { value: "open", count: 1 },
    ],
    "shop.id": [{ value: 2, label: "South", count: 1, stats: { amount: { sum: "25" } } }],
    soldAt: [
      [1, 0],
      [0, 0],
      [1, 1],
    ].map((counts) => ({ split: counts.map((count) => ({ count })) })),
    amount: [
      { value: "0", end: "10", count: 2 },
      { value: "10", end: "20", count: 0 },
      { count: 1 },
    ],
  });
});

it("gives the aggregates that the example shows", async () => {
  expect((await example("customers.ts")).best).toEqual({
    id: 2,
    unpaid: 2,
    spent: "0.3",
    lastPaidAt: null,
  });
});

describeOn("PGlite", () => {
  it("reports the revenue of one organisation, in its own months", async () => {
    const { db } = await example("db.ts");
    await db.$client.exec(`create table buyers (id integer, name text);
      create table invoices (id integer, org_id integer, buyer_id integer, issued_at timestamptz, amount numeric);
      insert into buyers values (1, 'Acme'), (2, 'Bolt');
      insert into invoices values (1, 1, 1, '2025-12-31T23:30Z', 0.1), (2, 1, 2, '2026-03-05Z', 7), (3, 1, 1, '2026-01-09Z', 0.2), (4, 2, 1, '2026-01-09Z', 99)`);
    const { readRevenue } = await example("revenue.ts");
    const { months, buyers } = await readRevenue(1, {});
    expect(months).toMatchObject([{ revenue: "0.3" }, { revenue: "0" }, { revenue: "7" }]);
    expect(buyers).toEqual([
      { name: "Bolt", revenue: "7" },
      { name: "Acme", revenue: "0.3" },
    ]);
    expect((await readRevenue(1, months[0].filter)).buyers).toEqual([
      { name: "Acme", revenue: "0.3" },
    ]);
  });

  it("shows the sales with a chart, a tab and details", async () => {
    const { SalesScreen } = await example("sales-screen.tsx");
    const { saleList } = await example("sales.ts");
    const sale = {
      id: 7,
      status: "open",
      soldAt: new Date(0),
      amount: "5",
      shop: { id: 1, name: "North" },
    };
    const handle = listHandler(saleList, ({ input }) =>
      listQuery(memorySource(saleList), input).page([sale]),
    );
    await showScreen(example, () => {
      vi.stubGlobal("fetch", (url: string) => handle(new Request(new URL(url, location.href))));
      return <SalesScreen />;
    });
    await screen.findByRole("option", { name: /1970.*: 5; Open: 5/ });
    fireEvent.click(screen.getByRole("button", { name: "7" }));
    await screen.findByText("Sold by North");
    expect(screen.getByRole("link", { name: "Open" }).getAttribute("href")).toBe(
      "?status=open&~group=soldAt",
    );
  });

  it("picks a user in a form", async () => {
    await showScreen(example, (await example("user-field.tsx")).UserField);
    fireEvent.keyDown(screen.getByRole("combobox", { name: "User" }), { key: "ArrowDown" });
    fireEvent.click(await screen.findByRole("option", { name: "c@example.com" }));
    expect(document.querySelector<HTMLInputElement>("[name=userId]")?.value).toBe("1");
  });

  it("builds a footer and a picker from the hooks", async () => {
    await showScreen(example, (await example("payment-summary.tsx")).PaymentSummary);
    await screen.findByText("Sum: 17.98");
    fireEvent.change(screen.getByLabelText("Find an owner"), { target: { value: "sam" } });
    expect(screen.queryByText(/Ada/)).toBeNull();
    fireEvent.click(screen.getByLabelText("Sam Lee (2)"));
    expect(await screen.findByText("Sum: 5.99")).toBeTruthy();
  });
});

modelExamples(examples);
manualSuite(examples);

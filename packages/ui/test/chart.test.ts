import { axeFindings, startBrowser } from "@listwise/conformance/browser";
import { describeOn } from "@listwise/conformance/engines";
import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { orders, soon } from "./kept.js";
import { serveApp } from "./serve-app.js";

const chart = (page: Page, name: string) => page.getByRole("figure", { name });
const readBars = (page: Page, name: string) =>
  chart(page, name)
    .getByRole("option")
    .evaluateAll((all) => all.map((it) => it.ariaLabel));
const hasTotal = (page: Page, total: number) =>
  soon(() => page.locator("#total").innerText()).toBe(`${total}`);
const monthOf = new Intl.DateTimeFormat("en", { month: "short", timeZone: "Europe/Berlin" });
const inMonths = (...months: string[]) =>
  orders.filter(({ placedAt }) => months.includes(monthOf.format(placedAt)));

describeOn("Chromium", () => {
  const visit = startBrowser(serveApp);

  it("filters by a click or a drag, shows a tooltip, and goes back", async () => {
    const { page, address } = await visit("/charts");
    const bars = chart(page, "Months").getByRole("option");
    const february = inMonths("Feb");
    const countOf = (status: string) => february.filter((it) => it.status === status).length;
    await bars.nth(1).hover();
    expect(await page.locator(".lw-tooltip").innerText()).toBe(
      [
        "Feb 2026",
        february.length,
        "Draft",
        countOf("draft"),
        "Open",
        countOf("open"),
        "Part paid",
        countOf("part_paid"),
        "Paid",
        countOf("paid"),
      ].join("\n"),
    );
    expect(await axeFindings(page)).toEqual([]);

    await bars.nth(1).click();
    await hasTotal(page, february.length);
    expect(address()).toBe("/charts?placedAt__gte=2026-02-01&placedAt__lte=2026-02-28");
    await page.goBack();
    await soon(() => bars.count()).toBe(4);
    await bars.nth(2).dragTo(bars.nth(1));
    await hasTotal(page, inMonths("Feb", "Mar").length);
    await chart(page, "Months").getByRole("button", { name: "Draft" }).click();
    await hasTotal(page, inMonths("Feb", "Mar").filter(({ status }) => status === "draft").length);
  });

  it("does the same by keyboard, and keeps a bound that cuts through a bar", async () => {
    const { page, address } = await visit("/charts?placedAt__gte=2026-01-28");
    const bars = chart(page, "Months").getByRole("listbox");
    await bars.press("Shift+ArrowRight");
    const counts = (await readBars(page, "Months")).map((label) =>
      Number(/: (\d+)/.exec(`${label}`)?.[1]),
    );
    expect(await bars.getByRole("option", { selected: true }).count()).toBe(2);
    await bars.press("Enter");
    await hasTotal(page, Number(counts[0]) + Number(counts[1]));
    expect(address()).toBe("/charts?placedAt__gte=2026-01-28&placedAt__lte=2026-02-28");

    await chart(page, "Months").getByRole("button", { name: "Show as table" }).press("Enter");
    await soon(() =>
      page.getByRole("table", { name: "Months" }).locator("tbody td:first-of-type").allInnerTexts(),
    ).toEqual([`${counts[0]}`, `${counts[1]}`]);
    expect(await axeFindings(page)).toEqual([]);
  });

  it("draws bars as high as their amounts, with the rest of a split, and averages side by side below zero", async () => {
    const { page } = await visit("/charts");
    const readBoxes = (name: string) =>
      chart(page, name)
        .getByRole("option")
        .evaluateAll((all) =>
          all.map((it) =>
            [...it.querySelectorAll(".lw-bar")].map((bar) => bar.getBoundingClientRect().toJSON()),
          ),
        );
    await chart(page, "Total (Sum) by Status").getByText("Other").waitFor();
    const heights = (await readBoxes("by Status")).map((parts) =>
      parts.reduce((sum, { height }) => sum + height, 0),
    );
    const sums = ["draft", "open", "part_paid", "paid"]
      .map((status) =>
        orders.reduce((sum, it) => sum + (it.status === status ? Number(it.total) : 0), 0),
      )
      .sort((a, b) => b - a);
    expect(heights.map((it) => it / Number(heights[0]))).toEqual(
      sums.map((it) => expect.closeTo(it / Number(sums[0]), 2)),
    );

    const [first = []] = await readBoxes("Changes");
    expect([
      new Set(first.map(({ top }) => top)).size,
      new Set(first.map(({ x }) => x)).size,
    ]).toEqual([1, 3]);
    expect((await readBars(page, "Changes")).map((it) => it?.split(":")[0])).toEqual([
      "0 – 4",
      "5 – 9",
      "10 – 14",
    ]);
  });

  it("shows estimates as such", async () => {
    const { page } = await visit("/charts/large");
    await chart(page, "Count by Level").getByText("Estimated").waitFor({ timeout: 40_000 });
    expect((await readBars(page, "Level"))[0]).toMatch(/^Debug: about 19\d,000$/);
  });

  it("says when it has failed or has nothing to show", async () => {
    const { page } = await visit("/charts?network=down&search=atlantis");
    await chart(page, "Months").getByText("could not be loaded").waitFor();
    await page.evaluate('network.mode = "up"');
    await chart(page, "Months").getByRole("button", { name: "Try again" }).click();
    await chart(page, "Months").getByText("No results").waitFor();
  });
});

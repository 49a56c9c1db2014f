import { axeFindings, startBrowser } from "@listwise/conformance/browser";
import { describeOn } from "@listwise/conformance/engines";
import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { toUuid } from "./app/orders.js";
import { bothHands, optionsFor, orders, soon } from "./kept.js";
import { serveApp } from "./serve-app.js";

const readSections = (page: Page) =>
  page.locator(".lw-section-name").evaluateAll((all) => all.map((it) => it.textContent));
const paid = orders.filter(({ status }) => status === "paid");

describeOn("Chromium", () => {
  const visit = startBrowser(serveApp);

  it.each(bothHands)(
    "groups the rows by %s, and loads each section's own",
    async (hands, { press }) => {
      const { page, shows, button } = await visit("/kept?page=3", optionsFor(hands));
      await press(button("Group by"));
      await press(page.getByRole("dialog").getByRole("button", { name: "Status" }));
      await soon(() => readSections(page)).toEqual([
        "Paid 103",
        "Open 69",
        "Draft 34",
        "Part paid 34",
      ]);
      const sum = paid.reduce((all, { total }) => all + Number(total), 0);
      expect(await page.locator(".lw-section .lw-stat").first().innerText()).toBe(
        `Sum ${sum.toLocaleString("en", { minimumFractionDigits: 2 })}`,
      );
      await press(button("Paid 103"));
      await shows("/kept?~group=status", paid.slice(0, 20));
      await press(button("Load more"));
      await shows("/kept?~group=status", paid.slice(0, 40));
      await press(page.getByLabel("Select all shown"));
      await page.getByText("items 40").waitFor();
      expect(await axeFindings(page)).toEqual([]);

      await press(button("Paid 103"));
      await shows("/kept?~group=status", []);
      await page.getByText("items 40").waitFor();
      await page.goBack();
      await shows("/kept?page=3", orders.slice(40, 60));
    },
  );

  it.each([
    ["channel", /^\(empty\)/, orders.filter(({ channel }) => !channel)],
    ["tags", /^rush/, orders.filter(({ tags }) => tags.includes("rush"))],
    ["itemCount", /^3 /, orders.filter(({ itemCount }) => itemCount === 3)],
    [
      "placedAt",
      /^Mar 23.*29, 2026/,
      orders.filter(
        ({ placedAt }) =>
          placedAt >= new Date("2026-03-22T23:00Z") && placedAt < new Date("2026-03-29T22:00Z"),
      ),
    ],
  ])("finds just the rows of a section of %s, by cursor", async (path, name, rows) => {
    const { shows, button } = await visit(`/kept/cursor?~group=${path}&limit=100`);
    await button(name).click();
    await shows(`/kept/cursor?~group=${path}&limit=100`, rows.slice(0, 100));
    expect(await button(name).locator(".lw-count").innerText()).toMatch(
      new RegExp(`^\\s*${rows.length}$`),
    );
  });

  it("says what it cannot show: a field without groups, more groups, and rows that failed", async () => {
    const { page, shows, button, keys } = await visit("/kept/cursor?~group=note");
    await page.getByRole("alert").getByText("cannot be grouped").waitFor();
    await shows("/kept/cursor?~group=note", orders.slice(0, 20));
    await button("Group by").click();
    await page.getByRole("dialog").getByRole("button", { name: "Postcode" }).click();
    await page.getByText("There are more groups").waitFor();

    await page.evaluate('network.mode = "down"');
    await button("01001 1").click();
    await page.getByRole("alert").getByText("could not be loaded").waitFor();
    await page.evaluate('network.mode = "up"');
    await button("Try again").click();
    await soon(keys).toEqual([toUuid(2)]);
  });
});

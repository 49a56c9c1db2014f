import { axeFindings, startBrowser } from "@listwise/conformance/browser";
import { describeOn } from "@listwise/conformance/engines";
import { expect, it } from "vitest";
import { bothHands, optionsFor, orders, phone, readHeaders, soon, usualHeaders } from "./kept.js";
import { serveApp } from "./serve-app.js";

describeOn("Chromium", () => {
  const visit = startBrowser(serveApp);

  it.each(bothHands)(
    "has cards, a sheet of filters and a sort menu in a narrow box, by %s",
    async (hands, { press, pick, select }) => {
      const { page, shows, button, option } = await visit("/kept/boxed?limit=3", optionsFor(hands));
      await shows("/kept/boxed?limit=3", orders.slice(0, 3));
      expect(await page.locator(".lw-card").first().innerText()).toMatch(
        /^SO-10001\s+Customer name\s+Zürich Bakery\s+Status\s+Open/,
      );
      await press(button("Filters"));
      await press(page.getByRole("dialog").getByRole("button", { name: "Status" }));
      await pick(option(/^Draft/).and(page.locator(".lw-option")));
      await page.keyboard.press("Escape");
      await page.getByRole("dialog").getByText("34 results").waitFor();
      await press(button("Done"));

      await press(button(/^Sort by/));
      await select(page.getByRole("combobox", { name: "Sort by" }), "Status");
      await select(page.getByLabel("Then by"), "Total");
      await press(button("Ascending").last());
      const drafts = orders
        .filter(({ status }) => status === "draft")
        .sort((a, b) => Number(b.total) - Number(a.total));
      await soon(() => page.locator("tr[data-key]").first().getAttribute("data-key")).toBe(
        drafts[0]?.id,
      );
      expect([new URL(page.url()).searchParams.get("sort"), await axeFindings(page)]).toEqual([
        "status,-total",
        [],
      ]);
    },
  );

  it("fits a phone, with targets for a finger, and starts the next page at its top", async () => {
    const { page, button, shows } = await visit("/kept", { ...phone, colorScheme: "dark" });
    await shows("/kept", orders.slice(0, 20));
    await page.locator(".lw-bar").first().waitFor();
    const findSmall = () =>
      page
        .locator(".lw :is(.lw-button, .lw-tab, .lw-input, .lw-chip-remove):visible")
        .evaluateAll((all) =>
          all
            .filter((it) => Math.min(it.clientWidth, it.clientHeight) < 42)
            .map((it) => it.outerHTML),
        );
    expect([
      await findSmall(),
      await page.evaluate(() => document.documentElement.scrollWidth),
      await axeFindings(page),
    ]).toEqual([[], 375, []]);
    const box = Object(await page.getByLabel("Select SO-10001").boundingBox());
    await page.touchscreen.tap(box.x + box.width / 2, box.y + box.height + 10);
    await page.getByText("items 1").waitFor();

    await button("Next page").tap();
    await shows("/kept?page=2", orders.slice(20, 40));
    expect((await page.locator(".lw-scroller").boundingBox())?.y).toBeCloseTo(0, -0.5);
    await page.locator(".lw-card dd").first().tap();
    await soon(
      async () => (await page.getByRole("dialog", { name: "SO-10021" }).boundingBox())?.width,
    ).toBe(375);
    expect(await axeFindings(page)).toEqual([]);
  });

  it("shows the app's own card, which opens its row, and a table again when there is room", async () => {
    const { page, button } = await visit("/kept/card", phone);
    await page.getByText("Card of SO-10002").tap();
    await page.getByLabel("Remark on SO-10002").waitFor();
    await button("Close").tap();
    expect(await axeFindings(page)).toEqual([]);
    await page.setViewportSize({ width: 900, height: 700 });
    await soon(() => readHeaders(page)).toEqual(usualHeaders);
  });

  it.each([
    ["german", "1–20 von 240"],
    ["arabic", "1–20 من 240"],
  ])("speaks %s on a phone", async (language, status) => {
    const { page } = await visit(`/kept/${language}`, phone);
    await page.getByText(status).waitFor();
    expect([
      await page.evaluate(() => document.documentElement.scrollWidth),
      await axeFindings(page),
    ]).toEqual([375, []]);
  });
});

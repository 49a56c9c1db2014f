import { axeFindings, patiently, startBrowser } from "@listwise/conformance/browser";
import { describeOn } from "@listwise/conformance/engines";
import type { Locator } from "playwright-core";
import { expect, it } from "vitest";
import { createOrders, toUuid } from "./app/orders.js";
import { serveApp } from "./serve-app.js";

const orders = createOrders(240);
const readStyle = (element: Locator, name: string) =>
  element.first().evaluate((it, name) => getComputedStyle(it).getPropertyValue(name), name);

describeOn("Chromium", () => {
  const visit = startBrowser(serveApp);

  it("formats cells and stats by type, in the browser's locale and the list's time zone", async () => {
    const { page, shows } = await visit("/", { locale: "de-DE" });
    await shows("/", orders.slice(0, 20));
    expect(await page.locator("tbody tr").nth(1).locator("td").allTextContents()).toEqual([
      ...["SO-10002", "São Paulo Cycles", "Paid", "80,18", "31.03.2026, 17:30"],
      ...["rushfragile", "Yes", "11.04.2026"],
    ]);
    const cents = orders.reduce((sum, { total }) => sum + Math.round(Number(total) * 100), 0);
    const sum = page.locator(".lw-stat").first();
    await expect
      .poll(() => sum.innerText(), patiently)
      .toBe(`Sum ${(cents / 100).toLocaleString("de", { minimumFractionDigits: 2 })}`);
    expect(await sum.evaluate((it) => it.scrollWidth <= it.clientWidth)).toBe(true);
  });

  it("shows markup and JSON in a cell as text, and a click on a row follows its link", async () => {
    const { page, address } = await visit("/parts");
    await page.getByText("Leave at the <b>side</b> door").first().click();
    expect(address()).toBe("/parts#SO-10002");
    await page.getByText('{"source":"mail","visits":1}').first().waitFor();
  });

  it("offers only what the contract allows", async () => {
    const { page, option, addFilter } = await visit("/");
    await page.getByRole("combobox", { name: "Filter", exact: true }).click();
    await option("Postcode").waitFor();
    expect(await option(/^(Details|Reminders)/).allInnerTexts()).toEqual([]);
    await page.keyboard.press("Escape");
    await addFilter("Margin");
    await page.getByLabel("Min").waitFor();
    expect(
      await page.getByRole("dialog", { name: "Margin" }).locator("input, select").count(),
    ).toBe(1);
    expect(await page.locator("th:not(:has(button))").allInnerTexts()).toEqual(["Tags", "Gift"]);
  });

  it("gives a filter's own editor its conditions", async () => {
    const { page, shows, button } = await visit("/custom?itemCount__gte=10");
    await button("Item count ≥ 10").click();
    await page.getByRole("slider").press("ArrowRight");
    await shows("/custom?itemCount__gte=11", orders.filter((it) => it.itemCount > 10).slice(0, 10));
  });

  it("has a chip for all that a link holds, and says what it left out", async () => {
    const filter = '{"products":{"every":{"price":{"lt":"100"}}},"agent":{"isNull":true}}';
    const { page, shows } = await visit(
      `/?warehouse__ne=East&total__gte=lots&sort=note&timeZone=Asia/Tokyo&filter=${filter}`,
    );
    expect((await page.getByRole("alert").innerText()).split("\n").sort()).toEqual([
      "Some of this could not be applied.",
      "This list cannot be sorted by “note”.",
      "“lots” is not a valid value for Total.",
    ]);
    const remove = page.getByRole("button", { name: /^Remove/ });
    const chips = await remove.evaluateAll((all) => all.map((it) => it.ariaLabel));
    expect(chips.sort()).toEqual([
      "Remove: Agent is empty",
      "Remove: Each of Products: Products price < 100",
      "Remove: Time zone Asia/Tokyo",
      "Remove: Warehouse is not East",
    ]);
    for (const _ of chips) await remove.first().click();
    await shows("/", orders.slice(0, 20));
  });

  it("renders a few dozen of 10,000 loaded rows, under a header that stays", async () => {
    const { page, keys } = await visit("/feed");
    const scroller = page.getByRole("region", { name: "Results" });
    const scrollOn = async () => {
      await scroller.evaluate((it) => it.scrollTo(0, it.scrollHeight));
      return (await keys()).at(-1);
    };
    await expect.poll(scrollOn, { timeout: 50_000 }).toBe(toUuid(10_000));
    expect(await page.locator(".lw-status").innerText()).toBe("10,000 of 10,000");
    expect((await keys()).length).toBeLessThan(50);
    expect((await page.locator("thead").boundingBox())?.y).toBe((await scroller.boundingBox())?.y);

    await page.getByLabel("Select all shown").click();
    await page.getByText("10,000 selected").waitFor();
    await scroller.press("Home");
    await expect.poll(async () => (await keys())[0], patiently).toBe(toUuid(1));
  });

  it("waits for the user after the next rows have failed", async () => {
    const { page, button } = await visit("/feed");
    await page.getByText("500 of 10,000").waitFor();
    await page.evaluate('network.mode = "down"');
    await button("Load more").click();
    await page.getByRole("alert").waitFor();
    await page.evaluate('network.mode = "up"');
    await button("Try again").click();
    await page.getByText("1,000 of 10,000").waitFor();
  });

  it.each([
    ["/?network=stuck", "Loading…"],
    ["/?network=down", "This could not be loaded"],
    ["/?search=atlantis&sort=x", "No results"],
    ["/none", "Nothing here yet"],
    ["/required", "Choose Status to see results"],
    ["/arabic", "١–٢٠ من ٢٤٠"],
  ])("says at %s: %s, and passes axe", async (path, text) => {
    const { page } = await visit(path);
    await page.getByText(text).waitFor();
    expect(await axeFindings(page)).toEqual([]);
  });

  it.each([
    ["light", 1440],
    ["dark", 360],
  ] as const)(
    "passes axe and fits with each popup open, %s at %i px",
    async (colorScheme, width) => {
      const { page, button, addFilter } = await visit("/custom?status=open", {
        colorScheme,
        viewport: { width, height: 800 },
        reducedMotion: "reduce",
      });
      await page.getByLabel("Select SO-10001").click();
      expect(await axeFindings(page)).toEqual([]);
      // On a phone, the filters are in a sheet that stays open under their popups.
      const popups = ":is(.lw-popup, .lw-dialog):not(.lw-sheet)";
      for (const open of [
        () => button("Columns").click(),
        async () => {
          if (width < 500) await button("Filters 1").click();
          await page.getByRole("combobox", { name: "Filter", exact: true }).click();
        },
        ...["Tags", "Due", "Either/or…"].map((name) => () => addFilter(name)),
      ]) {
        await open();
        const popup = page.locator(`${popups}:focus-within`);
        await popup.waitFor();
        expect(await axeFindings(page)).toEqual([]);
        const box = await popup.boundingBox();
        expect(box && box.x >= 0 && box.x + box.width <= width).toBe(true);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
        await page.keyboard.press("Escape");
        await page.locator(popups).waitFor({ state: "detached" });
      }
    },
  );

  it("runs from right to left, in its popups too, with the given words", async () => {
    const { page, option } = await visit("/arabic");
    await page.locator(".lw-chip-face", { hasText: "الحالة" }).click();
    expect(await readStyle(option("مدفوع"), "direction")).toBe("rtl");
    expect((await page.locator("th").first().boundingBox())?.x).toBeGreaterThan(1000);
  });

  it("takes on a shadcn theme, yields to any style of the page, and styles nothing else", async () => {
    const { page, shows } = await visit("/");
    await shows("/", orders.slice(0, 20));
    await page.addStyleTag({
      content: ":root { --background: rgb(1, 2, 3); --radius: 3px } td { padding: 1px }",
    });
    const frame = page.locator(".lw-table-frame");
    expect(await readStyle(frame, "background-color")).toBe("rgb(1, 2, 3)");
    expect(await readStyle(frame, "border-radius")).toBe("3px");
    expect(await readStyle(page.locator("td"), "padding")).toBe("1px");

    const selectors = await page.evaluate(() => {
      const list = (rules: CSSRuleList): string[] =>
        [...rules].flatMap((rule) =>
          rule instanceof CSSStyleRule
            ? rule.selectorText
            : rule instanceof CSSGroupingRule
              ? list(rule.cssRules)
              : [],
        );
      const rules = [...(document.styleSheets[0] as CSSStyleSheet).cssRules];
      return rules.flatMap((rule) =>
        rule instanceof CSSLayerBlockRule ? list(rule.cssRules) : [],
      );
    });
    expect(selectors.length).toBeGreaterThan(50);
    expect(selectors.filter((selector) => !/\.lw|"lw-"/.test(selector))).toEqual([]);
  });
});

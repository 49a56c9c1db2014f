import { axeFindings, startBrowser } from "@listwise/conformance/browser";
import { describeOn } from "@listwise/conformance/engines";
import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import {
  bothHands,
  optionsFor,
  orders,
  readHeaders,
  readStored,
  soon,
  storing,
  usualHeaders,
} from "./kept.js";
import { serveApp } from "./serve-app.js";

const tab = (page: Page, name: string) => page.getByRole("link", { name: new RegExp(`^${name}`) });
const readTabs = (page: Page) =>
  page
    .locator(".lw-tab")
    .evaluateAll((all) => all.map((it) => `${it.ariaCurrent ? "*" : ""}${it.textContent}`));
const open = orders.filter(({ status }) => status === "open");
const dearest = open.toSorted((a, b) => Number(b.total) - Number(a.total));

describeOn("Chromium", () => {
  const visit = startBrowser(serveApp);

  it.each(bothHands)(
    "opens, saves, renames and deletes views by %s",
    async (hands, { press, type, pick }) => {
      const { page, shows, button, option, address } = await visit(
        "/kept/cursor",
        optionsFor(hands),
      );
      await soon(() => readTabs(page)).toEqual(["*All 240", "Open 69", "By channel 240"]);
      await press(tab(page, "Open"));
      await shows("/kept/cursor?status=open&sort=-total", dearest.slice(0, 20));
      await page.goBack();
      await shows("/kept/cursor", orders.slice(0, 20));

      const path = "/kept/cursor?~group=status&isGift=true&sort=-placedAt";
      await page.goto(new URL(path, page.url()).href);
      await press(button("Columns"));
      await pick(option("Channel"));
      await page.keyboard.press("Escape");
      await press(button("Save view"));
      await type(page.getByLabel("Name", { exact: true }), "Open\n");
      await page.getByText("Another view has this name.").waitFor();
      expect(await axeFindings(page)).toEqual([]);
      await page.keyboard.press("ControlOrMeta+A");
      await page.keyboard.type("<b>Gifts\n");
      await soon(() => readTabs(page)).toEqual([
        "All 240",
        "Open 69",
        "By channel 240",
        "*<b>Gifts 40",
      ]);

      await press(tab(page, "All"));
      await press(button("Columns"));
      await press(button("Reset"));
      await page.reload();
      await soon(() => readHeaders(page)).toEqual(usualHeaders);
      await press(tab(page, "<b>Gifts"));
      await soon(() => readHeaders(page)).toEqual(usualHeaders.slice(0, -1));
      expect(address().split(/[?&]/).sort()).toEqual(path.split(/[?&]/).sort());

      await press(button("Rename or delete this view"));
      await page.locator(".lw-popup input:focus").waitFor();
      await page.keyboard.type("Presents\n");
      await soon(() => readTabs(page)).toContain("*Presents 40");
      await page.locator(".lw-popup").waitFor({ state: "detached" });
      await press(button("Rename or delete this view"));
      await press(button("Delete"));
      await soon(() => readStored(page)).toContain('"views":[]');
      expect(await page.locator(":focus").innerText()).toBe("Save view");
    },
  );

  // What users have stored must open in every later release, so this text never changes.
  const format1 = `{"version":1,"limit":10,
    "layout":{"order":["gone","total","number"],"columns":{"gone":{"pinned":true},"status":{"hidden":true},"total":{"width":20}}},
    "views":[
      {"name":"Mine","input":{"filter":{"status":{"eq":"open"}},"search":"so","sort":["-total"],"timeZone":"Asia/Tokyo"},"layout":{"columns":{"channel":{"pinned":true}}}},
      {"name":"Old","input":{"filter":{"colour":{"eq":"red"},"isGift":{"eq":true}},"sort":["number"]},"groupBy":"status","layout":{}}]}`;

  it("opens what format 1 stored, also after columns and fields have come and gone", async () => {
    const { page, shows } = await visit("/kept", { prepare: storing(format1) });
    await shows("/kept?limit=10", orders.slice(0, 10));
    expect(await readHeaders(page)).toEqual([
      "Total",
      "Placed",
      "Channel",
      "Order",
      "Customer name",
    ]);
    expect((await page.locator("th[data-column]").first().boundingBox())?.width).toBeCloseTo(
      320,
      0,
    );

    await tab(page, "Mine").click();
    await shows(
      "/kept?status=open&search=so&sort=-total&limit=10&timeZone=Asia/Tokyo",
      dearest.slice(0, 10),
    );
    expect(await readHeaders(page)).toEqual(["Channel", ...usualHeaders.slice(0, -1)]);

    await tab(page, "Old").click();
    await page.getByRole("alert").getByText("nothing called “colour”").waitFor();
    await page.getByText("40 results").waitFor();
    expect(await readStored(page)).toBe(format1);
  });
});

import { axeFindings, startBrowser } from "@listwise/conformance/browser";
import { describeOn } from "@listwise/conformance/engines";
import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { toUuid } from "./app/orders.js";
import { bothHands, optionsFor, orders, soon } from "./kept.js";
import { serveApp } from "./serve-app.js";

const isOpen = (page: Page, number: number) =>
  page
    .getByRole("dialog", { name: `SO-${10_000 + number}` })
    .getByLabel(`Remark on SO-${10_000 + number}`)
    .waitFor();
const readMarked = (page: Page) => page.locator("tr[aria-current]").getAttribute("data-key");

describeOn("Chromium", () => {
  const visit = startBrowser(serveApp);

  it.each(bothHands)(
    "opens a row by %s, walks across pages, and closes on Back",
    async (hands, { press, type }) => {
      const { page, shows, button } = await visit("/kept?limit=2", optionsFor(hands));
      await press(button("SO-10002"));
      await isOpen(page, 2);
      await type(page.getByLabel("Remark on"), "late");
      await press(button("Next row"));
      await isOpen(page, 3);
      await shows(`/kept?limit=2&page=2&~row=${toUuid(3)}`, orders.slice(2, 4));
      expect([
        await readMarked(page),
        await page.getByLabel("Remark on").inputValue(),
        await axeFindings(page),
      ]).toEqual([toUuid(3), "", []]);

      await page.reload();
      await isOpen(page, 3);
      await press(button("Previous row"));
      await isOpen(page, 2);
      await shows(`/kept?limit=2&~row=${toUuid(2)}`, orders.slice(0, 2));
      await page.goBack();
      await page.getByRole("dialog").waitFor({ state: "detached" });
      await shows("/kept?limit=2", orders.slice(0, 2));
    },
  );

  it.each([
    "/kept/cursor?limit=2",
    "/kept/feed?limit=2",
    "/kept?limit=2&itemCount__lte=12&~group=status&status=paid",
  ])("walks %s with the arrow keys, and gives the focus to the last open row", async (path) => {
    const { page, button } = await visit(path);
    const numbers = path.includes("paid") ? [2, 3, 6, 9] : [2, 3, 4, 5];
    await button("SO-10002").click();
    await page.locator(".lw-panel:focus").waitFor();
    for (const number of numbers.slice(1)) {
      await page.keyboard.press("ArrowDown");
      await isOpen(page, number);
    }
    await page.keyboard.press("Escape");
    await soon(() => page.locator(":focus").innerText()).toBe(`SO-1000${numbers.at(-1)}`);
  });

  it("opens a row that is not on the page, and says so if there is none", async () => {
    const { page, button } = await visit(`/kept/cursor?~row=${toUuid(200)}`);
    await isOpen(page, 200);
    expect(await button("Next row").getAttribute("aria-disabled")).toBe("true");
    for (const key of [toUuid(999), "<b>"]) {
      await page.goto(page.url().replace(/=.*/, `=${key}`));
      await page.getByText("This row could not be found.").waitFor();
    }
  });

  it.each(bothHands)(
    "keeps the toolbar, the notices and the panel around the app's own body, by %s",
    async (hands, { press, select }) => {
      const { page, button } = await visit(
        "/kept/gallery?search=atlantis&limit=3",
        optionsFor(hands),
      );
      await press(button("Clear filters"));
      await press(button(/^Sort by/));
      await press(button("Ascending"));
      await select(page.getByLabel("Then by"), "Status");
      await page.keyboard.press("Escape");
      await press(button("SO-10239"));
      await isOpen(page, 239);
      expect([await page.locator("table").count(), await axeFindings(page)]).toEqual([0, []]);
    },
  );
});

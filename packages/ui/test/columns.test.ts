import { axeFindings, startBrowser } from "@listwise/conformance/browser";
import { describeOn } from "@listwise/conformance/engines";
import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import {
  bothHands,
  optionsFor,
  orders,
  phone,
  readHeaders,
  readStored,
  soon,
  storageKey,
  storing,
  usualHeaders,
} from "./kept.js";
import { serveApp } from "./serve-app.js";

const header = (page: Page, id: string) => page.locator(`th[data-column="${id}"]`);
const boxOf = async (page: Page, id: string) => Object(await header(page, id).boundingBox());

describeOn("Chromium", () => {
  const visit = startBrowser(serveApp);

  it.each(bothHands)(
    "moves, resizes, pins and resets columns by %s, which outlives a reload",
    async (hands, { press }) => {
      const { page, button } = await visit("/kept/cursor", optionsFor(hands));
      const action = (column: string, name: string) =>
        page.getByRole("group", { name: column, exact: true }).getByRole("button", { name });
      await page.locator(".lw-stat").first().waitFor();
      const { width } = await boxOf(page, "status");
      await press(button("Columns"));
      await press(button("Arrange"));
      await press(action("Status", "Wider"));
      await press(action("Status", "Move up"));
      await press(action("Placed", "Pin"));
      const arranged = ["Placed", "Order", "Status", "Customer name", "Total", "Channel"];
      await soon(() => readHeaders(page)).toEqual(arranged);
      expect(await page.locator(":focus").getAttribute("aria-pressed")).toBe("true");
      expect(await axeFindings(page)).toEqual([]);

      await page.reload();
      await soon(() => readHeaders(page)).toEqual(arranged);
      expect((await boxOf(page, "status")).width).toBeCloseTo(width + 32, -0.5);
      await press(button("Columns"));
      await press(button("Reset"));
      await soon(() => readHeaders(page)).toEqual(usualHeaders);
      await soon(async () => (await boxOf(page, "status")).width).toBeCloseTo(width, -0.5);
    },
  );

  it("follows a dragged edge and a dragged header, and sorts by neither", async () => {
    const { page, address } = await visit("/kept/cursor");
    await page.locator(".lw-stat").first().waitFor();
    async function drag(from: number, to: number, y: number) {
      await page.mouse.move(from, y);
      await page.mouse.down();
      await page.mouse.move(to, y, { steps: 3 });
      await page.mouse.up();
    }
    const { x, y, width } = await boxOf(page, "customer.name");
    await drag(x + width - 2, x + width - 102, y + 15);
    const after = await boxOf(page, "customer.name");
    expect([after.x, after.width]).toEqual([x, width - 100].map((it) => expect.closeTo(it, -0.5)));

    await drag(x + 30, (await boxOf(page, "total")).x + 20, y + 15);
    await soon(() => readHeaders(page)).toEqual([
      "Order",
      "Status",
      "Total",
      "Customer name",
      "Placed",
      "Channel",
    ]);
    expect(address()).toBe("/kept/cursor");
  });

  it("resizes by touch, and keeps a pinned column in view", async () => {
    const prepare = storing(
      '{"version":1,"layout":{"columns":{"status":{"pinned":true}}},"views":[]}',
    );
    const { page } = await visit("/kept/cursor", {
      ...phone,
      viewport: { width: 700, height: 700 },
      prepare,
    });
    await page.locator(".lw-stat").first().waitFor();
    const { x, y, width } = await boxOf(page, "status");
    const screen = await page.context().newCDPSession(page);
    const at = (shift: number) => [{ x: x + width - 8 + shift, y: y + 15 }];
    await screen.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0) });
    await screen.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(60) });
    await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await soon(async () => (await boxOf(page, "status")).width).toBeCloseTo(width + 60, -0.5);

    const before = await boxOf(page, "number");
    await page.locator(".lw-scroller").evaluate((it) => it.scrollTo(150, 0));
    const cell = Object(await page.locator(".lw-row > td").nth(1).boundingBox());
    expect([(await boxOf(page, "status")).x, cell.x, (await boxOf(page, "number")).x]).toEqual([
      x,
      x,
      before.x - 150,
    ]);
  });

  it("agrees with another tab, and keeps the page size for a link that names none", async () => {
    const { page, shows, button, option } = await visit("/kept");
    const [other] = await Promise.all([
      page.waitForEvent("popup"),
      page.evaluate(() => void open(location.href)),
    ]);
    await soon(() => readHeaders(other)).toEqual(usualHeaders);
    await button("Columns").click();
    await option("Channel").click();
    await soon(() => readHeaders(other)).toEqual(usualHeaders.slice(0, -1));
    await other.getByLabel("Rows per page").selectOption("10");

    await page.reload();
    await shows("/kept?limit=10", orders.slice(0, 10));
    expect(await readHeaders(page)).toEqual(usualHeaders.slice(0, -1));
    await page.goto(page.url().replace("limit=10", "page=2"));
    await shows("/kept?page=2", orders.slice(20, 40));
  });

  it("never shows the default columns of a page from the server, and hydrates it", async () => {
    const { page } = await visit("/prerendered?storageKey=orders", {
      async prepare(page) {
        await storing('{"version":1,"layout":{"order":["status","number"]},"views":[]}')(page);
        await page.addInitScript(() => {
          const seen = new Set<string | null>();
          Object.assign(window, { seen });
          (function look() {
            const first = document.querySelector<HTMLElement>("th[data-column]");
            // The style sheet gives up waiting after two seconds, which a busy machine may need.
            for (const wait of first?.closest("table")?.getAnimations() ?? []) wait.currentTime = 0;
            if (first?.checkVisibility({ visibilityProperty: true }))
              seen.add(first.dataset.column ?? null);
            requestAnimationFrame(look);
          })();
        });
      },
    });
    await soon(() => page.evaluate(() => [...Object(window).seen])).toEqual(["status"]);
  });

  it.each(['{"version":2,"layout":7}', '{"version":1,"lay'])(
    "works with %s in the store, and replaces it only when asked",
    async (text) => {
      const { page, button, option } = await visit("/kept/cursor", { prepare: storing(text) });
      await button("Columns").click();
      await option("Channel").click();
      await page.keyboard.press("Escape");
      await soon(() => readHeaders(page)).toEqual(usualHeaders.slice(0, -1));
      expect([await page.getByRole("alert").innerText(), await readStored(page)]).toEqual([
        expect.stringContaining("not being saved"),
        text,
      ]);

      await button("Replace").click();
      await soon(() => readStored(page)).toContain('"channel":{"hidden":true}');
      expect(await page.getByRole("alert").count()).toBe(0);
    },
  );

  it("says when the app's own store fails, and saves on another try", async () => {
    const texts = new Map([
      [storageKey, '{"version":1,"layout":{"columns":{"total":{"hidden":true}}},"views":[]}'],
    ]);
    let isFull = true;
    const { page, button, option } = await visit("/kept/remote", {
      allowedErrors: /full/,
      prepare: (page) =>
        page.exposeFunction("remote", (verb: string, key: string, text: string) => {
          if (verb === "get") return texts.get(key);
          if (isFull) throw new Error("full");
          return void texts.set(key, text);
        }),
    });
    await soon(() => readHeaders(page)).toHaveLength(5);
    await button("Columns").click();
    await option("Channel").click();
    await page.keyboard.press("Escape");
    await page.getByRole("alert").getByText("could not be saved").waitFor();

    isFull = false;
    await button("Try again").click();
    await soon(() => texts.get(storageKey)).toContain(
      '{"total":{"hidden":true},"channel":{"hidden":true}}',
    );
    expect(await readStored(page)).toBeNull();
  });
});

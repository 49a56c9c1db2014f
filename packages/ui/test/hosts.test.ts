import { patiently, startBrowser } from "@listwise/conformance/browser";
import { describeOn } from "@listwise/conformance/engines";
import type { Locator, Page } from "playwright-core";
import { expect, it } from "vitest";
import { createOrders } from "./app/orders.js";
import { fast, serveApp } from "./serve-app.js";
import { buildTailwind3, buildTailwind4 } from "./tailwind.js";

const orders = createOrders(240);
const where = (test: (order: (typeof orders)[number]) => unknown, size = 20) =>
  orders.filter(test).slice(0, size);

const readStyle = (element: Locator, name: string) =>
  element.first().evaluate((it, name) => getComputedStyle(it).getPropertyValue(name), name);
const findBottom = (element: Locator) =>
  element.evaluate((it) => it.getBoundingClientRect().bottom);

/** The order in the middle of the window. */
const inMiddle = (page: Page) =>
  page.evaluate(() => document.elementFromPoint(700, 400)?.closest("tr")?.cells[0]?.textContent);

describeOn("Chromium", () => {
  const visit = startBrowser(serveApp);

  it.each(["/dialog", "/radix"])(
    "has popups that work in the modal at %s, and leave it open",
    async (path) => {
      const { page, shows, option, addFilter, button } = await visit(path);
      await page.locator(".lw-chip-face", { hasText: "Customer country" }).click();
      await page.getByPlaceholder("Find…").waitFor();
      // It reaches beyond the dialog.
      expect(await findBottom(option("PT 30"))).toBeGreaterThan(
        await findBottom(page.locator(".modal")),
      );
      await option("PT 30").click();
      await shows(
        `${path}?customer.country__in=PT`,
        where(({ customer }) => customer.country === "PT"),
      );
      await page.keyboard.press("Escape");
      await page.locator(".lw-popup").waitFor({ state: "detached" });

      await addFilter("Either/or…");
      await page.getByLabel("Value", { exact: true }).first().fill("10006");
      await button(/^Value/).click();
      await page.getByPlaceholder("Find…").pressSequentially("porto cy");
      await option("Porto Cycles").click();
      await page.keyboard.press("Escape");
      await button("Apply").click();
      await page.getByText("1–7 of 7").waitFor();
      await page.locator(".lw-dialog").waitFor({ state: "detached" });
      await page.keyboard.press("Escape");
      await page.locator(".modal").waitFor({ state: "hidden" });
    },
  );

  it("submits no form of the app's", async () => {
    const { page, shows, addFilter } = await visit("/form");
    await page.getByLabel("Select SO-10002").press("Enter");
    await page.getByLabel("Rows per page").press("Enter");
    await page.keyboard.press("Escape");
    await page.getByRole("searchbox").fill("SO-10002");
    await page.keyboard.press("Enter");
    await addFilter("Total");
    await page.getByLabel("Min").fill("1");
    await page.keyboard.press("Enter");
    await shows("/form?total__gte=1&search=SO-10002", orders.slice(1, 2));
  });

  it.each([
    ["4", buildTailwind4],
    ["3", buildTailwind3],
  ])(
    "lies between the reset and the utilities of Tailwind %s, in either order",
    async (_, build) => {
      const css = await build(["mt-4", "gap-8", "px-8"]);
      const { page, button } = await visit("/utilities");
      await button("Next page").waitFor();
      for (const method of ["prepend", "append"] as const) {
        const style = await page.addStyleTag({ content: css });
        await style.evaluate((it, method) => document.head[method](it), method);
        expect([
          await readStyle(page.locator(".lw-screen"), "gap"),
          await readStyle(button("Own"), "padding-left"),
          await readStyle(button("Own"), "height"),
          await readStyle(button("Next page"), "border-top-width"),
        ]).toEqual(["32px", "32px", "32px", "1px"]);
        await style.evaluate((it) => it.parentNode?.removeChild(it));
      }
    },
  );

  it("runs from right to left in an English page, with each minus before its number", async () => {
    const { page } = await visit("/rtl?change__lte=-12.5");
    await page.getByText("1–20 of 240").waitFor();
    expect(await readStyle(page.locator("[data-icon=next]"), "scale")).toBe("-1 1");
    expect(await readStyle(page.locator("select"), "background-position")).toMatch(/^9px/);
    for (const place of [".lw-chip-value", "tbody td:last-child", ".lw-stat"]) {
      const isFirst = await page
        .locator(place)
        .first()
        .evaluate((element) => {
          const texts = document.createNodeIterator(element, NodeFilter.SHOW_TEXT);
          let node = texts.nextNode();
          while (node && !node.textContent?.includes("-")) node = texts.nextNode();
          const findLeft = (after: number) => {
            const [range, at] = [new Range(), `${node?.textContent}`.indexOf("-") + after];
            range.setStart(node as Node, at);
            range.setEnd(node as Node, at + 1);
            return range.getBoundingClientRect().left;
          };
          return findLeft(0) < findLeft(1);
        });
      expect(isFirst, place).toBe(true);
    }
    await page.locator(".lw-chip-face").first().click();
    expect(await readStyle(page.locator(".lw-popup"), "direction")).toBe("rtl");
  });

  it.each([
    ["/links", ".lw-scroller"],
    ["/plain-links", ".lw-scroller"],
    ["/long", "html"],
  ])("loads %s as the user scrolls, and is at the same row after Back", async (path, scroller) => {
    const { page, keys } = await visit(path, path === "/links" ? {} : fast);
    await page.getByText("500 of 10,000").waitFor({ state: "attached" });
    expect((await keys()).length).toBeLessThan(50);
    const scrollOn = async () => {
      await page.locator(scroller).evaluate((it) => it.scrollTo(0, 41 * 1_200));
      return inMiddle(page);
    };
    await expect.poll(scrollOn, patiently).toMatch(/^SO-112/);
    const before = await inMiddle(page);
    expect(await page.locator(".lw-status").innerText()).toBe("1,500 of 10,000");
    await page.mouse.click(700, 400);
    await page.getByText("One order").waitFor();
    await page.goBack();
    await expect.poll(() => inMiddle(page), patiently).toBe(before);
  });

  it.each([
    ["/", ".lw-scroller"],
    ["/long-pages", "html"],
  ])("keeps the row in view at %s when the page size changes", async (path, scroller) => {
    const { page, shows } = await visit(`${path}?limit=50&page=2`);
    await shows(`${path}?limit=50&page=2`, orders.slice(50, 100));
    await page.locator(scroller).evaluate((it) => it.scrollTo(0, 41 * 12));
    const before = await inMiddle(page);
    await page.getByLabel("Rows per page").evaluate((select: HTMLSelectElement) => {
      select.value = "100";
      select.dispatchEvent(new Event("change", { bubbles: true }));
    });
    await shows(`${path}?limit=100`, orders.slice(0, 100));
    expect(await inMiddle(page)).toBe(before);
  });

  it("opens a row in a new tab on a middle click", async () => {
    const { page } = await visit("/links");
    const opened = page.context().waitForEvent("page");
    await page.getByText("São Paulo Cycles").first().click({ button: "middle" });
    await (await opened).getByText("One order").waitFor();
  });

  it("keeps the focus nearby after the last rows are loaded", async () => {
    const feed = await visit("/feed?search=SO-100&limit=50");
    await feed.button("Load more").press("Enter");
    await expect.poll(() => feed.page.locator(":focus").innerText(), patiently).toBe("99 of 99");
  });

  it.each(["ko", "my"])("hydrates a server's page in %s under a strict CSP", async (locale) => {
    const { page, button } = await visit(`/prerendered?locale=${locale}`);
    await page.getByRole("combobox", { name: "Filter", exact: true }).waitFor();
    const widths = await page.locator("th").evaluateAll((all) => all.map((it) => it.clientWidth));
    expect(new Set(widths).size).toBeGreaterThan(3);
    const first = await page.locator("tr[data-key]").first().getAttribute("data-key");
    await button("Next page").click();
    await page.locator(`tr[data-key="${first}"]`).waitFor({ state: "detached" });
  });

  it("goes on while the browser translates the page", async () => {
    const { page, shows, option, button } = await visit("/custom");
    await page.evaluate(() => {
      const translate = () => {
        const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
        const nodes: Text[] = [];
        while (texts.nextNode()) nodes.push(texts.currentNode as Text);
        for (const node of nodes.filter((it) => it.parentElement?.tagName !== "FONT"))
          node.replaceWith(
            Object.assign(document.createElement("font"), { textContent: node.data }),
          );
      };
      new MutationObserver(translate).observe(document.body, { subtree: true, childList: true });
      translate();
    });
    for (const search of ["SO-1000", "10001", "SO-100"]) {
      await page.getByRole("searchbox").fill(search);
      await shows(
        `/custom?search=${search}`,
        where(({ number }) => number.includes(search), 10),
      );
      expect(await page.locator("mark").first().innerText()).toBe(search);
    }
    await page.locator(".lw-chip-face", { hasText: "Status" }).click();
    for (const name of ["Open", "Draft"]) await option(name).click();
    await page.getByPlaceholder("Find…").fill("none");
    await page.getByText("Nothing found").waitFor();
    await page.keyboard.press("Escape");
    await page.getByText("is any of Open, Draft").waitFor();
    await page.getByLabel("Select all shown").click();
    await button(/^Select all \d/).click();
    await page.getByText("43 selected").waitFor();
    await button("Clear filters").click();
    await page.getByText("1–10 of 99").waitFor();
  });

  it("fits the window beside another list, and a box of a set height", async () => {
    const { page } = await visit("/two", { viewport: { width: 1100, height: 700 } });
    await page.locator(".lw-stat").last().waitFor();
    const bottoms = async () =>
      Promise.all((await page.locator(".lw-pager").all()).map(findBottom));
    await expect.poll(bottoms, patiently).toEqual([0, 1].map(() => expect.closeTo(684, -0.5)));
    const box = await visit("/box");
    await box.page.locator(".lw-stat").last().waitFor();
    expect(await findBottom(box.page.locator(".lw-pager"))).toBe(
      await findBottom(box.page.locator(".box")),
    );
  });

  it("cuts no number, date or badge, and marks text that it cuts", async () => {
    const { page } = await visit("/narrow?search=70451", { viewport: { width: 360, height: 700 } });
    expect(await page.locator("mark").innerText()).toBe("70451");
    await page.getByRole("searchbox").fill("");
    await page.getByText(/^Sum -[\d,]{13}/).waitFor();
    const cut = await page
      .locator("td, .lw-badge, .lw-row-link")
      .evaluateAll((all) =>
        all
          .filter((it) => it.scrollWidth > it.clientWidth)
          .map((it) => `${it.closest("td")?.cellIndex} ${getComputedStyle(it).textOverflow}`),
      );
    expect(new Set(cut)).toEqual(new Set(["0 ellipsis", "4 ellipsis"]));
    const notes = await page.locator("tbody td:nth-child(5)").allInnerTexts();
    expect([notes[0], notes[2]]).toEqual(["–", "(blank)"]);
  });
});

import { axeFindings, startBrowser } from "@listwise/conformance/browser";
import { describeOn } from "@listwise/conformance/engines";
import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { toUuid } from "./app/orders.js";
import { bothHands, orders, soon } from "./kept.js";
import { serveApp } from "./serve-app.js";

const readForm = (page: Page) =>
  page.locator("form").evaluate((form: HTMLFormElement) => Object.fromEntries(new FormData(form)));
const input = (page: Page, name: string) => page.getByRole("combobox", { name });

describeOn("Chromium", () => {
  const visit = startBrowser(serveApp);

  it.each(bothHands)(
    "names a value that is already set, and picks the best match by %s",
    async (name, { type, press }) => {
      const { page, option } = await visit("/combobox");
      await soon(() => input(page, "Order").inputValue()).toBe("SO-10200");
      // Until it is opened, it fetches only the chosen row.
      expect(await page.evaluate("[...new Set(network.requests.map((it) => it.limit))]")).toEqual([
        1,
      ]);
      await type(input(page, "Order"), "");
      await page.keyboard.press("ControlOrMeta+A");
      await page.keyboard.type("70452");
      await soon(() => page.getByRole("option").allInnerTexts()).toEqual(["SO-10003"]);
      // While it is open, Base UI hides the rest of the page from screen readers.
      expect(await axeFindings(page, ".lw-popup, #order")).toEqual([]);
      await (name === "mouse" ? option("SO-10003").click() : page.keyboard.press("Enter"));
      await soon(() => readForm(page)).toEqual({ order: toUuid(3), replaces: toUuid(2) });
      expect(await input(page, "Order").inputValue()).toBe("SO-10003");
      await soon(() => axeFindings(page)).toEqual([]);

      // Text that picks nothing leaves the value alone.
      await page.keyboard.type("zz");
      await page.getByText("Nothing found").waitFor();
      await page.keyboard.press("Escape");
      await page.keyboard.press("Escape");
      expect([await input(page, "Order").inputValue(), (await readForm(page)).order]).toEqual([
        "SO-10003",
        toUuid(3),
      ]);

      if (name === "mouse") await page.getByRole("button", { name: "Clear" }).last().click();
      else
        await input(page, "Replaces")
          .fill("")
          .then(() => page.keyboard.press("Escape"));
      await soon(() => readForm(page)).toMatchObject({ replaces: "" });
      await press(page.getByRole("button", { name: "Reset" }));
      await soon(() => input(page, "Replaces").inputValue()).toBe("SO-10002");
    },
  );

  it("loads more on scrolling and at the end of the arrows' way, within its fixed filter", async () => {
    const { page } = await visit("/combobox");
    const options = () => page.getByRole("option").allInnerTexts();
    const allowed = orders
      .filter(({ status }) => status !== "part_paid")
      .map(({ number }) => number);
    await input(page, "Order").click();
    await soon(options).toEqual(allowed.slice(0, 20));
    await page.getByRole("option").last().scrollIntoViewIfNeeded();
    await soon(options).toEqual(allowed.slice(0, 40));
    await page.keyboard.press("Escape");

    await input(page, "Replaces").press("ArrowDown");
    await soon(options).toHaveLength(20);
    for (let presses = 0; presses < 17; presses++) await page.keyboard.press("ArrowDown");
    await soon(options).toHaveLength(40);
  });

  it("picks nothing on Enter while the rows are those of the text before, and says when they fail", async () => {
    const { page, option, button } = await visit("/combobox");
    await input(page, "Order").click();
    await option("SO-10001").waitFor();
    await page.evaluate('network.mode = "stuck"');
    await input(page, "Order").fill("10007");
    await page.keyboard.press("Enter");
    await page.getByText("Loading…").waitFor();
    expect((await readForm(page)).order).toBe(toUuid(200));

    await page.evaluate('network.mode = "down"');
    await input(page, "Order").fill("10008");
    await page.getByText("could not be loaded").waitFor();
    await page.evaluate('network.mode = "up"');
    await button("Try again").click();
    await option("SO-10008").click();
    await soon(() => readForm(page)).toMatchObject({ order: toUuid(8) });
  });
});

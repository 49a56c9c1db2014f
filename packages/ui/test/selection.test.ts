import { startBrowser } from "@listwise/conformance/browser";
import { describeOn } from "@listwise/conformance/engines";
import { listQuery } from "@listwise/core";
import { memorySource } from "@listwise/core/memory";
import { expect, it } from "vitest";
import { createOrders, orderList } from "./app/orders.js";
import { serveApp } from "./serve-app.js";

const orders = createOrders(240);

describeOn("Chromium", () => {
  const visit = startBrowser(serveApp);
  async function open() {
    const site = await visit("/custom");
    const { page, button } = site;
    return {
      ...site,
      box: (number: number) => page.getByLabel(`Select SO-${number}`),
      says: (text: string) =>
        page.locator(".lw-selection").getByText(text, { exact: true }).waitFor(),
      /** The numbers of the orders that the action reaches. */
      async archive() {
        await button("Archive").click();
        const given = JSON.parse(await page.locator("#done").innerText());
        if (Array.isArray(given)) return given;
        return listQuery(memorySource(orderList), given)
          .pluck("number")
          .all(orders as never[]);
      },
      refetchWithout: (number: string) =>
        page.evaluate(`network.deleted.push("${number}"); queryClient.invalidateQueries()`),
    };
  }

  it("selects no row of the filter before, however slow the network is", async () => {
    const { page, box, option } = await open();
    await box(10001).click();
    await page.evaluate('network.mode = "stuck"');
    await page.locator(".lw-chip-face", { hasText: "Status" }).click();
    await option("Draft").click();
    await page.keyboard.press("Escape");
    expect([
      await page.getByLabel("Select all shown").isDisabled(),
      await box(10002).isDisabled(),
    ]).toEqual([true, true]);
    expect(await page.locator(".lw-selection").count()).toBe(0);
  });

  it("ticks a range with Shift, and drops a row that is gone", async () => {
    const { box, says, archive, refetchWithout } = await open();
    await box(10002).click();
    await box(10005).click({ modifiers: ["Shift"] });
    await says("4 selected");
    await refetchWithout("SO-10003");
    await says("3 selected");
    expect(await archive()).toEqual(["SO-10002", "SO-10004", "SO-10005"]);
  });

  it("gives an action all that match but the unticked ones", async () => {
    const { page, box, says, archive, button, refetchWithout } = await open();
    await box(10001).click();
    await button("Select all 240").click();
    await box(10002).click();
    await says("239 selected");
    await button("Next page").click();
    await box(10012).click();
    await says("238 selected");
    expect(await archive()).toEqual(
      orders.map(({ number }) => number).filter((it) => !/100[01]2/.test(it)),
    );
    // The total may have lost an unticked row, or another.
    await refetchWithout("SO-10002");
    await says("All but 2 are selected");

    await button("Clear selection").press("Enter");
    expect(await page.locator(":focus").getAttribute("aria-label")).toBe("Select all shown");
  });
});

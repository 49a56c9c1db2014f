import { patiently, startBrowser } from "@listwise/conformance/browser";
import { describeOn } from "@listwise/conformance/engines";
import type { Page, Route } from "playwright-core";
import { describe, expect, it } from "vitest";
import { createOrders, toUuid } from "./app/orders.js";
import { serveApp } from "./serve-app.js";

const orders = createOrders(240);

const allowedErrors = /Failed to load resource/;
const badGateway = (route: Route) =>
  route.fulfill({ status: 502, contentType: "text/html", body: "<h1>Bad Gateway</h1>" });
const drop = (route: Route) => route.abort("connectionreset");
const hold = () => {};

/** Handles the requests that have some text in their URL, until the returned function is called. */
async function spoil(page: Page, text: string, handle: (route: Route) => unknown) {
  const matches = ({ pathname, search }: URL) =>
    pathname.startsWith("/api") && search.includes(text);
  await page.route(matches, handle);
  return () => page.unroute(matches);
}

describeOn("Chromium", () => {
  const visit = startBrowser(serveApp);

  describe.each(["/trpc", "/rest"])("from a server at %s", (path) => {
    it("says that it is offline, and goes on by itself", async () => {
      const { page, shows, option } = await visit(path, { allowedErrors });
      await shows(path, orders.slice(0, 20));
      await page.context().setOffline(true);
      await page.locator(".lw-chip-face", { hasText: "Status" }).click();
      await page.getByRole("dialog").getByText("You are offline").waitFor();
      await option("Draft").click();
      await page.locator(".lw-notice").getByText("You are offline").waitFor();
      expect(await page.locator(".lw-status").innerText()).toBe("");
      await page.context().setOffline(false);
      await shows(
        `${path}?status__in=draft`,
        orders.filter(({ status }) => status === "draft").slice(0, 20),
      );
      await option("Draft 34").waitFor();
      expect(await page.getByRole("alert").count()).toBe(0);
    });

    it("has plain words for a proxy's page and a dropped connection", async () => {
      const { page, shows, button } = await visit(path, { allowedErrors });
      for (const [index, handle] of [badGateway, drop].entries()) {
        await page.locator("tr[data-key]").first().waitFor();
        const mend = await spoil(page, "page", handle);
        await button("Next page").click();
        await page.getByRole("alert").getByText("The server could not be reached.").waitFor();
        await mend();
        await button("Try again").click();
        await shows(`${path}?page=${index + 2}`, orders.slice(20 * (index + 1), 20 * (index + 2)));
      }
    });

    it("offers to try the stats and the labels again", async () => {
      const menders: (() => Promise<void>)[] = [];
      const { page, button } = await visit(`${path}?customer.id__in=${toUuid(0xc000 + 39)}`, {
        allowedErrors,
        prepare: async (page) =>
          menders.push(await spoil(page, "stats", badGateway), await spoil(page, "facets", drop)),
      });
      for (const [index, text] of [
        "The stats could not be loaded",
        "The names could not be loaded",
      ].entries()) {
        const note = page.getByRole("alert").filter({ hasText: text });
        await note.waitFor();
        await menders[index]?.();
        await note.getByRole("button", { name: "Try again" }).click();
        await note.waitFor({ state: "detached" });
        expect(await page.locator(".lw :focus").count()).toBe(1);
      }
      await button("Remove: Customer is Århus Books").waitFor();
      await expect
        .poll(() => page.locator(".lw-stat").first().innerText(), patiently)
        .toMatch(/^Sum [\d,.]+$/);
    });

    it("says that a picker has found nothing only when the server has", async () => {
      const { page, button } = await visit(path, { allowedErrors });
      await page.locator(".lw-chip-face", { hasText: "Customer" }).first().click();
      const popup = page.getByRole("dialog");
      await popup.getByText("Type to find more").waitFor();
      for (const [search, handle, text] of [
        ["slowly", hold, "Loading…"],
        ["atlantis", drop, "This could not be loaded"],
      ] as const) {
        await spoil(page, search, handle);
        await page.getByPlaceholder("Find…").fill(search);
        await popup.getByText(text).waitFor();
        expect(await popup.innerText()).not.toContain("Nothing found");
      }
      await page.unrouteAll();
      await button("Try again").click();
      await popup.getByText("Nothing found").waitFor();
    });
  });

  it("exports the visible columns that the server allows, in the screen's zone, with what was just typed", async () => {
    const { page } = await visit("/rest?timeZone=America/Chicago");
    await page.getByText("Mar 31, 2026, 10:30 AM").waitFor();
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 60_000);
    await page.getByRole("searchbox").fill("SO-10002");
    const href = await page.getByRole("link", { name: "Export" }).getAttribute("href");
    const file = await fetch(new URL(`${href}`, page.url()));
    expect(await file.text()).toBe(
      "Order,Status,Total,Placed\r\nSO-10002,paid,80.18,2026-03-31 10:30:00\r\n",
    );
    expect(await page.getByRole("link", { name: "Page 2" }).getAttribute("href")).toContain(
      "search=SO-10002",
    );
  });
});

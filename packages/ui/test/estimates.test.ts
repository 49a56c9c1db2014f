import { axeFindings, patiently, startBrowser } from "@listwise/conformance/browser";
import { describeOn } from "@listwise/conformance/engines";
import { expect, it } from "vitest";
import { serveApp } from "./serve-app.js";

describeOn("Chromium", () => {
  const visit = startBrowser(serveApp);
  async function open(path: string) {
    const site = await visit(path);
    const { page } = site;
    return {
      ...site,
      says: (text: string | RegExp) =>
        expect
          .poll(() => page.locator(".lw-status").innerText(), { ...patiently, timeout: 30_000 })
          .toMatch(text),
      pageLinks: () => page.locator(".lw-pages a").allInnerTexts(),
    };
  }

  it("says that a total is an estimate on every page, links only to pages that exist, and counts exactly on request", async () => {
    const { page, button, address, says, pageLinks } = await open("/large");
    await says("1–20 of about 240,000");
    expect([await pageLinks(), await axeFindings(page)]).toEqual([["1", "2"], []]);
    await button("Next page").click();
    await says("21–40 of about 240,000");

    let release = () => {};
    const held = new Promise<void>((resolve) => (release = resolve));
    await page.route(/exact=true/, (route) => held.then(() => route.continue()));
    await button("Count exactly").press("Enter");
    await button("Counting…").waitFor();
    release();

    await says("21–40 of 240,000");
    expect([address(), await pageLinks()]).toEqual([
      "/large?page=2&exact=true",
      ["1", "2", "3", "12,000"],
    ]);
    expect(await page.locator(":focus").innerText()).toBe("21–40 of 240,000");
  });

  it("marks a picker's estimates, still offers the value that the sample lacks, and estimates again for another filter", async () => {
    const { page, option, address, says, button } = await open("/large");
    await says("about");
    await page
      .getByRole("group", { name: "Filters" })
      .getByRole("button", { name: /^Level/ })
      .click();
    await option(/^Debug ≈19\dK$/).waitFor();
    expect(await option(/^Fatal/).innerText()).toBe("Fatal");
    await page.keyboard.press("Escape");

    await button("Count exactly").click();
    await says("of 240,000");
    await page
      .getByRole("group", { name: "Filters" })
      .getByRole("button", { name: /^Level/ })
      .click();
    await option("Fatal 2").waitFor();
    await option(/^Debug/).click();
    await says(/of about 19\d,000/);
    expect(address()).not.toContain("exact");
  });

  it("gives no number for all matching rows", async () => {
    const { page, says } = await open("/large");
    await says("about");
    await page.locator("thead .lw-checkbox").click();
    const bar = page.locator(".lw-selection");

    await bar.getByRole("button", { name: /^Select all\D*$/ }).click();
    await bar.getByRole("button", { name: "Clear selection" }).waitFor();
    expect(await bar.innerText()).not.toMatch(/\d/);
  });

  it("goes from past the end to the last page, whose total is exact", async () => {
    const { address, says, button } = await open("/large?page=12345");

    await says("239,981–240,000 of 240,000");
    expect([address(), await button("Count exactly").count()]).toEqual(["/large?page=12000", 0]);
  });
});

import { patiently, startBrowser } from "@listwise/conformance/browser";
import { describeOn } from "@listwise/conformance/engines";
import { Validator } from "@seriousme/openapi-schema-validator";
import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { allFlights } from "./data-file.js";
import { startDemo } from "./demo-server.js";

const rowOf = (page: Page, name: string) => page.locator(`tr[data-param-name="${name}"]`);

/** For a list of dates, Swagger UI looks for an input of that kind, and says this before it uses its plain one. */
const noDateInput = /^Could not find component: JsonSchema_string_date-time$/;

/** Presses Execute, and gives the answer that Swagger UI then shows. */
async function execute(page: Page, status: number) {
  await page.getByRole("button", { name: "Execute" }).click();
  const shown = page.locator(".live-responses-table tbody");
  await expect
    .poll(() => shown.locator(".response-col_status").textContent(), patiently)
    .toBe(`${status}`);
  return JSON.parse(await shown.locator(".highlight-code pre").innerText());
}

describeOn("Chromium", () => {
  const visit = startBrowser(startDemo);

  it("tries out filters, lists, dates and a sort in Swagger UI, from local files alone", async () => {
    const hosts = new Set<string>();
    const { page } = await visit("/", {
      allowedErrors: noDateInput,
      prepare: (page) =>
        page.on("request", (request) => hosts.add(new URL(request.url()).hostname)),
    });
    await page.getByRole("link", { name: "API" }).click();
    await page.getByRole("button", { name: "Try it out" }).click();
    expect(await execute(page, 200)).toMatchObject({ total: 20_000, page: 1 });
    await page.getByRole("button", { name: "Clear" }).click();

    await rowOf(page, "sort").locator("select").selectOption(["-delay", "origin.code"]);
    await rowOf(page, "status__in").locator("select").selectOption(["on-time", "late"]);
    await rowOf(page, "date__gte").locator("input").fill("2001-02-03T12:00:00+02:00");
    await rowOf(page, "date__lte").locator("input").fill("2001-02-10");
    await rowOf(page, "distance__lt").locator("input").fill("1000");
    const origins = rowOf(page, "origin.code__in");
    for (const [index, code] of ["SFO", "LAX"].entries()) {
      await origins.getByRole("button", { name: /^Add/ }).click();
      expect(await origins.locator("input").nth(index).inputValue()).toBe("text");
      await origins.locator("input").nth(index).fill(code);
    }
    const expected = allFlights
      .filter(({ date }) => date >= new Date("2001-02-03T10:00Z") && date < new Date("2001-02-11"))
      .filter(
        ({ origin, delay, distance }) =>
          /SFO|LAX/.test(`${origin?.code}`) && delay >= 0 && distance < 1000,
      )
      .sort(
        (a, b) =>
          b.delay - a.delay ||
          `${a.origin?.code}`.localeCompare(`${b.origin?.code}`) ||
          a.id - b.id,
      );
    expect(expected.length).toBeGreaterThan(20);
    // Swagger UI takes in what was typed a moment later.
    await expect
      .poll(() => execute(page, 200), patiently)
      .toMatchObject({
        total: expected.length,
        items: expected.slice(0, 20).map(({ id }) => ({ id })),
      });
    expect([...hosts]).toEqual(["127.0.0.1"]);

    const document = await (
      await page.request.get(`${page.url().split("#")[0]}/openapi.json`)
    ).json();
    expect(await new Validator().validate(document)).toEqual({ valid: true });
  });

  it("fits a phone, and follows dark mode", async () => {
    const { page } = await visit("/api", {
      colorScheme: "dark",
      viewport: { width: 360, height: 700 },
      allowedErrors: noDateInput,
    });
    const box = await rowOf(page, "search").locator("input").boundingBox();
    expect(box && box.width > 250 && box.x + box.width < 360).toBe(true);
    const color = await page.evaluate(
      () => getComputedStyle(document.documentElement).backgroundColor,
    );
    expect(color.match(/\d+/g)?.map((it) => Number(it) < 60)).toEqual([true, true, true]);
  });

  it("shows the problem with a value that the form cannot judge", async () => {
    const { page } = await visit("/api/", {
      allowedErrors: new RegExp(`${noDateInput.source}|status of 422`),
    });
    await page.getByRole("button", { name: "Try it out" }).click();
    await rowOf(page, "date").locator("input").fill("03/04/2001");
    await rowOf(page, "date").locator("input").blur();
    expect(await execute(page, 422)).toMatchObject({
      issues: { date: [{ code: "invalid_value" }] },
    });
  });
});

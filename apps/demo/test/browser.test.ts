import { addressOf, describeOn } from "@listwise/conformance/engines";
import { type Browser, chromium } from "playwright-core";
import { beforeAll, expect, it, onTestFinished } from "vitest";
import { allFlights } from "./data-file.js";
import { type Demo, startDemo } from "./demo-server.js";

describeOn("Chromium", () => {
  let demo: Demo;
  let browser: Browser;
  beforeAll(async () => {
    demo = await startDemo();
    return demo.stop;
  });
  beforeAll(async () => {
    browser = await chromium.launch({
      executablePath: addressOf("Chromium"),
      args: ["--disable-quic"],
    });
    return () => browser.close();
  });

  async function open(search: string) {
    const page = await browser.newPage({ timezoneId: "Europe/Athens" });
    onTestFinished(() => page.close());
    const errors: string[] = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await page.goto(demo.url + search);
    const seen = async () => ({
      search: new URL(page.url()).search,
      ids: await page
        .locator("tbody tr")
        .evaluateAll((rows) => rows.map((row) => Number(row.dataset.id))),
    });
    const shows = (search: string, flights: { id: number }[]) =>
      expect.poll(seen, { timeout: 15_000 }).toEqual({ search, ids: flights.map(({ id }) => id) });
    return { page, errors, shows };
  }

  const newestFirst = allFlights.toSorted((a, b) => +b.date - +a.date || b.id - a.id);

  it("filters by origin and delay, sorts, goes to page 3, and shows the same after a reload", async () => {
    const late = allFlights
      .filter(({ origin, delay }) => origin?.code === "SFO" && delay >= 15)
      .sort((a, b) => a.delay - b.delay || a.id - b.id);
    const search = "?delay__gte=15&origin.code=SFO&sort=delay";
    const { page, errors, shows } = await open("");
    await shows("", newestFirst.slice(0, 20));

    await page.getByLabel("Minimum delay").pressSequentially("15");
    await expect.poll(() => page.url(), { timeout: 15_000 }).toContain("delay__gte=15");
    await page.getByLabel("Origin").selectOption("SFO");
    await page.getByRole("button", { name: "Delay" }).click();
    await shows(search, late.slice(0, 20));
    await page.getByRole("button", { name: "Next" }).click();
    await shows(`${search}&page=2`, late.slice(20, 40));
    await page.getByRole("button", { name: "Next" }).click();
    await shows(`${search}&page=3`, late.slice(40, 60));
    const before = await page.getByRole("region", { name: "Results" }).innerText();
    expect(before).toContain(`${late.length} flights`);
    expect(before).toContain(`Page 3 of ${Math.ceil(late.length / 20)}`);
    expect(before.match(/SFO San Francisco, CA/g)).toHaveLength(20);

    await page.reload();
    await shows(`${search}&page=3`, late.slice(40, 60));
    expect(await page.getByRole("region", { name: "Results" }).innerText()).toBe(before);
    await expect.poll(() => page.getByLabel("Origin").inputValue()).toBe("SFO");
    expect(await page.getByLabel("Minimum delay").inputValue()).toBe("15");

    await page.goBack();
    await shows(`${search}&page=2`, late.slice(20, 40));
    expect(errors).toEqual([]);
  });

  it("keeps a picked day in a browser east of UTC, and goes back to the defaults", async () => {
    const { page, errors, shows } = await open("");
    await page.getByLabel("Last day").fill("2001-03-10");
    const untilThen = newestFirst.filter(({ date }) => date < new Date("2001-03-11"));
    await shows("?date__lte=2001-03-10", untilThen.slice(0, 20));
    expect(await page.locator("tbody td").first().innerText()).toContain("10 Mar 2001");

    await page.goBack();
    await shows("", newestFirst.slice(0, 20));
    expect(await page.getByLabel("Last day").inputValue()).toBe("");
    expect(errors).toEqual([]);
  });

  it("lets a negative number be typed slowly", async () => {
    const { page, shows } = await open("");
    await page.getByLabel("Minimum delay").pressSequentially("-10", { delay: 450 });
    await shows("?delay__gte=-10", newestFirst.filter(({ delay }) => delay >= -10).slice(0, 20));
  });

  it("shows the valid part of a bad link, and the rest as text", async () => {
    const search = "?origin.code=SFO&delay__gte=%3Cb%3Elate";
    const { page, errors, shows } = await open(search);
    await shows(search, newestFirst.filter(({ origin }) => origin?.code === "SFO").slice(0, 20));
    expect(await page.getByRole("alert").innerText()).toContain('not "<b>late"');
    expect(errors).toEqual([]);
  });
});

import { readFile } from "node:fs/promises";
import { describeOn } from "@listwise/conformance/engines";
import { csvParse } from "d3-dsv";
import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { airportsWhere, allFlights, mentions, newestFirst } from "./data-file.js";
import { axeFindings, demoBrowser, patiently } from "./demo-browser.js";

const newest = allFlights.toSorted(newestFirst);
const fromSfo = newest.filter(({ origin }) => origin?.code === "SFO");

const group = (page: Page, name: string) => page.getByRole("group", { name });
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const results = (page: Page) => page.getByRole("region", { name: "Results" }).innerText();

describeOn("Chromium", () => {
  const visit = demoBrowser();

  it("filters, sorts and pages, and shows the same after a reload, Back, Forward and sharing", async () => {
    const late = fromSfo
      .filter(({ delay }) => delay >= 15)
      .sort((a, b) => a.delay - b.delay || a.id - b.id);
    const path = "/?delay__gte=15&origin.code__in=SFO&sort=delay";
    const { page, shows } = await visit("/");
    await shows("/", newest.slice(0, 20));

    await group(page, "Delay").getByLabel("At least").pressSequentially("15");
    await group(page, "Origin").getByRole("button", { name: "Show all" }).click();
    await group(page, "Origin").getByLabel("SFO").check();
    await button(page, "Delay").click();
    await shows(path, late.slice(0, 20));
    await button(page, "Next page").click();
    await shows(`${path}&page=2`, late.slice(20, 40));
    await page.getByRole("link", { name: "Page 3" }).click();
    await shows(`${path}&page=3`, late.slice(40, 60));
    const before = await results(page);
    expect(before).toContain(`${late.length} flights`);
    expect(before.match(/SFO San Francisco/g)).toHaveLength(20);

    await page.reload();
    await shows(`${path}&page=3`, late.slice(40, 60));
    expect(await results(page)).toBe(before);
    expect(await group(page, "Origin").getByLabel("SFO").isChecked()).toBe(true);
    expect(await group(page, "Delay").getByLabel("At least").inputValue()).toBe("15");

    await page.goBack();
    await shows(`${path}&page=2`, late.slice(20, 40));
    await page.goForward();
    await shows(`${path}&page=3`, late.slice(40, 60));

    const friend = await visit(`${path}&page=3`, { timezoneId: "America/Los_Angeles" });
    await friend.shows(`${path}&page=3`, late.slice(40, 60));
    expect(await results(friend.page)).toBe(before);
  });

  it("sums up the filter on every page, and finds an airport by its name", async () => {
    const { page, shows, requests } = await visit("/");
    await shows("/", newest.slice(0, 20));
    const origins = group(page, "Origin");
    await origins.getByRole("searchbox").pressSequentially("san fráncisco");
    await expect.poll(() => origins.getByRole("checkbox").count(), patiently).toBe(1);
    await origins
      .getByRole("checkbox", { name: `SFO San Francisco International ${fromSfo.length}` })
      .check();
    await shows("/?origin.code__in=SFO", fromSfo.slice(0, 20));

    const sum = (key: "delay" | "distance") => fromSfo.reduce((all, it) => all + it[key], 0);
    const stats = [
      `${(sum("delay") / fromSfo.length).toFixed(1)} min`,
      sum("distance").toLocaleString("en"),
    ];
    expect(await page.getByRole("definition").allInnerTexts()).toEqual(stats);
    await button(page, "Next page").click();
    await shows("/?origin.code__in=SFO&page=2", fromSfo.slice(20, 40));
    expect(await page.getByRole("definition").allInnerTexts()).toEqual(stats);
    expect(requests.at(-1)).not.toContain("stats");

    await origins.getByRole("searchbox").fill("atlantis");
    await page.getByLabel("Last day").fill("2000-01-01");
    await origins.getByRole("checkbox", { name: "SFO San Francisco International 0" }).uncheck();
    await shows("/?date__lte=2000-01-01", []);
  });

  it("shows a relative date from a link as it is written", async () => {
    const { page, shows } = await visit("/?date__lte=today-7d");
    await shows("/?date__lte=today-7d", newest.slice(0, 20));
    await button(page, "Remove: Date ≤ today-7d").click();
    await shows("/", newest.slice(0, 20));
  });

  it("keeps a picked day in a browser east of UTC, and goes back to the defaults", async () => {
    const { page, shows } = await visit("/");
    await page.getByLabel("Last day").fill("2001-03-10");
    await shows(
      "/?date__lte=2001-03-10",
      newest.filter(({ date }) => date < new Date("2001-03-11")).slice(0, 20),
    );
    expect(await page.locator("tbody td").first().innerText()).toContain("10 Mar 2001");
    await button(page, "Remove: Date ≤ 10 Mar 2001").waitFor();

    await page.goBack();
    await shows("/", newest.slice(0, 20));
    expect(await page.getByLabel("Last day").inputValue()).toBe("");
  });

  it("lets a negative number be typed slowly", async () => {
    const { page, shows } = await visit("/");
    await group(page, "Delay").getByLabel("At least").pressSequentially("-10", { delay: 450 });
    await shows("/?delay__gte=-10", newest.filter(({ delay }) => delay >= -10).slice(0, 20));
  });

  it("takes fast typing whole, with few requests, as one step of the history", async () => {
    const { page, shows, requests } = await visit("/?page=5");
    await shows("/?page=5", newest.slice(80, 100));
    const box = page.getByRole("searchbox", { name: "Search flights" });
    await box.pressSequentially("san ", { delay: 10 });
    await shows("/?search=san", newest.filter(mentions("san")).slice(0, 20));
    await box.pressSequentially("chicgo", { delay: 10 });
    await box.press("ArrowLeft");
    await box.press("ArrowLeft");
    await box.pressSequentially("a");
    await shows("/?search=san+chicago", newest.filter(mentions("san", "chicago")).slice(0, 20));
    expect(await box.inputValue()).toBe("san chicago");
    // Three, unless a busy machine made a gap between two keys as long as a pause.
    expect(requests.length).toBeLessThan(7);
    expect(requests.slice(1).filter((body) => !body.includes('"page":1'))).toEqual([]);

    await page.goBack();
    await shows("/?page=5", newest.slice(80, 100));
    expect(await box.inputValue()).toBe("");
  });

  it("searches only when an input method has finished, and forgives the accent", async () => {
    const { page, shows, requests, address } = await visit("/");
    await shows("/", newest.slice(0, 20));
    const box = page.getByRole("searchbox", { name: "Search flights" });
    await box.focus();
    const keyboard = await page.context().newCDPSession(page);
    await keyboard.send("Input.imeSetComposition", {
      text: "josえ",
      selectionStart: 4,
      selectionEnd: 4,
    });
    // Three times the debounce.
    await page.waitForTimeout(900);
    expect([await box.inputValue(), address(), requests.length]).toEqual(["josえ", "/", 1]);
    await keyboard.send("Input.insertText", { text: "josé" });
    await shows("/?search=josé", newest.filter(mentions("jose")).slice(0, 20));
  });

  it("leaves the next page's URL alone if the user goes there while typing", async () => {
    const { page, shows, address } = await visit("/");
    await page.getByRole("searchbox", { name: "Search flights" }).fill("denver");
    await page.getByRole("link", { name: "Airports" }).dispatchEvent("click");
    await shows("/airports", airportsWhere(() => true).slice(0, 20));
    await page.waitForTimeout(500);
    expect(address()).toBe("/airports");
  });

  it("shows the valid part of a mangled link, and the rest as text", async () => {
    const rest =
      "origin.code[]=SFO&delay__GTE=<b>late&origin.nmae=x&utm_source=mail&size=10&sort=-dlay";
    const { page, shows } = await visit(`/?${rest}&page=999`);
    await expect.poll(() => results(page), patiently).toContain(`${fromSfo.length} flights`);
    await expect.poll(() => page.url(), patiently).toContain("page=39");
    const alert = await page.getByRole("alert").innerText();
    for (const text of ['not "<b>late"', 'Did you mean "origin.name"', 'Did you mean "delay"']) {
      expect(alert).toContain(text);
    }
    expect(await axeFindings(page)).toEqual([]);

    await button(page, "Previous page").click();
    await shows("/?utm_source=mail&origin.code=SFO&limit=10&page=38", fromSfo.slice(370, 380));
    expect(await page.getByRole("alert").count()).toBe(0);
  });

  it("follows another part of the page that changes its own parameter", async () => {
    const { page, shows } = await visit("/?tab=a");
    await shows("/?tab=a", newest.slice(0, 20));
    await page.evaluate(() => history.replaceState(history.state, "", "/?tab=b"));
    const link = page.getByRole("link", { name: "Page 2" });
    await expect.poll(() => link.getAttribute("href"), patiently).toBe("/?tab=b&page=2");
  });

  it("counts facets live, and has a chip for each filter, also one without a control", async () => {
    const { page, shows } = await visit(
      '/?origin.code=SFO&filter={"NOT":{"destination":{"state":"CA"}}}',
    );
    const away = fromSfo.filter(({ destination }) => destination?.state !== "CA");
    const late = (flights: typeof away) => flights.filter(({ status }) => status === "late");
    await page.getByRole("checkbox", { name: `Late ${late(away).length}` }).check();
    await button(page, "Remove: Not (destination.state is CA)").click();
    await shows("/?status__in=late&origin.code=SFO", late(fromSfo).slice(0, 20));
    await page.getByRole("checkbox", { name: `Late ${late(fromSfo).length}` }).uncheck();
    await shows("/?origin.code=SFO", fromSfo.slice(0, 20));
    await button(page, "Clear filters").click();
    await shows("/", newest.slice(0, 20));
  });

  it("sorts by two columns, sets the page size and removes a chip, by keyboard alone", async () => {
    const { page, shows } = await visit("/?origin.code=SFO");
    await shows("/?origin.code=SFO", fromSfo.slice(0, 20));
    const press = async (...keys: string[]) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    // The skip link, the chip, "Clear filters", and then the headers.
    await press(
      "Tab",
      "Enter",
      ...Array(6).fill("Tab"),
      "Enter",
      "Tab",
      "Shift+Enter",
      "Shift+Enter",
    );
    const sorted = (flights: typeof newest) =>
      flights.toSorted((a, b) => a.distance - b.distance || b.delay - a.delay || b.id - a.id);
    await shows("/?origin.code=SFO&sort=distance,-delay#results", sorted(fromSfo).slice(0, 20));
    const orders = await page
      .locator("th")
      .evaluateAll((cells) => cells.map((cell) => cell.ariaSort));
    expect(orders).toEqual([null, null, null, "ascending", "descending"]);

    await press("Tab", "ArrowUp", ...Array(7).fill("Shift+Tab"), "Enter");
    await shows("/?sort=distance,-delay&limit=10#results", sorted(newest).slice(0, 10));
    expect(await page.evaluate(() => document.activeElement?.id)).toBe("results");
  });

  it("scrolls through the same list by cursor, to its end, with every row once", async () => {
    const late = fromSfo.filter(({ delay }) => delay > 0);
    const query = "?delay__gt=0&origin.code=SFO";
    const { page, shows, requests } = await visit(`/${query}&page=2`);
    await shows(`/${query}&page=2`, late.slice(20, 40));
    await page.getByRole("link", { name: "Scroll" }).click();
    const pages = Math.ceil(late.length / 50);
    expect(pages).toBeGreaterThan(2);
    for (let loaded = 1; loaded <= pages; loaded++) {
      await shows(`/scroll${query}`, late.slice(0, loaded * 50));
      await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
    }
    expect(await results(page)).toContain(`${late.length} of ${late.length} shown`);
    expect(requests.filter((body) => /"cursor":"/.test(body))).toHaveLength(pages - 1);

    await button(page, "Date").click();
    await shows(`/scroll${query}&sort=date`, late.toReversed().slice(0, 50));
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });

  it("filters airports by their departures, with both limits or either", async () => {
    const { page, shows } = await visit("/airports");
    await page.getByLabel("minutes late").fill("120");
    await page.getByLabel("miles long").fill("2000");
    const both = airportsWhere((all) =>
      all.some(({ delay, distance }) => delay >= 120 && distance >= 2000),
    );
    await shows("/airports?departures.delay__gte=120&departures.distance__gte=2000", both);

    await page.getByRole("radio", { name: "or", exact: true }).check();
    await page.getByRole("radio", { name: "None" }).check();
    const neither = airportsWhere(
      (all) => !all.some(({ delay, distance }) => delay >= 120 || distance >= 2000),
    );
    const path =
      '/airports?filter={"departures":{"none":{"OR":[{"delay":{"gte":120}},{"distance":{"gte":2000}}]}}}';
    await shows(path, neither.slice(0, 20));
    await page.reload();
    await shows(path, neither.slice(0, 20));
    expect(
      await page
        .getByRole("radio", { checked: true })
        .evaluateAll((all) => all.map((one) => one.parentElement?.textContent)),
    ).toEqual(["None", "or"]);

    const [code] = neither;
    await page.getByRole("link", { name: `from ${code}` }).click();
    await shows(
      `/?origin.code=${code}`,
      newest.filter(({ origin }) => origin?.code === code).slice(0, 20),
    );
  });

  it("shows the query behind the rows, and downloads all of them", async () => {
    const { page, shows } = await visit("/?origin.code=SFO&page=2");
    await shows("/?origin.code=SFO&page=2", fromSfo.slice(20, 40));
    expect(await page.locator(".query").innerText()).toMatch(
      /\d+ ms.*origin: \{ code: \{ eq: 'SFO' \} \}.*select .*offset \$3.*\$1 = 'SFO'.*\$3 = 20/s,
    );
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("link", { name: "Download CSV" }).click(),
    ]);
    const text = await readFile(await download.path(), "utf8");
    expect([download.suggestedFilename(), text[0]]).toEqual(["flights.csv", "\uFEFF"]);
    expect(csvParse(text.slice(1)).map(({ id }) => Number(id))).toEqual(
      fromSfo.map(({ id }) => id),
    );
  });

  it("has a loading, an error and an empty state, and a way out of each", async () => {
    let fail = () => {};
    const failing = new Promise<void>((resolve) => {
      fail = resolve;
    });
    const { page, shows } = await visit("/?search=atlantis", {
      prepare: (page) =>
        page.route("**/trpc/flights*", (route) => failing.then(() => route.abort())),
      allowedErrors: /net::ERR_FAILED/,
    });
    await page.getByText("Loading…").waitFor();
    expect(await axeFindings(page)).toEqual([]);
    fail();
    await page.getByRole("alert").getByText("could not be loaded").waitFor();
    expect(await axeFindings(page)).toEqual([]);

    await page.unrouteAll();
    await button(page, "Try again").click();
    await page.getByText("No flights match").waitFor();
    expect(await axeFindings(page)).toEqual([]);
    await button(page, "Show all flights").click();
    await shows("/", newest.slice(0, 20));
  });

  it.each([
    ["light", 1440],
    ["dark", 1440],
    ["light", 360],
  ] as const)(
    "passes axe and fits its width in each view, %s at %i px",
    async (colorScheme, width) => {
      for (const path of [
        "/?distance__gte=900&page=2",
        "/scroll?origin.code=SFO",
        "/airports?state=CA",
      ]) {
        const { page } = await visit(path, { colorScheme, viewport: { width, height: 800 } });
        await page.locator("tr[data-key]").first().waitFor();
        await page
          .locator("details")
          .evaluateAll((all) => all.map((one) => one.setAttribute("open", "")));
        expect(await axeFindings(page)).toEqual([]);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      }
    },
  );
});

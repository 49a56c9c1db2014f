import { readFile } from "node:fs/promises";
import { axeFindings, patiently, startBrowser } from "@listwise/conformance/browser";
import { describeOn } from "@listwise/conformance/engines";
import { csvParse } from "d3-dsv";
import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { airportsWhere, allFlights, mentions, newestFirst } from "./data-file.js";
import { startDemo } from "./demo-server.js";

const newest = allFlights.toSorted(newestFirst);
const fromSfo = newest.filter(({ origin }) => origin?.code === "SFO");

const chip = (page: Page, name: string) =>
  page
    .getByRole("group", { name: "Filters" })
    .getByRole("button", { name: new RegExp(`^${name}`) });
const header = (page: Page, name: string) => page.locator("thead").getByRole("button", { name });
const status = (page: Page) => page.locator(".lw-status").innerText();
const results = (page: Page) => page.locator("tbody").innerText();
const forRows = (posted: string[]) =>
  posted.filter((body) => !/"~rows":false|"json":null/.test(body));
const farBeyondDebounce = 3_000;

describeOn("Chromium", () => {
  const visit = startBrowser(startDemo);

  it("filters, sorts and pages, and shows the same after a reload, Back, Forward and sharing", async () => {
    const late = fromSfo
      .filter(({ delay }) => delay >= 15)
      .sort((a, b) => a.delay - b.delay || a.id - b.id);
    const path = "/?delay__gte=15&origin.code__in=SFO&sort=delay";
    const { page, shows, button, option, addFilter } = await visit("/");
    await shows("/", newest.slice(0, 20));

    await addFilter("Delay");
    await page.getByLabel("Min").pressSequentially("15");
    await page.keyboard.press("Escape");
    await chip(page, "Origin").click();
    await option("San Francisco").click();
    await page.keyboard.press("Escape");
    await header(page, "Delay").click();
    await shows(path, late.slice(0, 20));
    await button("Next page").click();
    await shows(`${path}&page=2`, late.slice(20, 40));
    await page.getByRole("link", { name: "Page 3" }).click();
    await shows(`${path}&page=3`, late.slice(40, 60));
    const before = await results(page);
    expect(await status(page)).toBe(`41–60 of ${late.length}`);
    expect(before.match(/SFO San Francisco/g)).toHaveLength(20);

    await page.reload();
    await shows(`${path}&page=3`, late.slice(40, 60));
    expect(await results(page)).toBe(before);
    await button("Remove: Origin is San Francisco").waitFor();
    await button("Remove: Delay ≥ 15 min").waitFor();

    await page.goBack();
    await shows(`${path}&page=2`, late.slice(20, 40));
    await page.goForward();
    await shows(`${path}&page=3`, late.slice(40, 60));

    const friend = await visit(`${path}&page=3`, { timezoneId: "America/Los_Angeles" });
    await friend.shows(`${path}&page=3`, late.slice(40, 60));
    expect(await results(friend.page)).toBe(before);
  });

  it("sums up the filter on every page, and finds an airport by its city", async () => {
    const { page, shows, posted, button, option } = await visit("/");
    await shows("/", newest.slice(0, 20));
    await chip(page, "Origin").click();
    await page.getByPlaceholder("Find…").pressSequentially("san fráncisco");
    const options = () => page.locator(".lw-popup").getByRole("option").allInnerTexts();
    await expect.poll(options, patiently).toEqual([`San Francisco\nSFO\n${fromSfo.length}`]);
    await option("San Francisco").click();
    await page.keyboard.press("Escape");
    await shows("/?origin.code__in=SFO", fromSfo.slice(0, 20));

    const sum = (key: "delay" | "distance") => fromSfo.reduce((all, it) => all + it[key], 0);
    const stats = [
      `Sum ${sum("distance").toLocaleString("en")} mi`,
      `Avg ${(sum("delay") / fromSfo.length).toFixed(1)} min`,
    ];
    const footer = () => page.locator(".lw-stat").allInnerTexts();
    await expect.poll(footer, patiently).toEqual(stats);
    const sent = posted.length;
    await button("Next page").click();
    await shows("/?origin.code__in=SFO&page=2", fromSfo.slice(20, 40));
    expect(await footer()).toEqual(stats);
    expect(posted.slice(sent).join()).not.toContain("stats");
  });

  it("offers a chosen airport by its name when no flight matches", async () => {
    const { page, shows, option } = await visit("/?date__lte=2000-01-01&origin.code__in=SFO");
    await chip(page, "Origin").click();
    await option("San Francisco SFO 0").click();
    await shows("/?date__lte=2000-01-01", []);
  });

  it("opens on a chart by day, and finds a city whose airport is named otherwise", async () => {
    const { page, shows, option } = await visit("/");
    await page.getByRole("option", { name: /^Feb 14, 2001/ }).click();
    const day = newest.filter(({ date }) => date.toISOString().startsWith("2001-02-14"));
    await shows("/?date__gte=2001-02-14&date__lte=2001-02-14", day.slice(0, 20));
    await chip(page, "Origin").click();
    await page.getByPlaceholder("Find…").fill("boston");
    await option(
      `Boston BOS ${day.filter(({ origin }) => origin?.code === "BOS").length}`,
    ).waitFor();
  });

  it("shows a relative date from a link in words", async () => {
    const { shows, button } = await visit("/?date__lte=today-7d");
    await shows("/?date__lte=today-7d", newest.slice(0, 20));
    await button("Remove: Date until 7 days ago").click();
    await shows("/", newest.slice(0, 20));
  });

  it("keeps a picked day in a browser east of UTC, and goes back to the defaults", async () => {
    const { page, shows, button, addFilter } = await visit("/");
    await addFilter("Date");
    await page.getByLabel("To", { exact: true }).fill("2001-03-10");
    await shows(
      "/?date__lte=2001-03-10",
      newest.filter(({ date }) => date < new Date("2001-03-11")).slice(0, 20),
    );
    expect(await page.locator("tbody td").first().innerText()).toContain("Mar 10, 2001");
    await button("Remove: Date until Mar 10, 2001").waitFor();

    await page.goBack();
    await shows("/", newest.slice(0, 20));
    expect(await page.getByLabel("To", { exact: true }).inputValue()).toBe("");
  });

  it("lets a negative number be typed slowly", async () => {
    const { page, shows, addFilter } = await visit("/");
    await addFilter("Delay");
    await page.getByLabel("Min").pressSequentially("-10", { delay: 450 });
    await shows("/?delay__gte=-10", newest.filter(({ delay }) => delay >= -10).slice(0, 20));
  });

  it("takes fast typing whole, with few requests, as one step of the history", async () => {
    const { page, shows, posted } = await visit("/?page=5");
    await shows("/?page=5", newest.slice(80, 100));
    const box = page.getByRole("searchbox");
    await box.pressSequentially("san ", { delay: 10 });
    await shows("/?search=san", newest.filter(mentions("san")).slice(0, 20));
    await box.pressSequentially("chicgo", { delay: 10 });
    await box.press("ArrowLeft");
    await box.press("ArrowLeft");
    await box.pressSequentially("a");
    await shows("/?search=san+chicago", newest.filter(mentions("san", "chicago")).slice(0, 20));
    expect(await box.inputValue()).toBe("san chicago");
    // Three, unless a busy machine made a gap between two keys as long as a pause.
    expect(forRows(posted).length).toBeLessThan(7);
    expect(
      forRows(posted)
        .slice(1)
        .filter((body) => !body.includes('"page":1')),
    ).toEqual([]);

    await page.goBack();
    await shows("/?page=5", newest.slice(80, 100));
    expect(await box.inputValue()).toBe("");
  });

  it("searches only when an input method has finished, and forgives the accent", async () => {
    const { page, shows, posted, address } = await visit("/");
    await shows("/", newest.slice(0, 20));
    await page.clock.install();
    const box = page.getByRole("searchbox");
    await box.focus();
    const keyboard = await page.context().newCDPSession(page);
    await keyboard.send("Input.imeSetComposition", {
      text: "josえ",
      selectionStart: 4,
      selectionEnd: 4,
    });
    await page.clock.runFor(farBeyondDebounce);
    expect([await box.inputValue(), address(), forRows(posted).length]).toEqual(["josえ", "/", 1]);
    await keyboard.send("Input.insertText", { text: "josé" });
    await shows("/?search=josé", newest.filter(mentions("jose")).slice(0, 20));
  });

  it("leaves the next page's URL alone if the user goes there while typing", async () => {
    const { page, shows, address } = await visit("/");
    await page.clock.install();
    await page.getByRole("searchbox").fill("denver");
    await page.getByRole("link", { name: "Airports" }).dispatchEvent("click");
    await shows("/airports", airportsWhere(() => true).slice(0, 20));
    await page.clock.runFor(farBeyondDebounce);
    expect(address()).toBe("/airports");
  });

  it("shows the valid part of a mangled link, and the rest as text", async () => {
    const rest =
      "origin.code[]=SFO&delay__GTE=<b>late&origin.nmae=x&utm_source=mail&size=10&sort=-dlay";
    const { page, shows, button } = await visit(`/?${rest}&page=999`);
    await expect.poll(() => status(page), patiently).toContain(`of ${fromSfo.length}`);
    await expect.poll(() => page.url(), patiently).toContain("page=39");
    const alert = await page.getByRole("alert").innerText();
    for (const text of ["“<b>late” is not a valid value for Delay", "nmae", "sorted by “"]) {
      expect(alert).toContain(text);
    }
    expect(await axeFindings(page)).toEqual([]);

    await button("Previous page").click();
    await shows("/?utm_source=mail&origin.code=SFO&limit=10&page=38", fromSfo.slice(370, 380));
    expect(await page.getByRole("alert").count()).toBe(0);
  });

  it("follows another part of the page that changes its own parameter", async () => {
    const { page, shows } = await visit("/?tab=a");
    await shows("/?tab=a", newest.slice(0, 20));
    await page.evaluate(() => history.replaceState(history.state, "", "/?tab=b"));
    const link = page.getByRole("link", { name: "Page 2" });
    await expect.poll(() => link.getAttribute("href"), patiently).toBe("?tab=b&page=2");
  });

  it("counts facets live, and has a chip for each filter, also one without a control", async () => {
    const { page, shows, button, option } = await visit(
      '/?origin.code=SFO&filter={"NOT":{"destination":{"state":"CA"}}}',
    );
    const away = fromSfo.filter(({ destination }) => destination?.state !== "CA");
    const late = (flights: typeof away) => flights.filter(({ status }) => status === "late");
    await chip(page, "Status").click();
    await option(`Late ${late(away).length}`).click();
    await button("Remove: not (Destination state is CA)").click();
    await shows("/?status__in=late&origin.code=SFO", late(fromSfo).slice(0, 20));
    await chip(page, "Status").click();
    await option(`Late ${late(fromSfo).length}`).click();
    await shows("/?origin.code=SFO", fromSfo.slice(0, 20));
    await page.keyboard.press("Escape");
    await button("Clear filters").click();
    await shows("/", newest.slice(0, 20));
  });

  it("scrolls through the same list by cursor, to its end, with every row once", async () => {
    const late = fromSfo.filter(({ delay }) => delay > 0);
    const query = "?delay__gt=0&origin.code=SFO";
    const { page, shows, keys, posted } = await visit(`/${query}&page=2`);
    await shows(`/${query}&page=2`, late.slice(20, 40));
    await page.getByRole("link", { name: "Scroll" }).click();
    const pages = Math.ceil(late.length / 50);
    expect(pages).toBeGreaterThan(2);
    const seen = new Map<number, number>();
    const scroller = page.getByRole("region", { name: "Flights" });
    await expect.poll(() => status(page), patiently).toBe(`50 of ${late.length}`);
    const scrollOn = async () => {
      const rows = await scroller.evaluate((element) => {
        const rows = [...element.querySelectorAll<HTMLElement>("tr[data-key]")];
        rows.at(-1)?.scrollIntoView();
        return rows.map(({ dataset }) => [Number(dataset.index), Number(dataset.key)] as const);
      });
      for (const [index, key] of rows) seen.set(index, key);
      return [...seen.values()];
    };
    await expect.poll(scrollOn, patiently).toEqual(late.map(({ id }) => id));
    expect(await status(page)).toBe(`${late.length} of ${late.length}`);
    expect(posted.filter((body) => /"cursor":"/.test(body))).toHaveLength(pages - 1);

    await header(page, "Date").click();
    await expect.poll(async () => (await keys())[0], patiently).toBe(`${late.at(-1)?.id}`);
    expect(await scroller.evaluate((element) => element.scrollTop)).toBe(0);
  });

  it("filters airports by their departures, with both limits or either", async () => {
    const { page, shows, button } = await visit("/airports");
    for (const [name, text] of [
      ["Departure delay", "120"],
      ["Departure distance", "2000"],
    ] as const) {
      await chip(page, name).click();
      await page.getByRole("dialog", { name }).getByLabel("Min").fill(text);
      await page.keyboard.press("Escape");
    }
    const both = airportsWhere((all) =>
      all.some(({ delay, distance }) => delay >= 120 && distance >= 2000),
    );
    await shows("/airports?departures.delay__gte=120&departures.distance__gte=2000", both);
    await page.getByRole("link", { name: `${both[0]}`, exact: true }).click();
    await shows(
      `/?delay__gte=120&distance__gte=2000&origin.code=${both[0]}`,
      newest.filter(
        ({ origin, delay, distance }) =>
          origin?.code === both[0] && delay >= 120 && distance >= 2000,
      ),
    );

    const toPath = (quantifier: string) =>
      `/airports?filter={"departures":{"${quantifier}":{"OR":[{"delay":{"gte":120}},{"distance":{"gte":2000}}]}}}`;
    await page.goto(new URL(toPath("some"), page.url()).href);
    await chip(page, "At least one of Departures").click();
    await page.getByLabel("Applies to").last().selectOption("None of Departures");
    await button("Apply").click();
    const neither = airportsWhere(
      (all) => !all.some(({ delay, distance }) => delay >= 120 || distance >= 2000),
    );
    await shows(`${toPath("none")}&page=1`, neither.slice(0, 20));

    const [code] = neither;
    await page.getByRole("link", { name: `${code}`, exact: true }).click();
    await shows(
      `/?origin.code=${code}`,
      newest.filter(({ origin }) => origin?.code === code).slice(0, 20),
    );
  });

  it("says that a search is ranked, and returns to that after a sort, also by the default one", async () => {
    const { page, button, address } = await visit("/airports");
    const firstIs = (code: string) =>
      expect.poll(() => page.locator("tr[data-key] td").first().innerText(), patiently).toBe(code);
    const sorted = page.locator("th[aria-sort]");

    await page.getByRole("searchbox").fill("ont");
    await firstIs("ONT");
    await button("Best match first").waitFor();
    expect([address(), await sorted.count(), await axeFindings(page)]).toEqual([
      "/airports?search=ont",
      0,
      [],
    ]);

    await header(page, "Flights").click();
    await header(page, "Flights").click();
    await firstIs("IAH");
    await page.reload();
    await firstIs("IAH");
    expect(address()).toBe("/airports?search=ont&sort=-departureCount");

    await button("Sort by best match").press("Enter");
    await firstIs("ONT");
    expect(await page.locator(":focus").innerText()).toBe("Best match first");

    await page.getByRole("searchbox").fill("");
    await firstIs("DFW");
    expect([await sorted.innerText(), await button("Best match first").count()]).toEqual([
      "Flights",
      0,
    ]);
  });

  it("shows the query behind the rows, and downloads all of them", async () => {
    const { page, shows } = await visit("/?origin.code=SFO&page=2");
    await shows("/?origin.code=SFO&page=2", fromSfo.slice(20, 40));
    expect(await page.locator(".query").innerText()).toMatch(
      /\d+ ms.*origin: \{ code: \{ eq: 'SFO' \} \}.*select .*offset \$3.*\$1 = 'SFO'.*\$3 = 20/s,
    );
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("link", { name: "Export" }).click(),
    ]);
    const text = await readFile(await download.path(), "utf8");
    expect([download.suggestedFilename(), text[0]]).toEqual(["flights.csv", "\uFEFF"]);
    const rows = csvParse(text.slice(1));
    expect(`${rows.columns}`).toBe("date,origin,destination,status,distance_miles,delay_minutes");
    expect(rows.map(({ date }) => new Date(`${date}Z`))).toEqual(fromSfo.map(({ date }) => date));
  });

  it("has a loading, an error and an empty state, and a way out of each", async () => {
    let fail = () => {};
    const failing = new Promise<void>((resolve) => {
      fail = resolve;
    });
    const { page, shows, button } = await visit("/?search=atlantis", {
      prepare: (page) =>
        page.route("**/trpc/flights*", (route) => failing.then(() => route.abort())),
      allowedErrors: /net::ERR_FAILED/,
    });
    await page.getByText("Loading…").waitFor();
    expect(await axeFindings(page)).toEqual([]);
    fail();
    const notice = page.locator(".lw-table-frame");
    await notice.getByRole("alert").getByText("could not be loaded").waitFor();
    expect(await axeFindings(page)).toEqual([]);

    await page.unrouteAll();
    await notice.getByRole("button", { name: "Try again" }).click();
    await notice.getByText("No results").waitFor();
    expect(await axeFindings(page)).toEqual([]);
    await button("Clear filters").click();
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

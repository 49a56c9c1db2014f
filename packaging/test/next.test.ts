import { freePort, startChild } from "@listwise/conformance/servers";
import type { Browser } from "playwright-core";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { launchChromium } from "./browser.js";
import { listInstalled, readCode, toSpec, writePage } from "./example-app.js";
import { cleanEnv, emptyProject } from "./project.js";

// The app is a page's files. Next is not in the workspace, which keeps `npm start` light.
const recipes = ["packages/conformance/src/released/c70cd2d/next.md", "docs/recipes/next.md"];

// While the recipe has the released files, one build serves both.
for (const recipe of new Map(recipes.map((page) => [readCode(page), page])).values()) {
  describe(recipe, () => nextSuite(recipe));
}

function nextSuite(recipe: string): void {
  const project = emptyProject();
  const next = "node_modules/next/dist/bin/next";
  let origin: string;
  let browser: Browser;

  beforeAll(async () => {
    const specs = { next: "next@16.5.2" };
    await project.install(...listInstalled(recipe).map((name) => toSpec(name, specs)));
    writePage(project, recipe);
    project.write("app/icon.svg", '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>');
    await project.run(process.execPath, next, "build");

    const port = `${await freePort()}`;
    const command = [
      process.execPath,
      next,
      "start",
      "--hostname",
      "127.0.0.1",
      "--port",
      port,
    ] as const;
    const server = await startChild([...command], /Ready in/, {
      cwd: project.folder,
      env: cleanEnv,
    });
    origin = `http://127.0.0.1:${port}`;
    browser = await launchChromium();
    return () => Promise.all([browser.close(), server.stop()]);
  });

  async function open(path: string) {
    const page = await browser.newPage({ locale: "en-US" });
    const [errors, fetched]: [string[], string[]] = [[], []];
    page.on("pageerror", ({ message }) => errors.push(message));
    page.on("console", (line) => line.type() === "error" && errors.push(line.text()));
    page.on("request", (request) => {
      if (request.resourceType() === "fetch") fetched.push(decodeURIComponent(request.url()));
    });
    onTestFinished(() => page.close());
    const response = await page.goto(origin + path, { waitUntil: "networkidle" });
    const read = async () => [
      decodeURIComponent(new URL(page.url()).search),
      (await page.locator("li").allTextContents()).map((text) => text.slice(0, -7)),
    ];
    return {
      page,
      errors,
      fetched,
      html: await response?.text(),
      shows: (search: string, titles: string[]) =>
        expect.poll(read, { timeout: 20_000 }).toEqual([search, titles]),
    };
  }

  /** A cursor of the default sort, in a link with another. */
  async function findStaleSearch(path: string): Promise<string> {
    const { page } = await open(path);
    await page.getByRole("button", { name: "Next", exact: true }).click();
    await page.waitForURL(/cursor=/);
    return `${new URL(page.url()).search}&sort=-price`;
  }

  describe.each(["/films", "/classic"])("%s", (path) => {
    it("renders on the server, and hydrates with no fetch and no mismatch", async () => {
      const { html, shows, fetched, errors } = await open(`${path}?price__GTE=2&sort=-price`);
      expect(html).toMatch(/<li>High Tide.*<li>Paper Kite/);
      await shows("?price__GTE=2&sort=-price", ["High Tide", "Paper Kite"]);
      expect([fetched, errors]).toEqual([[], []]);
    });

    it("opens a mangled link by its valid parts, and says what is wrong", async () => {
      const search = "?utm_source=mail&amp;rating=PG&sort=nope&cursor=cut";
      const { page, shows, fetched, errors } = await open(path + search);
      await shows(search, ["Low Tide"]);
      expect(await page.getByLabel("PG").isChecked()).toBe(true);
      expect(await page.locator("output").textContent()).toMatch(
        /sort by "nope".*cursor is damaged/,
      );
      expect([fetched, errors]).toEqual([[], []]);
    });
  });

  describe.each(["/films", "/classic", "/direct"])("%s", (path) => {
    it("filters by typing and by ticking, and goes Back", async () => {
      const { page, shows, errors } = await open(path);
      await page.getByLabel("Title").pressSequentially("tide");
      await shows("?title__icontains=tide", ["Low Tide", "High Tide"]);
      await page.getByLabel("Unrated").click();
      await shows("?title__icontains=tide&rating__inNull=true", ["High Tide"]);
      await page.goBack();
      await shows("?title__icontains=tide", ["Low Tide", "High Tide"]);
      await page.goBack();
      await shows("", ["Low Tide", "Night Bus"]);
      expect([await page.getByLabel("Title").inputValue(), errors]).toEqual(["", []]);
    });

    it("shows the first page for a stale cursor", async () => {
      const { shows } = await open(path + (await findStaleSearch(path)));
      await shows("?sort=-price", ["High Tide", "Paper Kite"]);
    });
  });

  // The hook waits 300 ms, so slow keys each end a pause.
  describe.each([
    ["fast", 0],
    ["slow", 450],
  ])("with %s keys", (_, delay) => {
    it.each([
      ["2.99", "?price__gte=2.99", ["Night Bus", "Paper Kite"]],
      [".99", "?price__gte=0.99", ["Low Tide", "Night Bus"]],
      ["-1", "?price__gte=-1", ["Low Tide", "Night Bus"]],
      ["1e1", "?price__gte=10", ["High Tide"]],
    ])("keeps %s as typed, in one step of the history", async (keys, search, titles) => {
      const { page, shows } = await open("/films");
      const box = page.getByLabel("Lowest price");
      await box.pressSequentially(keys, { delay });
      await shows(search, titles);
      expect(await box.inputValue()).toBe(keys);
      await page.goBack();
      await shows("", ["Low Tide", "Night Bus"]);
    });

    it("explains a decimal comma, and takes a correction in the middle", async () => {
      const { page, shows } = await open("/films");
      const box = page.getByLabel("Lowest price");
      await box.pressSequentially("4,50", { delay });
      expect(await page.locator("small").textContent()).toContain("Use a point");
      await shows("", ["Low Tide", "Night Bus"]);
      for (const key of ["ArrowLeft", "ArrowLeft", "Backspace", ".", "2"])
        await box.press(key, { delay });
      await shows("?price__gte=4.250", ["Paper Kite", "High Tide"]);
      expect(await page.locator("small").count()).toBe(0);
    });

    it("sends a typed date once its year is whole", async () => {
      const { page, shows, fetched } = await open("/films");
      await page.getByLabel("Released since").pressSequentially("03102026", { delay });
      await shows("?released__gte=2026-03-10", ["Paper Kite", "High Tide"]);
      expect(fetched).toEqual([expect.stringContaining("2026-03-10")]);
      await page.goBack();
      await shows("", ["Low Tide", "Night Bus"]);
    });
  });

  it("takes a number that is pasted with spaces", async () => {
    const { page, shows } = await open("/films");
    await page.getByLabel("Lowest price").focus();
    await page.keyboard.insertText(" 4.99 ");
    await shows("?price__gte=4.99", ["Paper Kite", "High Tide"]);
  });

  it("keeps half a date, and says so once the user has left it", async () => {
    const { page, shows } = await open("/films?released__gte=2026-03-10");
    const box = page.getByLabel("Released since");
    await box.press("Backspace");
    await box.press("7");
    await shows("?released__gte=2026-07-10", ["High Tide"]);
    await box.press("Backspace");
    await page.getByLabel("Title").focus();
    expect(await page.locator("small").textContent()).toBe("Enter a complete date.");
    await shows("", ["Low Tide", "Night Bus"]);
  });

  it("renders ListView on the server, and hydrates and sorts it with no error", async () => {
    const { page, html, fetched, errors } = await open("/view?price__gte=2");
    expect(html).toContain("Remove: Price ≥ 2");
    expect(html).toMatch(/<tbody.*Night Bus.*Paper Kite.*<\/tbody>/);
    expect(fetched).toEqual([]);
    await page.locator("thead").getByRole("button", { name: "Title" }).click();
    const titles = () => page.locator("tbody td:nth-child(2)").allTextContents();
    await expect.poll(titles, { timeout: 20_000 }).toEqual(["High Tide", "Night Bus"]);
    expect(errors).toEqual([]);
  });
}

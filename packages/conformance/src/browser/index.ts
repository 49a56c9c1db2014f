import axe from "axe-core";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { beforeAll, expect, onTestFinished } from "vitest";
import { addressOf } from "../engines/index.js";

export const patiently = { timeout: 20_000 };

interface Visit extends BrowserContextOptions {
  /** Runs before the page loads. */
  prepare?(page: Page): unknown;
  /** The only console errors that the test may cause. */
  allowedErrors?: RegExp;
}

interface Site {
  readonly url: string;
  stop(): Promise<unknown>;
}

/** Starts a site and a browser for a suite. Any test whose page logs an error or a warning fails. */
export function startBrowser(startSite: () => Promise<Site>) {
  let site: Site;
  let browser: Browser;
  beforeAll(async () => {
    site = await startSite();
    return site.stop;
  });
  beforeAll(async () => {
    browser = await chromium.launch({
      executablePath: addressOf("Chromium"),
      args: ["--disable-quic", "--disable-gpu"],
    });
    return () => browser.close();
  });

  return async function visit(path: string, { prepare, allowedErrors, ...options }: Visit = {}) {
    const page = await browser.newPage({
      locale: "en-US",
      timezoneId: "Europe/Athens",
      // Without a GPU, a pulsing skeleton keeps a core busy.
      reducedMotion: "reduce",
      viewport: { width: 1440, height: 900 },
      ...options,
    });
    page.setDefaultTimeout(patiently.timeout);
    const errors: string[] = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on(
      "console",
      (message) => /error|warning/.test(message.type()) && errors.push(message.text()),
    );
    /** The body of each POST. */
    const posted: string[] = [];
    page.on(
      "request",
      (request) => request.method() === "POST" && posted.push(`${request.postData()}`),
    );
    onTestFinished(async () => {
      await page.close();
      expect(errors.filter((error) => !allowedErrors?.test(error))).toEqual([]);
    });
    // Without these, React's development build records no profile of each render, and no stack for each element.
    await page.addInitScript(`console.timeStamp = console.createTask = undefined;
      Object.defineProperty(Error, "stackTraceLimit", { get() {}, set() {} })`);
    await prepare?.(page);
    await page.goto(site.url + path);

    const address = () => decodeURIComponent(page.url().slice(site.url.length));
    const keys = () =>
      page.locator("tr[data-key]").evaluateAll((rows) => rows.map((row) => row.dataset.key));
    const shows = (path: string, rows: readonly ({ id: number | string } | string)[]) =>
      expect
        .poll(async () => ({ path: address(), keys: await keys() }), patiently)
        .toEqual({ path, keys: rows.map((row) => (typeof row === "string" ? row : `${row.id}`)) });
    const button = (name: string | RegExp) => page.getByRole("button", { name, exact: true });
    const option = (name: string | RegExp) => page.getByRole("option", { name });
    /** Opens the editor of a field from the filter menu. */
    const addFilter = async (name: string) => {
      await page.getByRole("combobox", { name: "Filter", exact: true }).click();
      await page.getByRole("option", { name, exact: true }).click();
    };
    return { page, posted, address, keys, shows, button, option, addFilter };
  };
}

/**
 * What axe finds, of any severity. It skips Base UI's focus guards: axe sees hidden elements that take
 * the focus, but they hand it on at once, as the keyboard tests show.
 */
export async function axeFindings(page: Page, include?: string): Promise<string[]> {
  if (await page.evaluate("!window.axe")) await page.evaluate(axe.source);
  const context = JSON.stringify({ include, exclude: "[data-base-ui-focus-guard]" });
  // Every rule runs, but axe need not describe each element that passes.
  const violations = await page.evaluate<axe.Result[]>(
    `axe.run(${context}, { resultTypes: ["violations"], selectors: false }).then((it) => it.violations)`,
  );
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

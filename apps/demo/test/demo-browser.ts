import { addressOf } from "@listwise/conformance/engines";
import axe from "axe-core";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { beforeAll, expect, onTestFinished } from "vitest";
import { type Demo, startDemo } from "./demo-server.js";

export const patiently = { timeout: 20_000 };

interface Visit extends BrowserContextOptions {
  /** Runs before the page loads. */
  prepare?(page: Page): unknown;
  /** The only console errors that the test may cause. */
  allowedErrors?: RegExp;
}

/** Starts the demo and a browser for a suite. Any test whose page logs an error or a warning fails. */
export function demoBrowser() {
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

  return async function visit(path: string, { prepare, allowedErrors, ...options }: Visit = {}) {
    const page = await browser.newPage({
      timezoneId: "Europe/Athens",
      viewport: { width: 1440, height: 900 },
      ...options,
    });
    const errors: string[] = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on(
      "console",
      (message) => /error|warning/.test(message.type()) && errors.push(message.text()),
    );
    const requests: string[] = [];
    page.on(
      "request",
      (request) => /trpc\/f/.test(request.url()) && requests.push(`${request.postData()}`),
    );
    onTestFinished(async () => {
      await page.close();
      expect(errors.filter((error) => !allowedErrors?.test(error))).toEqual([]);
    });
    await prepare?.(page);
    await page.goto(demo.url + path);

    const address = () => decodeURIComponent(page.url().slice(demo.url.length));
    const keys = () =>
      page.locator("tr[data-key]").evaluateAll((rows) => rows.map((row) => row.dataset.key));
    const shows = (path: string, rows: readonly ({ id: number } | string)[]) =>
      expect
        .poll(async () => ({ path: address(), keys: await keys() }), patiently)
        .toEqual({ path, keys: rows.map((row) => (typeof row === "string" ? row : `${row.id}`)) });
    return { page, requests, address, shows };
  };
}

/** What axe finds, of any severity. */
export async function axeFindings(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>("axe.run()");
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

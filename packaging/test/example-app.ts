import { readFileSync } from "node:fs";
import { join } from "node:path";
import { freePort, startChild } from "@listwise/conformance/servers";
import { expect, it, onTestFinished } from "vitest";
import { root } from "../packages.js";
import { launchChromium } from "./browser.js";
import { cleanEnv, locked, type Project, tarball } from "./project.js";

const readPage = (page: string) => readFileSync(join(root, page), "utf8");

const example = readPage("README.md") + readPage("docs/guide/getting-started.md");

/** A page's code blocks, without its prose. */
export function readCode(page: string): string {
  return [...readPage(page).matchAll(/^```\w+\n.*?^```/gms)].join("\n");
}

/** What a page's commands install: tarballs by their file names, and the rest by name. */
export function listInstalled(page: string): string[] {
  const commands = readPage(page)
    .replaceAll("\\\n", "")
    .matchAll(/^npm install (?:--save-dev )?(.*)/gm);
  return [...commands]
    .flatMap(([, specs = ""]) => specs.split(/ +/))
    .flatMap(
      (spec) =>
        /\{(.*)\}/
          .exec(spec)?.[1]
          ?.split(",")
          .map((name) => `${name}.tgz`) ?? spec,
    );
}

export const installed: string[] = listInstalled("docs/guide/getting-started.md");

/** What to install for a name from a page. `specs` replaces a package's locked version. */
export function toSpec(name: string, specs: Record<string, string> = {}): string {
  return name.endsWith(".tgz") ? tarball(name.slice(0, -4)) : (specs[name] ?? locked(name));
}

/** Saves each code block of a text that starts with a file's name. */
function writeFiles(project: Project, text: string, edit = (code: string) => code): void {
  const files = text.matchAll(/^```\w+\n((?:\/\/|<!--) ([\w./[\]-]+).*?)^```/gms);
  for (const [, code = "", name = ""] of files) project.write(name, edit(code));
}

export function writePage(project: Project, page: string): void {
  writeFiles(project, readPage(page));
}

export const olderTypescript = "typescript-5@npm:typescript@5.9.3";

/** Saves each file of the README and of Getting started. */
export function writeExample(project: Project, edit?: (code: string) => string): void {
  writeFiles(project, example, edit);
}

/** Installs the example from the tarballs and saves it. `specs` replaces a package's locked version. */
export async function installExample(
  project: Project,
  specs: Record<string, string> = {},
): Promise<void> {
  await project.install(...installed.map((name) => toSpec(name, specs)), olderTypescript);
  writeExample(project);
}

export function exampleSuite(project: Project): void {
  it.each([
    ["typescript-5", "nodenext", "nodenext"],
    ["typescript-5", "esnext", "bundler"],
    ["typescript", "nodenext", "nodenext"],
    ["typescript", "esnext", "bundler"],
  ])("gives declarations with %s, as %s resolved by %s", async (compiler, module, resolution) => {
    const out = `node_modules/.declarations/${compiler}-${module}`;
    await project.run(
      process.execPath,
      `node_modules/${compiler}/bin/tsc`,
      ...["--module", module, "--moduleResolution", resolution, "--outDir", out],
      ...["--declaration", "--emitDeclarationOnly", "--noEmit", "false"],
    );
    expect(readFileSync(join(project.folder, out, "router.d.ts"), "utf8")).toContain(
      "email: string",
    );
  });

  it("runs the README's example in a browser", async () => {
    const port = `${await freePort()}`;
    const args = ["node_modules/vite/bin/vite.js", "--host", "127.0.0.1", "--port", port];
    const options = { cwd: project.folder, env: cleanEnv };
    const vite = await startChild([process.execPath, ...args], /ready in/, options);
    onTestFinished(vite.stop);
    const browser = await launchChromium();
    onTestFinished(() => browser.close());

    const page = await browser.newPage();
    const emails = page.locator("tbody td:nth-child(2)");
    const rows = expect.poll(() => emails.allTextContents(), { timeout: 60_000 });
    await page.goto(`http://127.0.0.1:${port}`);
    await rows.toHaveLength(3);
    await page.getByRole("button", { name: "Status" }).click();
    await page.getByRole("option", { name: "Active 2" }).click();
    await page.getByRole("button", { name: "Email" }).click();
    await page.waitForURL(/\?status__in=active&sort=email$/);
    await page.reload();
    await rows.toEqual(["a@example.com", "c@example.com"]);
    // The style sheet has arrived.
    expect(await page.locator("thead").evaluate((it) => getComputedStyle(it).position)).toBe(
      "sticky",
    );
  });
}

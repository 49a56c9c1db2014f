import { readFileSync } from "node:fs";
import { join } from "node:path";
import { findBinary, freePort, startChild } from "@listwise/conformance/servers";
import { chromium } from "playwright-core";
import { expect, it, onTestFinished } from "vitest";
import { root } from "../packages.js";
import { cleanEnv, locked, type Project, tarball } from "./project.js";

const pages = ["README.md", "docs/getting-started.md"].map((page) =>
  readFileSync(join(root, page), "utf8"),
);

/** What the commands of Getting started install: tarballs by their paths, and the rest by name. */
export const installed: string[] = [
  ...(pages[1] ?? "").replaceAll("\\\n", "").matchAll(/^npm install (?:--save-dev )?(.*)/gm),
]
  .flatMap(([, specs = ""]) => specs.split(/ +/))
  .flatMap(
    (spec) =>
      /\{(.*)\}/
        .exec(spec)?.[1]
        ?.split(",")
        .map((name) => `${name}.tgz`) ?? spec,
  );

export const olderTypescript = "typescript-5@npm:typescript@5.9.3";

/** Saves each file of the README and of Getting started. */
export function writeExample(project: Project, edit = (code: string) => code): void {
  const files = pages.join("").matchAll(/^```\w+\n((?:\/\/|<!--) ([\w.]+).*?)^```/gms);
  for (const [, code = "", name = ""] of files) project.write(name, edit(code));
}

/** Installs the example from the tarballs and saves it. `specs` replaces a package's locked version. */
export async function installExample(
  project: Project,
  specs: Record<string, string> = {},
): Promise<void> {
  const toSpec = (name: string) =>
    name.endsWith(".tgz") ? tarball(name.slice(0, -4)) : (specs[name] ?? locked(name));
  await project.install(...installed.map(toSpec), olderTypescript);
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
    const executablePath = process.env.TEST_CHROMIUM_PATH || findBinary(["chromium"]);
    if (!executablePath) throw new Error("Put chromium on the PATH or set TEST_CHROMIUM_PATH.");
    const browser = await chromium.launch({ executablePath, args: ["--disable-quic"] });
    onTestFinished(() => browser.close());

    const page = await browser.newPage();
    const rows = expect.poll(() => page.locator("li").allTextContents(), { timeout: 60_000 });
    await page.goto(`http://127.0.0.1:${port}`);
    await rows.toHaveLength(3);
    await page.getByText("Active only").click();
    await page.getByText("Sort by email").click();
    await page.waitForURL(/\?status=active&sort=email$/);
    await page.reload();
    await rows.toEqual(["a@example.com at Bolt", "c@example.com at Acme"]);
  });
}

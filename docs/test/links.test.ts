import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { pages, root } from "./pages.js";

const packagePages = readdirSync(join(root, "packages"))
  .map((name) => `packages/${name}/README.md`)
  .filter((page) => existsSync(join(root, page)));

const proseOf = (path: string) => readFileSync(path, "utf8").replace(/^```.*?^```/gms, "");

function anchorsIn(path: string): string[] {
  return Array.from(proseOf(path).matchAll(/^#+ (.*)/gm), ([, title = ""]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

it.each([...pages, ...packagePages, "packages/core/src/README.md", "apps/bench/README.md"])(
  "has no broken link in %s",
  (page) => {
    const from = join(root, page);
    const broken = [...proseOf(from).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(
      ([, file, anchor]) => {
        const target = file ? join(dirname(from), file) : from;
        return !existsSync(target) || (anchor && !anchorsIn(target).includes(anchor));
      },
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  },
);

it("lists every page in the manual's index", () => {
  const index = proseOf(join(root, "docs/README.md"));
  const others = pages.filter((page) => !page.endsWith("README.md"));
  expect(others.filter((page) => !index.includes(`](${page.slice("docs/".length)})`))).toEqual([]);
});

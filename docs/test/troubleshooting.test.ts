import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { root } from "./pages.js";

const source = ["core", "drizzle", "mongo", "trpc", "http", "react", "ui"]
  .map((name) => join(root, "packages", name, "src"))
  .flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((file) => /^[^.]+\.tsx?$/.test(file))
      .map((file) => readFileSync(join(folder, file), "utf8")),
  )
  .join("\n");

it("quotes only messages that the source has", () => {
  const page = readFileSync(join(root, "docs/troubleshooting.md"), "utf8");
  const quoted = [...page.matchAll(/^\| (`.*?`) +\|/gm)]
    .flatMap(([, cell = ""]) => cell.slice(1, -1).split("`, `"))
    .flatMap((message) => message.split("…"));
  expect(quoted.length).toBeGreaterThan(60);
  expect(quoted.filter((words) => !source.includes(words))).toEqual([]);
});

import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, it } from "vitest";

const packages = new URL("../../", import.meta.url);

/** What each source file of a package imports, types included. Its own files are given by path. */
function importsIn(name: string): Map<string, string[]> {
  const source = new URL(`${name}/src/`, packages);
  const files = readdirSync(source, { recursive: true, encoding: "utf8" })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => /^[\w/-]+\.tsx?$/.test(file));
  const findSource = (file: string) => (files.includes(`${file}x`) ? `${file}x` : file);
  return new Map(
    files.map((file) => {
      const specifiers = readFileSync(new URL(file, source), "utf8").matchAll(/ from "(.+)";$/gm);
      const resolve = (specifier: string) =>
        specifier.startsWith(".")
          ? findSource(posix.join(file, "..", specifier.replace(/js$/, "ts")))
          : specifier;
      return [file, Array.from(specifiers, ([, specifier = ""]) => resolve(specifier))];
    }),
  );
}

/** From the bottom up, as in docs/internals/architecture.md. */
const layers = [
  ...["data", "time", "text", "contract", "backend", "input", "url", "cursor", "query", "parts"],
  ...[
    "request",
    "json-schema",
    "tuning",
    "sampling",
    "run",
    "repository",
    "list",
    "loose",
    "memory",
    "tool",
    "exports",
    "index.ts",
  ],
];

it("lets each folder of core import only from those below it", () => {
  const layerOf = (file: string) => layers.indexOf(file.split("/")[0] ?? "");
  const imports = [...importsIn("core")];
  expect(imports.map(([file]) => file).filter((file) => layerOf(file) < 0)).toEqual([]);
  const upward = imports.flatMap(([file, targets]) =>
    targets
      .filter((target) => layerOf(target) > layerOf(file))
      .map((target) => `${file} -> ${target}`),
  );
  expect(upward).toEqual([]);
});

it.each(["core", "drizzle", "mongo", "http", "trpc", "react", "ui", "../apps/bench"])(
  "has no import circle in %s",
  (name) => {
    const imports = importsIn(name);
    const visited = new Set<string>();
    const findCircles = (file: string, way: string[]): string[] => {
      if (way.includes(file)) return [[...way.slice(way.indexOf(file)), file].join(" -> ")];
      if (visited.has(file)) return [];
      visited.add(file);
      return (imports.get(file) ?? []).flatMap((target) => findCircles(target, [...way, file]));
    };
    expect([...imports.keys()].flatMap((file) => findCircles(file, []))).toEqual([]);
    expect(visited.size).toBeGreaterThan(3);
  },
);

it.each([
  ["drizzle", "request"],
  ["mongo", "request"],
  ["http", "storage"],
  ["trpc", "storage"],
  ["react", "storage"],
  ["ui", "storage"],
])("keeps %s out of core's internal/%s", (name, module) => {
  const specifiers = [...importsIn(name).values()].flat();
  expect(specifiers).toContain("@listwise/core");
  expect(specifiers).not.toContain(`@listwise/core/internal/${module}`);
});

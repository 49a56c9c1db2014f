import { readFileSync } from "node:fs";
import { expect, it } from "vitest";

const packages = new URL("../../../", import.meta.url);
const read = (path: string) => readFileSync(new URL(path, packages), "utf8");

/** An entry file holds nothing but lists of names, as in `export { a, type B } from "./a.js";`. */
function namesIn(declarations: string): string[] {
  // But a language's file is its own entry.
  const [, language] = /^export declare const (\w+): AllMessages;$/m.exec(declarations) ?? [];
  if (language) return [language];
  const statements = declarations
    .replace(/^\/\/.*/gm, "")
    .trim()
    .split(/;\s*/)
    .slice(0, -1);
  return statements.flatMap((statement) => {
    const [, type = "", names] = /^export (type )?\{([^}]+)\} from/.exec(statement) ?? [];
    if (!names) throw new Error(`Not a list of names: ${statement}`);
    return names.split(",").flatMap((name) => (name.trim() ? type + name.trim() : []));
  });
}

/** Each name together with the entry point that it stands under. */
function listNames(text: string): string[] {
  return text.split(/^(?=@)/m).flatMap((section) => {
    const [entry, ...names] = section.trim().split(/\n +/);
    return names.map((name) => `${entry} ${name}`);
  });
}

const recorded = (file: string) =>
  read(`conformance/src/released/${file}`).replaceAll("\r\n", "\n");

it("still exports every released name", () => {
  const [released, current] = [
    listNames(recorded("c70cd2d/exports.txt")),
    listNames(recorded("exports.txt")),
  ];
  expect(released).toContain("@listwise/core defineList");
  expect(released.filter((name) => !current.includes(name))).toEqual([]);
});

// Not a snapshot, which `vitest -u` would rewrite. Add a new export to the file yourself.
it("exports what exports.txt lists", () => {
  const lines = ["core", "drizzle", "http", "mongo", "react", "trpc", "ui"].flatMap((folder) => {
    const { name, exports } = JSON.parse(read(`${folder}/package.json`));
    return Object.entries<{ types: string }>(exports)
      .filter(([subpath]) => subpath !== "./internal")
      .filter(([subpath]) => !subpath.startsWith("./internal/") && !subpath.endsWith(".css"))
      .flatMap(([subpath, { types }]) => [
        name + subpath.slice(1),
        ...namesIn(read(`${folder}/${types}`))
          .sort()
          .map((exported) => `  ${exported}`),
      ]);
  });
  expect(`${lines.join("\n")}\n`).toBe(recorded("exports.txt"));
});

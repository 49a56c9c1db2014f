import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { root } from "./pages.js";

const read = (path: string) => readFileSync(path, "utf8");

/** Each export of an entry, with the doc comment that an editor shows for it. */
function readExports(entry: string) {
  return [...read(entry).matchAll(/^export (type )?\{([^}]+)\} from "(.+)\.js"/gm)].flatMap(
    ([, , names = "", file]) =>
      Array.from(names.matchAll(/(type )?(\w+)/g), ([, , name = ""]) => {
        const declaration = `^export (declare )?(function|const|class|type|interface) ${name}\\b`;
        const [before = ""] = read(join(dirname(entry), `${file}.d.ts`)).split(
          new RegExp(declaration, "m"),
        );
        const comment = before.endsWith("*/\n")
          ? before.slice(before.lastIndexOf("/**") + 3, -3)
          : "";
        const text = comment.replace(/\s*\n \*\s*/g, " ").replace(/\{@link (\w+)\}/g, "`$1`");
        return {
          name,
          summary: /^.*?\.(?= |$)/.exec(text.trim())?.[0],
        };
      }),
  );
}

const entries = ["core", "drizzle", "mongo", "trpc", "http", "react", "ui"].flatMap((folder) => {
  const { name, exports } = JSON.parse(read(join(root, "packages", folder, "package.json")));
  return Object.entries<{ types: string }>(exports)
    .filter(([subpath]) => !/internal|locales|\.css/.test(subpath))
    .map(([subpath, { types }]) => ({
      specifier: name + subpath.slice(1),
      exported: readExports(join(root, "packages", folder, types)),
    }));
});

it.each(entries)("has a doc comment on every export of $specifier", ({ exported }) => {
  expect(exported.length).toBeGreaterThan(0);
  expect(exported.filter(({ summary }) => !summary).map(({ name }) => name)).toEqual([]);
});

import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { root } from "./pages.js";

const read = (path: string) => readFileSync(path, "utf8");

/** Each export of an entry, with the doc comment that an editor shows for it. */
function readExports(entry: string) {
  return [...read(entry).matchAll(/^export (type )?\{([^}]+)\} from "(.+)\.js"/gm)]
    .flatMap(([, keyword, names = "", file]) =>
      Array.from(names.matchAll(/(type )?(\w+)/g), ([, own, name = ""]) => {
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
          isType: !!(keyword ?? own),
          summary: /^.*?\.(?= |$)/.exec(text.trim())?.[0],
        };
      }),
    )
    .sort((a, b) => a.name.localeCompare(b.name, "en"));
}

const entries = ["core", "drizzle", "mongo", "trpc", "http", "react", "ui"]
  .flatMap((folder) => {
    const { name, exports } = JSON.parse(read(join(root, "packages", folder, "package.json")));
    return Object.entries<{ types: string }>(exports)
      .filter(([subpath]) => !/internal|locales|\.css/.test(subpath))
      .map(([subpath, { types }]) => ({
        specifier: name + subpath.slice(1),
        exported: readExports(join(root, "packages", folder, types)),
      }));
  })
  // Few readers write a backend, so that entry comes last.
  .sort(
    (a, b) => Number(a.specifier.endsWith("backend")) - Number(b.specifier.endsWith("backend")),
  );

it.each(entries)("has a doc comment on every export of $specifier", ({ exported }) => {
  expect(exported.length).toBeGreaterThan(0);
  expect(exported.filter(({ summary }) => !summary).map(({ name }) => name)).toEqual([]);
});

it("lists every export in the reference", async () => {
  const sections = entries.map(({ specifier, exported }) => {
    const list = (ofTypes: boolean) =>
      exported
        .filter(({ isType }) => isType === ofTypes)
        .map(({ name, summary }) => `- \`${name}\`: ${summary}\n`)
        .join("");
    return `## \`${specifier}\`\n\n${list(false)}${list(true) && `\nTypes:\n\n${list(true)}`}`;
  });
  const intro = `# Every export

Each line is the first sentence of a doc comment. Hover over the name in your editor for the rest, and often an example.
Many of the types are exported only so that your declaration files can name what TypeScript infers.
`;
  await expect([intro, ...sections].join("\n")).toMatchFileSnapshot("../reference/exports.md");
});

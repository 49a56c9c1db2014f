import { readFileSync } from "node:fs";
import { expect, it } from "vitest";

const packages = new URL("../../../", import.meta.url);
const read = (path: string) => readFileSync(new URL(path, packages), "utf8");

/** An entry file holds nothing but lists of names, as in `export { a, type B } from "./a.js";`. */
function namesIn(declarations: string): string[] {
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

// A name that has been released stays: the snapshot may only grow.
it("exports what the snapshot lists", async () => {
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
  await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot("exports.txt");
});

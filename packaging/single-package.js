// Builds all the packages into one `dist/`, which is what `npm install git+…` gives as `listwise`.
// npm runs this without the workspace's dependencies, so nothing is type-checked here.
import { execFileSync } from "node:child_process";
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, posix, sep } from "node:path";
import { entries, root } from "./packages.js";

const dist = join(root, "dist");
rmSync(dist, { recursive: true, force: true });
const tsc = join(root, "node_modules/typescript/bin/tsc");
execFileSync(process.execPath, [tsc, "-p", join(root, "packaging/tsconfig.single.json")], {
  stdio: "inherit",
});

copyFileSync(join(root, "packages/ui/styles.css"), join(dist, "ui/styles.css"));

const modules = new Map(
  entries.map(({ specifier, name, module }) => [specifier, `${name}/src/${module}.js`]),
);

for (const file of readdirSync(dist, { recursive: true }).filter((name) => /\.[jt]s$/.test(name))) {
  const from = posix.dirname(file.replaceAll(sep, "/"));
  const code = readFileSync(join(dist, file), "utf8").replace(
    /"(@listwise\/[\w/]+)"/g,
    (_, specifier) => `"${posix.relative(from, modules.get(specifier))}"`,
  );
  writeFileSync(join(dist, file), code);
}

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

export function manifestIn(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** The packages that users install. */
export const packages = readdirSync(join(root, "packages"), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => ({ name, folder: join(root, "packages", name) }))
  .map((found) => ({ ...found, manifest: manifestIn(found.folder) }))
  .filter(({ manifest }) => !manifest.private);

/** Each of their JavaScript entries, with its package and its module inside `src` or `dist`. */
export const entries = packages.flatMap(({ name, manifest }) =>
  Object.entries(manifest.exports)
    .filter(([subpath]) => !subpath.endsWith(".css"))
    .map(([subpath, target]) => ({
      specifier: manifest.name + subpath.slice(1),
      name,
      module: target.default.slice("./dist/".length, -".js".length),
    })),
);

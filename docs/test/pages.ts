import { readdirSync } from "node:fs";
import { join } from "node:path";

export const root: string = join(import.meta.dirname, "../..");

const listPages = (folder: string) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `${folder}/${name}`);

/** The README and every page of the manual, from the repository's root. */
export const pages: string[] = [
  "README.md",
  ...["docs", "docs/guide", "docs/recipes", "docs/reference", "docs/internals"].flatMap(listPages),
];

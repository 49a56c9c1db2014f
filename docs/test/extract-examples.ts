import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** The TypeScript blocks of a manual, each in a file of its own. */
export interface Examples {
  readonly folder: string;
  readonly names: readonly string[];
  /** The manual's whole text. */
  readonly text: string;
  /** Imports an example by its file name. */
  readonly example: ReturnType<typeof importFrom>;
}

const importFrom = (folder: string) => (name: string) => import(join(folder, name));

/** Writes each TypeScript block of the pages to the file that its first line names. */
export function extractExamples(pages: readonly string[], name: string): Examples {
  const folder = join(import.meta.dirname, "../.cache", name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const text = pages.map((page) => readFileSync(page, "utf8")).join("\n");
  const names = Array.from(text.matchAll(/^```tsx?\n(.*?)^```/gms), ([, code = ""]) => {
    const file = /^\/\/ ([\w./-]+\.tsx?)/.exec(code)?.[1];
    if (!file) throw new Error(`This example does not start with a file name:\n${code}`);
    mkdirSync(join(folder, file, ".."), { recursive: true });
    writeFileSync(join(folder, file), code, { flag: "wx" });
    return file;
  });
  return { folder, names, text, example: importFrom(folder) };
}

import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Writes each TypeScript block of the README and the manual to the file that its first line names. */
export function extractExamples(docs: string, folder: string): string[] {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const pages = ["../README.md", ...readdirSync(docs).filter((name) => name.endsWith(".md"))];
  return pages.flatMap((page) =>
    Array.from(
      readFileSync(join(docs, page), "utf8").matchAll(/^```tsx?\n(.*?)^```/gms),
      ([, code = ""]) => {
        const name = /^\/\/ ([\w.-]+\.tsx?)/.exec(code)?.[1];
        if (!name) throw new Error(`An example in ${page} does not start with a file name.`);
        writeFileSync(join(folder, name), code, { flag: "wx" });
        return name;
      },
    ),
  );
}

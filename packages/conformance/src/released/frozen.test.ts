import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import checksums from "./checksums.json" with { type: "json" };

const folder = new URL(".", import.meta.url);

function checksumOf(file: string): string {
  const text = readFileSync(new URL(file, folder), "utf8").replaceAll("\r\n", "\n");
  return createHash("sha256").update(text).digest("hex");
}

// No test writes these files, so `vitest -u` cannot change them. A new release adds a folder.
it("keeps each record of a release as it was made", () => {
  const records = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => file.includes(".") && !file.includes(".test."))
    .filter((file) => !["checksums.json", "exports.txt"].includes(file));
  expect(Object.fromEntries(records.map((file) => [file, checksumOf(file)]))).toEqual(checksums);
});

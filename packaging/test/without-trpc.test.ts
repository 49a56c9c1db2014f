import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { emptyProject, locked, tarball } from "./project.js";

const project = emptyProject();

const code = `import { defineList } from "@listwise/core";
import { restFetcher, useListQuery } from "@listwise/react";
import * as z from "zod";

const userList = defineList({ fields: { id: z.int(), at: z.date() }, key: "id" });

export function useDates(): Date[] {
  const list = useListQuery(restFetcher("/users"), userList);
  // @ts-expect-error: the types are the contract's, and not any
  list.items[0]?.email;
  return list.items.map(({ at }) => at);
}`;

it("type-checks and loads the hooks with no tRPC package, their declarations too", async () => {
  await project.install(
    ...["core", "react"].map(tarball),
    ...["zod", "react", "nuqs", "@tanstack/react-query", "@types/react", "typescript"].map(locked),
  );
  expect(existsSync(join(project.folder, "node_modules/@trpc"))).toBe(false);
  project.write("dates.ts", code);
  const tsc = ["node_modules/typescript/bin/tsc", "--strict", "--module", "nodenext"];
  await project.run(process.execPath, ...tsc, "--skipLibCheck", "false", "dates.ts");
  await project.run(process.execPath, "dates.js");
});

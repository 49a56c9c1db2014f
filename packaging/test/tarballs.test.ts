import { existsSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { packages, root } from "../packages.js";
import { exampleSuite, installExample } from "./example-app.js";
import { emptyProject, tarball } from "./project.js";

const project = emptyProject();

beforeAll(() => installExample(project));

exampleSuite(project);

it("gives a Drizzle user no MongoDB driver", () => {
  const has = (name: string) => existsSync(join(project.folder, "node_modules", name));
  expect([has("drizzle-orm"), has("mongodb")]).toEqual([true, false]);
});

it.each(packages.map(({ name }) => name))("packs %s as publint and attw expect", async (name) => {
  const tool = (command: string) => join(root, "packaging/node_modules/.bin", command);
  await project.run(tool("publint"), "--strict", tarball(name));
  await project.run(
    tool("attw"),
    tarball(name),
    "--profile",
    "esm-only",
    "--exclude-entrypoints",
    "styles.css",
  );
  const files = (await project.run("tar", "-tf", tarball(name))).trim().split("\n");
  const others = files.filter((file) => !/^package\/dist\/[\w/-]+\.(js|d\.ts)$/.test(file));
  const expected = [
    "LICENSE",
    "README.md",
    "package.json",
    ...(name === "ui" ? ["styles.css"] : []),
  ];
  expect(others.sort()).toEqual(expected.map((file) => `package/${file}`));
});

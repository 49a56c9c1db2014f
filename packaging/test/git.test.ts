import { execFileSync } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, it } from "vitest";
import { entries, manifestIn, packages, root } from "../packages.js";
import { exampleSuite, installed, olderTypescript, writeExample } from "./example-app.js";
import { emptyProject, locked } from "./project.js";

const [repository, project] = [emptyProject(), emptyProject()];
const peers: Record<string, string> = manifestIn(root).peerDependencies;
const publicEntries = entries.filter(({ specifier }) => !specifier.includes("/internal/"));

const inSinglePackage = (code: string) => code.replace(/@listwise(\/core)?/g, "listwise");

/** A range starts with its lowest version, as in `^6.13.0 || ^7.0.0`. */
function lowest(name: string): string {
  const range = peers[name === "react-dom" ? "react" : name];
  return range ? `${name}@${/[\d.]+/.exec(range)}` : locked(name);
}

beforeAll(async () => {
  // The files as they are now, committed or not.
  const files = execFileSync("git", ["ls-files", "-z", "-co", "--exclude-standard"], { cwd: root });
  for (const file of `${files}`.split("\0")) {
    if (file && existsSync(join(root, file)))
      cpSync(join(root, file), join(repository.folder, file));
  }
  await repository.run("git", "init");
  await repository.run("git", "add", ".");
  await repository.run(
    "git",
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "-qm",
    "All",
  );

  const names = new Set([
    ...installed.filter((name) => !name.endsWith(".tgz")),
    ...Object.keys(peers),
  ]);
  await project.install(
    `git+${pathToFileURL(repository.folder)}`,
    ...[...names].map(lowest),
    olderTypescript,
  );
  writeExample(project, inSinglePackage);
});

exampleSuite(project);

it("has the peers of all the packages", () => {
  const own = packages.flatMap(({ manifest }) => Object.entries(manifest.peerDependencies));
  for (const [name, range] of own.filter(([name]) => name !== "@listwise/core")) {
    expect(peers[name], name).toBe(range);
  }
});

it.each(publicEntries)("gives the API of $specifier", async ({ specifier, name, module }) => {
  const packed = await import(join(root, "packages", name, "dist", `${module}.js`));
  const script = `console.log(Object.keys(require("${inSinglePackage(specifier)}")).join())`;
  const printed = await project.run(process.execPath, "--input-type=commonjs", "-e", script);
  expect(printed.trim().split(",")).toEqual(Object.keys(packed).sort());
});

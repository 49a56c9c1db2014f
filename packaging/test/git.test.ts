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
  const range = peers[name];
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
  for (const [name, range] of own.filter(([name]) => !name.startsWith("@listwise/"))) {
    expect(peers[name], name).toBe(range);
  }
});

it.each(publicEntries)("gives the API of $specifier", async ({ specifier, name, module }) => {
  const packed = await import(join(root, "packages", name, "dist", `${module}.js`));
  const script = `console.log(Object.keys(require("${inSinglePackage(specifier)}")).join())`;
  const printed = await project.run(process.execPath, "--input-type=commonjs", "-e", script);
  expect(printed.trim().split(",")).toEqual(Object.keys(packed).sort());
});

it("describes a list as JSON Schema and as a tool on the lowest Zod", async () => {
  const script = `import { defineList } from "listwise";
    import { listTool } from "listwise/tool";
    import * as z from "zod";
    const list = defineList({ fields: { id: z.int(), at: z.date() }, key: "id" });
    console.log(JSON.stringify([list.input, list.output, listTool(list).inputSchema].map((it) => z.toJSONSchema(it))))`;
  expect(
    JSON.parse(await project.run(process.execPath, "--input-type=module", "-e", script)),
  ).toMatchObject([
    { properties: { limit: { type: "integer", maximum: 100 } }, additionalProperties: false },
    { properties: { items: { items: { properties: { at: { format: "date-time" } } } } } },
    { required: ["filter", "limit", "page", "timeZone"] },
  ]);
});

const classicScreen = `import { createTRPCReact, httpLink } from "@trpc/react-query";
import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { defineList, listQuery } from "listwise";
import { memorySource } from "listwise/memory";
import { useSuspenseListQuery } from "listwise/react";
import { listProcedure } from "listwise/trpc";
import { initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { renderToPipeableStream } from "react-dom/server";
import * as z from "zod";

const list = defineList({ fields: { id: z.int() }, key: "id" });
const t = initTRPC.create();
const router = t.router({
  rows: listProcedure(t.procedure, list, ({ input }) => listQuery(memorySource(list), input).page([{ id: 7 }])),
});
const api = createTRPCReact<typeof router>();
const fetch = (url: unknown) => fetchRequestHandler({ endpoint: "/", req: new Request(String(url)), router });
const client = api.createClient({ links: [httpLink({ url: "http://localhost", fetch })] });
const queryClient = new QueryClient();
const Ids = () => <p>{useSuspenseListQuery(api.rows, list, { url: false }).items[0]?.id}</p>;
const stream = renderToPipeableStream(
  <api.Provider client={client} queryClient={queryClient}>
    <QueryClientProvider client={queryClient}><Ids /></QueryClientProvider>
  </api.Provider>,
  { onAllReady: () => void stream.pipe(process.stdout) },
);`;

it("fetches through the lowest release of the classic client", async () => {
  project.write("node_modules/.classic/screen.tsx", classicScreen);
  project.write("node_modules/.classic/package.json", '{ "type": "module" }');
  const options =
    "--ignoreConfig --strict --skipLibCheck --module nodenext --jsx react-jsx --types node";
  const tsc = ["node_modules/typescript/bin/tsc", ...options.split(" ")];
  await project.run(process.execPath, ...tsc, "node_modules/.classic/screen.tsx");
  expect(await project.run(process.execPath, "node_modules/.classic/screen.js")).toBe("<p>7</p>");
});

import { execFile } from "node:child_process";
import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import { describeOn, throwawayMongo, throwawayPostgres } from "@listwise/conformance/engines";
import { expect, it, onTestFinished } from "vitest";
import { browserBundle } from "./measures/bundle.js";
import { projectOf, withListwise, withZod } from "./measures/type-projects.js";
import { checkCost } from "./measures/types.js";
import { race } from "./race.js";
import { tableOf } from "./report.js";

// No test here looks at a time.

const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const bench = (args: string, env = {}) =>
  promisify(execFile)(process.execPath, [main, ...args.split(" ")], {
    env: { ...process.env, ...env },
  });
const small = "--rows 20000 --seconds 0";

it("ships no server code to a browser, and has not grown", async () => {
  const { bytes, modules } = await browserBundle();
  const folders = Object.keys(modules).map((id) =>
    id.replace(/.*\/packages\/(\w+)\/dist\/([\w-]+).*/, "$1/$2"),
  );
  expect([...new Set(folders)].sort()).toEqual([
    ...[
      "core/contract",
      "core/cursor",
      "core/data",
      "core/input",
      "core/json-schema",
      "core/list",
      "core/parts",
    ],
    ...["core/request", "core/time", "core/url"],
    ...[
      "react/any-result",
      "react/fetchers",
      "react/query",
      "react/state",
      "react/url",
      "react/use-latest",
      "react/use-stable",
    ],
  ]);
  // Three folders have both sides. Of those, nothing that plans, reads or describes may be shipped.
  const forServers =
    /core\/dist\/(parts\/(?!input-parts|count-shape|\w+\/(input|options|result-shape)\.js)|request\/plan-|json-schema\/(?!browser))/;
  expect(Object.keys(modules).filter((id) => forServers.test(id))).toEqual([]);
  const notImported = /(list|rest)-fetcher|revive|read-list-request/;
  expect(Object.keys(modules).filter((id) => notImported.test(id))).toEqual([]);
  // The ceilings leave a tenth of room, so that they catch a stray import and not a new message.
  expect(bytes).toBeLessThan(24_000);
});

it("keeps ListView and its styles from growing", async () => {
  expect((await browserBundle("view-entry")).bytes).toBeLessThan(133_000);
  const styles = await readFile(new URL("../../../packages/ui/styles.css", import.meta.url));
  expect(gzipSync(styles, { level: 9 }).length).toBeLessThan(8_000);
});

it("type-checks 50 lists with work that is linear in their number, and less than Zod's", () => {
  const [one, half, whole] = [1, 25, 49].map(
    (count) => checkCost("test", projectOf(withListwise, count + 1)).instantiations,
  );
  expect((Number(whole) - Number(half)) / (Number(half) - Number(one))).toBeLessThan(1.05);
  expect(whole).toBeLessThan(checkCost("test", projectOf(withZod, 50)).instantiations);
});

it("refuses to time a contender that returns other rows, or none", async () => {
  const rows = (...ids: number[]) => ({ run: async () => ids.map((id) => ({ id })) });
  const pace = { seconds: 0 };
  await expect(race({ a: rows(1, 2), b: rows(2, 1) }, pace)).rejects.toThrow(
    "b returned other rows",
  );
  await expect(race({ a: { ...rows(1), ids: [2] } }, pace)).rejects.toThrow(
    "a returned other rows",
  );
  await expect(race({ a: rows() }, pace)).rejects.toThrow("a returned no rows");
});

it("marks each missed target", () => {
  const table = tableOf([
    { measure: "a", value: 2.01, target: { atMost: 2 } },
    { measure: "b", value: 2, target: { atMost: 2 } },
    { measure: "c", value: 99, target: { atLeast: 100 } },
  ]);
  expect(table.split("\n").slice(2)).toEqual([
    "| a | ≤ 2 | **2.01, missed** |",
    "| b | ≤ 2 | 2.00 |",
    "| c | ≥ 100 | **99.0, missed** |",
  ]);
});

it("says what is wrong with an option", async () => {
  await expect(bench("--engines oracle")).rejects.toThrow('"oracle" is none of Postgres, MariaDB');
  await expect(bench("--rows 3m")).rejects.toThrow("--rows takes a whole number");
});

describeOn("libsql", () =>
  it("checks and measures a few flights", async () => {
    const { stdout, stderr } = await bench(
      `${small} --engines sqlite --only depth,overhead,memory`,
    );
    expect(stderr).toContain("loading 20,000 flights, 100%");
    expect(stdout.match(/\([\d.,]+ \/ [\d.,]+ (ms|MB)\)/g)).toHaveLength(15);
  }),
);

describeOn("libsql", () =>
  it("finds that an expert's queries give the same screens", async () => {
    const { stdout } = await bench(`${small} --engines sqlite --only screens,stats,groups`);
    expect(stdout.match(/\([\d.,]+ \/ [\d.,]+ ms\)/g)).toHaveLength(15);
  }),
);

for (const [engine, name, open] of [
  ["libsql", "sqlite"],
  ["Postgres", "postgres", throwawayPostgres],
  ["the oldest MongoDB", "mongodb", () => throwawayMongo("the oldest MongoDB")],
] as const) {
  describeOn(engine, () =>
    it("finds that an expert's queries give the same aggregates", async () => {
      const server = await open?.();
      onTestFinished(() => server?.drop());
      const env = server && { [`BENCH_${name.toUpperCase()}_URL`]: server.url };
      const { stdout } = await bench(`${small} --engines ${name} --only aggregates`, env);

      expect(stdout.match(/\([\d.,]+ \/ [\d.,]+ ms\)/g)).toHaveLength(6);
    }),
  );
}

describeOn("Postgres", () =>
  it("finds the same places as a search in memory, with the index and without", async () => {
    const { url, drop } = await throwawayPostgres();
    onTestFinished(drop);
    const { stdout } = await bench(`${small} --engines postgres --only search,rank`, {
      BENCH_POSTGRES_URL: url,
    });
    expect(stdout.match(/of (12|100) terms/g)).toHaveLength(10);
  }),
);

describeOn("Postgres", () =>
  it("finds that the other libraries return the same flights", async () => {
    const { url, drop } = await throwawayPostgres();
    onTestFinished(drop);
    const { stdout } = await bench(`${small} --engines postgres --only peers`, {
      BENCH_POSTGRES_URL: url,
    });
    expect(stdout).toMatch(/drizzle-cursor[\s\S]*nestjs-paginate, tuned/);
  }),
);

describeOn("MongoDB", () =>
  it("finds that the other library returns the same flights", async () => {
    const { url, drop } = await throwawayMongo();
    onTestFinished(drop);
    const { stdout } = await bench(`${small} --engines mongodb --only peers`, {
      BENCH_MONGODB_URL: url,
    });
    expect(stdout).toContain("mongo-cursor-pagination with `fields`");
  }),
);

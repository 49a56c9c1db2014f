import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin } from "vitest/config";
import { isQuickRun } from "./packages/conformance/src/engines/quick-run.js";

const { TEST_RUNS = "20", TEST_FUZZ = "50" } = process.env;
const fewerCases = { TEST_RUNS, TEST_FUZZ };

const shared = {
  exclude: ["**/node_modules/**", "**/.cache/**"],
  // Far from UTC, so that a result that depends on the machine's zone shows.
  env: { TZ: "Pacific/Chatham", ...(isQuickRun && fewerCases) },
  server: {
    deps: {
      // Otherwise nuqs and the tests would load different builds of React Router.
      inline: ["nuqs"],
      // Node loads and runs these faster than Vite does.
      external: [/packages\/(core|http|mongo)\/dist/],
    },
  },
  // Files share a process, so that Drizzle is loaded and PGlite is compiled once and not for each.
  isolate: false,
  testTimeout: 60_000,
  hookTimeout: 120_000,
};

/** Runs tests again with another release in place of `drizzle-orm`. */
function onDrizzle(version: string, include: string[]) {
  const importer = fileURLToPath(new URL("packages/conformance/package.json", import.meta.url));
  const swap: Plugin = {
    name: "swap-drizzle",
    enforce: "pre",
    resolveId(id) {
      const swapped = id.replace(/^drizzle-orm(?=$|\/)/, `drizzle-orm-${version}`);
      return swapped === id ? undefined : this.resolve(swapped, importer);
    },
  };
  const env = { ...shared.env, TEST_DRIZZLE_VERSION: version };
  return { plugins: [swap], test: { ...shared, name: `drizzle ${version}`, include, env } };
}

const drizzleTests = [
  "packages/drizzle/src/**/*.test.ts",
  "packages/conformance/src/{storage,old-data,repositories,time-limits}/{postgres,mysql,sqlite}.test.ts",
  "packages/conformance/src/{scopes,keys}/drizzle.test.ts",
  "packages/conformance/src/keys/random.test.ts",
  "packages/conformance/src/hosts/{aws-data-api,d1,tidb}.test.ts",
];

const otherDrizzles = [
  onDrizzle("1.0", [
    ...drizzleTests,
    "packages/conformance/src/{postgres,mysql,sqlite}.test.ts",
    "packages/conformance/src/scaling/shared-source.test.ts",
  ]),
  onDrizzle("0.44", drizzleTests),
];

// It differs from a replica set only in routing, and takes three times as long.
const shardedTest = "packages/conformance/src/sharded-mongo.test.ts";

const slowTests = ["apps/bench/**", "packages/conformance/src/{d1.test.ts,plans/**,estimates/**}"];

export default defineConfig({
  test: {
    globalSetup: "packages/conformance/src/engines/global-setup.ts",
    reporters: ["./packages/conformance/src/engines/reporter.ts"],
    // By default Vitest leaves one core idle, which on two cores nearly doubles the time.
    // A full run has one more worker, since many of its tests wait for a time limit or a browser.
    maxWorkers: availableParallelism() + Number(!isQuickRun),
    projects: [
      {
        test: {
          ...shared,
          name: "main",
          include: ["{packages,apps}/**/*.test.ts"],
          exclude: [
            ...shared.exclude,
            "packages/{react,ui/src}/**",
            shardedTest,
            ...(isQuickRun ? slowTests : []),
          ],
        },
      },
      {
        test: {
          ...shared,
          name: "sharded",
          include: [shardedTest],
          env: { ...shared.env, ...fewerCases },
        },
      },
      // These keep an app's state in their modules, so each file needs fresh ones.
      {
        test: {
          ...shared,
          name: "react",
          isolate: true,
          include: [
            "{packages/{react,ui/src},docs}/**/*.test.{ts,tsx}",
            "packages/ui/test/*.test.tsx",
          ],
        },
      },
      ...(isQuickRun ? [] : otherDrizzles),
    ],
  },
});

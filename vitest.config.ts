import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin } from "vitest/config";

const shared = {
  exclude: ["**/node_modules/**", "**/.cache/**"],
  // Far from UTC, so that a result that depends on the machine's zone shows.
  env: { TZ: "Pacific/Chatham" },
  // Otherwise nuqs and the tests would load different builds of React Router.
  server: { deps: { inline: ["nuqs"] } },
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
  "packages/conformance/src/{storage,old-data,repositories}/{postgres,mysql,sqlite}.test.ts",
  "packages/conformance/src/{scopes,keys,time-limits}/drizzle.test.ts",
  "packages/conformance/src/hosts/{aws-data-api,d1,tidb}.test.ts",
];

export default defineConfig({
  test: {
    globalSetup: "packages/conformance/src/engines/global-setup.ts",
    reporters: ["default", "./packages/conformance/src/engines/reporter.ts"],
    projects: [
      { test: { ...shared, name: "main", include: ["{packages,apps,docs}/**/*.test.{ts,tsx}"] } },
      onDrizzle("1.0", [
        ...drizzleTests,
        "packages/conformance/src/{postgres,mysql,sqlite}.test.ts",
        "packages/conformance/src/scaling/shared-source.test.ts",
      ]),
      onDrizzle("0.44", drizzleTests),
    ],
  },
});

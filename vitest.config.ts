import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages,apps,docs}/**/*.test.{ts,tsx}"],
    exclude: ["**/node_modules/**", "**/.cache/**"],
    globalSetup: "packages/conformance/src/engines/global-setup.ts",
    reporters: ["default", "./packages/conformance/src/engines/reporter.ts"],
    // Far from UTC, so that a result that depends on the machine's zone shows.
    env: { TZ: "Pacific/Chatham" },
    // Otherwise nuqs and the tests would load different builds of React Router.
    server: { deps: { inline: ["nuqs"] } },
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});

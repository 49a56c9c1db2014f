import { describe } from "vitest";
import { openPg, openPglite, openPostgresJs } from "./backends/postgres.js";
import { describeOn } from "./engines/index.js";
import { isQuickRun } from "./engines/quick-run.js";
import { allParts, conform, driverParts, layoutParts } from "./suites/conform.js";

// The quick run has no server, so there PGlite stands in for one.
describeOn("PGlite", () => conform(openPglite, isQuickRun ? allParts : driverParts));

describeOn("Postgres", () => {
  describe("through pg", () => conform(openPg));
  describe("through postgres.js", () => conform(openPostgresJs, [...layoutParts, "at the limits"]));
});

import { describe } from "vitest";
import { openPg, openPglite, openPostgresJs } from "./backends/postgres.js";
import { describeOn } from "./engines/index.js";
import { conform } from "./suites/conform.js";

describeOn("PGlite", () => conform(openPglite));

describeOn("Postgres", () => {
  describe("through pg", () => conform(openPg));
  describe("through postgres.js", () => conform(openPostgresJs));
});

import { describe } from "vitest";
import { openD1 } from "./backends/sqlite.js";
import { describeOn } from "./engines/index.js";
import { conform, exampleParts } from "./suites/conform.js";

// This workerd crashes after about a megabyte of different statements, when it trims its cache of
// them. So each part gets a new one, and the random parts are left to the other SQLite drivers.
describeOn("D1", () => {
  for (const part of exampleParts) describe("in a new worker", () => conform(openD1, [part]));
});

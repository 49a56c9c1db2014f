import { describe } from "vitest";
import { openD1 } from "./backends/sqlite.js";
import { describeOn } from "./engines/index.js";
import { conform, exampleParts } from "./suites/conform.js";

// workerd may close an idle connection just as Miniflare uses it.
// These tests are deterministic, so a wrong result fails on every try.
const retry = 2;

// This workerd crashes after about a megabyte of different statements, when it trims its cache of
// them. So each part gets a new one, and the random parts are left to the other SQLite drivers.
describeOn("D1", () => {
  for (const part of exampleParts)
    describe("in a new worker", { retry }, () => conform(openD1, [part]));
});

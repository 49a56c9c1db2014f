import { afterAll, beforeAll, describe } from "vitest";
import type { Harness } from "./backends/harness.js";
import { openMemory } from "./backends/memory.js";
import { openMingo, openMongo } from "./backends/mongo.js";
import { openPglite, openPostgres } from "./backends/postgres.js";
import { describeOn } from "./engines/index.js";
import { filterSuite } from "./suites/filters.js";
import { pageSuite } from "./suites/pages.js";
import { propertySuite } from "./suites/properties.js";
import { relationSuite } from "./suites/relations.js";
import { subjectOf } from "./suites/subject.js";
import { textSuite } from "./suites/text.js";
import { valueSuite } from "./suites/values.js";

const backends = [
  ["memory", openMemory],
  ["PGlite", openPglite],
  ["Postgres", openPostgres],
  ["mingo", openMingo],
  ["MongoDB", openMongo],
] as const;

for (const [engine, open] of backends) {
  describeOn(engine, () => {
    let harness: Harness;
    beforeAll(async () => {
      harness = await open();
    });
    afterAll(() => harness?.close());

    const subject = subjectOf(() => harness);
    describe("filters", () => filterSuite(subject));
    describe("text", () => textSuite(subject));
    describe("values", () => valueSuite(subject));
    describe("relations", () => relationSuite(subject));
    describe("pages", () => pageSuite(subject));
    describe("random queries", () => propertySuite(subject));
  });
}

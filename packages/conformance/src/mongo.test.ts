import { describe } from "vitest";
import { openMingo, openMongo } from "./backends/mongo.js";
import { describeOn } from "./engines/index.js";
import { allParts, conform, strictParts } from "./suites/conform.js";

for (const [engine, open, parts] of [
  // mingo is given text in place of BSON values, so it can neither add them up nor show how types mix.
  [
    "mingo",
    openMingo,
    strictParts.filter((part) => !["spoiled values", "stats", "random summaries"].includes(part)),
  ],
  ["MongoDB", openMongo, allParts],
] as const) {
  describeOn(engine, () => {
    describe("with references", () => conform(() => open("referenced"), parts));
    describe("with embedded documents", () =>
      conform(
        () => open("embedded"),
        [
          "to-one relations",
          "to-many relations and derived fields",
          "scoped relations",
          "cursors",
          "facets",
          "facet options",
          "projections",
        ],
      ));
  });
}

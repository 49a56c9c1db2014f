import { describe } from "vitest";
import { openMingo, openMongo } from "./backends/mongo.js";
import { describeOn } from "./engines/index.js";
import { isQuickRun } from "./engines/quick-run.js";
import { allParts, conform, driverParts, strictParts } from "./suites/conform.js";

const relationParts = [
  "to-one relations",
  "to-many relations and derived fields",
  "scoped relations",
  "cursors",
  "facets",
  "facet options",
  "aggregates",
  "ranked search",
  "projections",
];

for (const [engine, open, parts] of [
  // mingo is given text in place of BSON values, so it can neither add them up nor show how types mix.
  [
    "mingo",
    openMingo,
    (isQuickRun ? allParts : driverParts).filter(
      (part) =>
        strictParts.includes(part) &&
        !["spoiled values", "stats", "groups", "random summaries", "random groups"].includes(
          part,
        ) &&
        !/aggregates|computed/.test(part),
    ),
  ],
  ["MongoDB", openMongo, allParts],
] as const) {
  describeOn(engine, () => {
    describe("with references", () => conform(() => open("referenced"), parts));
    describe("with embedded documents", () =>
      conform(
        () => open("embedded"),
        parts.filter((part) => relationParts.includes(part)),
      ));
  });
}

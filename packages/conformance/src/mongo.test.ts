import { describe } from "vitest";
import { openMingo, openMongo } from "./backends/mongo.js";
import { describeOn } from "./engines/index.js";
import { conform } from "./suites/conform.js";

for (const [engine, open] of [
  ["mingo", openMingo],
  ["MongoDB", openMongo],
] as const) {
  describeOn(engine, () => {
    describe("with references", () => conform(() => open("referenced")));
    describe("with embedded documents", () =>
      conform(
        () => open("embedded"),
        [
          "to-one relations",
          "to-many relations and derived fields",
          "cursors",
          "facets",
          "projections",
        ],
      ));
  });
}

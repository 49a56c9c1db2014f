import { expect, it } from "vitest";
import * as z from "zod";
import { conditionPaths } from "../backend/tree.js";
import { field } from "../contract/field.js";
import { defineList } from "../list/define-list.js";
import { parseInput } from "./parse-input.js";
import { planList } from "./plan-list.js";
import { planSummaries } from "./plan-summaries.js";

const facet = field(z.string(), { facet: true, filter: true });
const list = defineList({
  fields: {
    id: z.int(),
    ...{ a: facet, b: facet, c: facet, d: facet, e: facet },
    tags: field(z.array(z.string()), { facet: true }),
    price: field(z.number(), { stats: true }),
  },
  key: "id",
});
const plan = (input: object) =>
  planSummaries(planList(parseInput(input, list["~model"]), list["~model"]));
const outline = (input: object) =>
  plan(input).map(
    ({ where, groupings }) => `${Object.keys(groupings).join(" ")} where ${conditionPaths(where)}`,
  );

it("is plain data, in which a facet has one key and stats are measures", () => {
  const order = { by: "count", direction: "desc" };
  const passes = plan({ facets: [{ path: "a", limit: 5 }], stats: ["price"] });
  expect(JSON.parse(JSON.stringify(passes))).toEqual([
    {
      where: { kind: "and", conditions: [] },
      countsRowsOnce: true,
      groupings: {
        "facets.a": { keys: [{ path: "a" }], measures: [], order, limit: 6 },
        stats: { keys: [], measures: ["price"], order },
      },
    },
  ]);
});

it("plans nothing for a page without summaries", () => {
  expect(plan({ filter: { a: "x" } })).toEqual([]);
});

it("shares a pass where the conditions agree", () => {
  expect(outline({ filter: { a: "x" }, facets: ["a", "b", "c"], stats: ["price"] })).toEqual([
    "facets.a where ",
    "facets.b facets.c stats where a",
  ]);
});

it("groups by at most four fields at once, and by an array alone", () => {
  expect(outline({ facets: ["tags", "a", "b", "c", "d", "e"], stats: ["price"] })).toEqual([
    "facets.a facets.b facets.c facets.d stats where ",
    "facets.e where ",
    "facets.tags where ",
  ]);
});

it("keeps a searched facet apart", () => {
  expect(outline({ facets: ["a", { path: "b", search: "x" }] })).toEqual([
    "facets.a where ",
    "facets.b where b",
  ]);
});

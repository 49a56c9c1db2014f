import type { AnyList } from "@listwise/core";
import { defineList, field } from "@listwise/core";
import { expect, it } from "vitest";
import * as z from "zod";
import { listHandler, openApiOperation } from "./index.js";

const list = defineList({
  fields: { id: field(z.int(), { facet: true }) },
  key: "id",
  estimate: true,
});

it("sends an estimate's margin, and no link to a last page", async () => {
  const page = { items: [], total: 500_000, pages: 25_000, limit: 20, offset: 0, hasNext: true };
  const handler = listHandler(list, ({ input }) =>
    input.exact ? page : { ...page, totalMargin: 900 },
  );
  const [estimated, exact] = [
    await handler(new Request("http://localhost/a")),
    await handler(new Request("http://localhost/a?exact=true")),
  ];

  expect([(await estimated.json()).totalMargin, estimated.headers.get("link")]).toEqual([
    900,
    expect.not.stringContaining("last"),
  ]);
  expect(exact.headers.get("link")).toContain('?exact=true&page=25000>; rel="last"');
});

it("describes exact and the margins only for a list with estimate", () => {
  const find = (it: AnyList) =>
    JSON.stringify(openApiOperation(it, { name: "Event" }))
      .match(/"(exact|margin|totalMargin)"/g)
      ?.sort();

  expect([find(list), find(list.extend({ estimate: false }))]).toEqual([
    ['"exact"', '"margin"', '"totalMargin"'],
    undefined,
  ]);
});

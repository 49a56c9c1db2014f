import { expect, it } from "vitest";
import * as z from "zod";
import { defineSource } from "../../exports/backend.js";
import { defineList, field, listQuery } from "../../index.js";
import { memorySource } from "../../memory/index.js";

const fields = { id: z.int(), name: field(z.string(), { search: true, sort: true }) };
const plain = defineList({ fields, key: "id", defaultSort: ["name"] });
const list = plain.extend({ rank: true });
const rows = ["b a", "a", "ab"].map((name, id) => ({ id, name }));

it("tells a ranked search from one that is sorted like the default, in input and in links", () => {
  for (const [input, sort, link] of [
    [{}, ["name"], ""],
    [{ search: " " }, ["name"], ""],
    [{ search: "a" }, [], "search=a"],
    [{ search: "a", sort: ["name"] }, ["name"], "search=a&sort=name"],
  ] as const) {
    const parsed = list.parse(input);
    expect([parsed.sort, `${list.toSearchParams(parsed)}`]).toEqual([sort, link]);
    expect([list.parse(parsed), list.parseSearchParams(link)]).toEqual([parsed, parsed]);
  }
  expect(plain.parse({ search: "a" }).sort).toEqual(["name"]);
});

it("uses a source's own rank, and its built-in one beside an own search", async () => {
  const search = () => () => true;
  const ids = (options: object) =>
    listQuery(memorySource(list, options), { search: "a" }).pluck("id").all(rows);

  expect(await ids({ search })).toEqual([1, 2, 0]);
  expect(await ids({ search, rank: () => (row: { name: string }) => row.name.length / 7 })).toEqual(
    [0, 2, 1],
  );
});

it("refuses at start-up what could not be ranked", () => {
  const weighted = (search: object) => () =>
    list.extend({ fields: { name: field(z.string(), { search, sort: true }) } });

  expect(weighted({ weight: 0.5 })).toThrow(
    'The search weight of "name" must be a whole number from 1',
  );
  expect(weighted({ weight: 1001 })).toThrow("can be at most 1000");
  expect(weighted({ wieght: 2 })).toThrow('Unknown key "wieght"');
  expect(() => defineList({ fields: { id: z.int() }, key: "id", rank: true })).toThrow(
    "but no search",
  );
  expect(() => memorySource(plain, { rank: () => () => 1 })).toThrow("Give the list `rank: true`");
  expect(() =>
    defineSource(list, () => ({ rows: async () => [], summarize: async () => [] })),
  ).toThrow("cannot rank");
});

import { type CursorPage, defineList, field, many, one, type Page } from "@listwise/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import * as z from "zod";
import { anyContract, fieldsIn, listOf } from "../random/contracts.js";
import { anyRequest } from "../random/inputs.js";
import { expectedItem, expectedRows, withOwnCondition } from "../random/oracle.js";
import { expectedFacet, expectedFacetFor, expectedStats } from "../random/oracle-summaries.js";
import type { Entry } from "../world/world.js";
import { anyHidings, visibleThings, withHidings } from "./hidings.js";
import { caseOf, createProperty } from "./property.js";
import { idsOf, type Subject, walk, withoutPadding } from "./subject.js";

const text = field(z.string().nullable(), { filter: true, sort: true, search: true, facet: true });
const list = defineList({
  fields: {
    id: z.int(),
    company: one({ name: text }, { nullable: true }),
    posts: many({ title: text }, { limit: 1 }),
  },
  key: "id",
});

export function scopedRelationSuite({ harness, given }: Subject): void {
  it.each([
    ["its source", true],
    ["the request", false],
  ])(
    "hides a row from items, filters, search, sorts and facets, by a scope of %s",
    async (_, isInSource) => {
      await given(
        { company: { name: "Gone" }, posts: [{ title: "gone" }, { title: "kept" }] },
        { company: { name: "Kept" }, posts: [{ title: "gone" }] },
      );
      const query = withHidings(harness(), list, {
        hidings: [
          { path: "company", table: "companies", ids: [1], isInSource },
          { path: "posts", table: "posts", ids: [1, 3], isInSource },
        ],
      });
      const page = async (input: object) =>
        (await query(input).page(harness().db)) as unknown as Page<{ id: number }>;
      expect(await page({ facets: ["company.name", "posts.title"] })).toMatchObject({
        items: [
          { id: 1, company: null, posts: [{ title: "kept" }] },
          { id: 2, company: { name: "Kept" }, posts: [] },
        ],
        facets: {
          "company.name": ["Kept", null].map((value) => ({ value, count: 1 })),
          "posts.title": [{ value: "kept", count: 1 }],
        },
      });
      for (const [input, ids] of [
        [{ search: "gone" }, []],
        [{ filter: { company: null } }, [1]],
        [{ filter: { company: { name: { ne: "Gone" } } } }, [1, 2]],
        [{ filter: { posts: { some: {} } } }, [1]],
        [{ filter: { posts: { every: { title: "kept" } } } }, [1, 2]],
        [{ sort: ["company.name"] }, [2, 1]],
      ] as const) {
        expect(idsOf(await page(input)), caseOf(input)).toEqual(ids);
        expect(await query(input).count(harness().db), caseOf(input)).toBe(ids.length);
      }
    },
  );

  createProperty(harness)(
    "gives what the rules give without the hidden rows",
    1 / 2,
    async (dice, world) => {
      const contract = anyContract(dice);
      const hidings = anyHidings(dice, contract, world);
      fc.pre(hidings.length > 0);
      const things = visibleThings(world, contract, hidings);
      const request = anyRequest(dice, contract);
      const rows = expectedRows(things, contract, request);
      const query = withHidings(
        harness(),
        listOf(contract, { pagination: "cursor", total: true }),
        { hidings, salt: contract.salt },
      );
      const read = async (input: object) =>
        withoutPadding(await query(input).page(harness().db)) as CursorPage<Entry> & Entry;
      const pages = await walk((cursor) => read({ ...request, limit: 12, cursor }), {
        way: "nextCursor",
      });
      const description = caseOf(contract, request, hidings);
      expect([pages.flatMap(({ items }) => items), pages[0]?.total], description).toStrictEqual([
        rows.map((row) => expectedItem(row, contract.fields)),
        rows.length,
      ]);

      const facets = fieldsIn(contract.fields, true).filter(({ facet }) => facet);
      const related = facets.filter(({ path }) => path.includes("."));
      const { path } = dice.pick(related.length > 0 ? related : facets);
      expect((await read({ facets: [path], limit: 1 })).facets, description).toEqual({
        [path]: expectedFacet(things, contract, path),
      });

      // Choose what only the hidden rows may have, and take the stats of what is left of them.
      const chosen = expectedFacet(world.things, contract, path)
        .flatMap(({ value }) => value ?? [])
        .slice(0, 4);
      const filter = withOwnCondition({}, contract.fields, path, chosen);
      const stats = fieldsIn(contract.fields, false)
        .filter((it) => it.stats && it.type === "int")
        .map((it) => it.path);
      const matching = expectedRows(things, contract, { filter, sort: [] });
      expect(await read({ filter, facets: [path], stats, limit: 1 }), description).toMatchObject({
        facets: { [path]: expectedFacetFor(things, contract, { path, chosen }).values },
        stats: Object.fromEntries(stats.map((it) => [it, expectedStats(matching, contract, it)])),
      });
    },
  );
}

import { describeOn } from "@listwise/conformance/engines";
import { listQuery } from "@listwise/core";
import { expect, it } from "vitest";
import { exampleSuite } from "./example-suite.js";
import type { Examples } from "./extract-examples.js";
import { recipeExamples } from "./recipe-examples.js";
import { screenExamples } from "./screen-examples.js";
import { searchExamples } from "./search-examples.js";

/** Compiles a manual's examples, and runs those that the manual has had since the second release. */
export function manualSuite(examples: Examples): void {
  const { example } = examples;

  // These come first, since the suite below closes the examples' database.
  describeOn("PGlite", () => {
    it("runs the example of scoped relations", async () => {
      expect((await example("teams.ts")).emails).toEqual([["c@example.com"], []]);
    });

    it("finds the joins in a Drizzle schema", async () => {
      const query = listQuery((await example("declared-relations.ts")).declaredSource);
      const { db } = await example("db.ts");
      expect(await query.first(db)).toMatchObject({ company: { name: "Acme" } });
    });

    it("sorts by a key of a JSON column, and filters by a group's column", async () => {
      const { db } = await example("db.ts");
      await db.$client.exec(`create table cats (id integer, settings jsonb, cm integer);
      insert into cats values (1, '{"food":{"grams":80}}', 30), (2, '{"food":{"grams":9}}', 25), (3, null, 9)`);
      const input = { sort: ["prefs.food.grams"], filter: { body: { height: { gt: 9 } } } };
      expect(
        await listQuery((await example("cats.ts")).catSource, input as object).all(db),
      ).toEqual([
        { id: 2, prefs: { food: { grams: 9 } }, body: { height: 25 } },
        { id: 1, prefs: { food: { grams: 80 } }, body: { height: 30 } },
      ]);
    });

    it("reads with a time limit", async () => {
      const { readUsers, exportUsers } = await example("limited-users.ts");
      const { db } = await example("db.ts");
      expect(await readUsers(db, { limit: 1 }, new AbortController().signal)).toMatchObject({
        total: 3,
      });
      expect(await exportUsers(db)).toHaveLength(3);
    });

    it("reads a link with a tracking parameter as the hook does", async () => {
      const { countShown } = await example("count-shown.ts");
      expect(await countShown(new Request("http://localhost/count?utm_source=mail"))).toBe(2);
    });

    it("gives the addresses to admins alone, by one contract per role", async () => {
      const caller = (await example("roles.ts")).roleRouter.createCaller(await example("db.ts"));
      expect((await caller.admins({ facets: ["email"] })).facets.email).toHaveLength(3);
      await expect(caller.members({ facets: ["email"] })).rejects.toThrow('"email" is not a facet');
      expect(JSON.stringify(await caller.members({ facets: ["status"] }))).not.toContain("@");
    });
  });

  it("gives the facets and the stats that the example shows", async () => {
    const { facets, stats } = await example("payments.ts");
    expect({ facets, stats }).toEqual({
      facets: {
        team: ["blue", "red", null].map((value) => ({ value, count: 1 })),
        "owner.id": [{ value: 7, label: "Sam Lee", count: 1 }],
      },
      stats: { amount: { min: "0.99", max: "11.99", sum: "12.98", avg: "6.49" } },
    });
  });

  screenExamples(examples);
  recipeExamples(examples);
  searchExamples(examples);
  exampleSuite(examples);
}

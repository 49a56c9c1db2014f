// @vitest-environment happy-dom
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describeOn } from "@listwise/conformance/engines";
import { listQuery } from "@listwise/core";
import { expect, it } from "vitest";
import { exampleSuite } from "./example-suite.js";
import { extractExamples } from "./extract-examples.js";

const docs = join(import.meta.dirname, "..");
const pages = ["../README.md", ...readdirSync(docs).filter((name) => name.endsWith(".md"))];
const examples = extractExamples(
  pages.map((page) => join(docs, page)),
  "examples",
);

const example = (name: string) => import(join(examples.folder, name));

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

  it("gives the addresses to admins alone, by one contract per role", async () => {
    const caller = (await example("roles.ts")).roleRouter.createCaller(await example("db.ts"));
    expect((await caller.admins({ facets: ["email"] })).facets.email).toHaveLength(3);
    await expect(caller.members({ facets: ["email"] })).rejects.toThrow('"email" is not a facet');
    expect(JSON.stringify(await caller.members({ facets: ["status"] }))).not.toContain("@");
  });
});

exampleSuite(examples);

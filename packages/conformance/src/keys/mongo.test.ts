import { defineList, field, ListDataError, listQuery, one } from "@listwise/core";
import { mongoSource } from "@listwise/mongo";
import {
  type CreateCollectionOptions,
  type Db,
  type Document,
  Long,
  MongoClient,
  UUID,
} from "mongodb";
import { beforeAll, expect, it } from "vitest";
import * as z from "zod";
import { describeOn, throwawayMongo } from "../engines/index.js";
import { idsOf } from "../suites/subject.js";

// Matching by key must give the documents that `$lookup` gives, whatever the two fields hold.

const name = z.string().default("Red");
const listOf = (nullable: boolean) =>
  defineList({
    fields: {
      id: z.int(),
      team: one({ name: field(name, { filter: true, facet: true }) }, { nullable }),
    },
    key: "id",
  });

describeOn("MongoDB", () => {
  let db: Db;
  beforeAll(async () => {
    const { url, drop } = await throwawayMongo();
    const client = await MongoClient.connect(url);
    db = client.db();
    return () => client.close().then(drop);
  });

  interface Case {
    readonly references: unknown[];
    readonly teams: Document[];
    readonly foreignField?: string;
    readonly nullable?: boolean;
    readonly options?: Partial<Record<"users" | "teams", CreateCollectionOptions>>;
  }

  /** The users of the team "Red", by a filter. The items and the facet must agree with it. */
  async function findRed({
    references,
    teams,
    foreignField = "_id",
    nullable = true,
    options,
  }: Case) {
    await db.dropDatabase();
    for (const it of ["users", "teams"] as const) await db.createCollection(it, options?.[it]);
    await db.collection("users").insertMany(
      references.map((team, index) => ({ id: index + 1, team })),
      { ignoreUndefined: true },
    );
    await db.collection("teams").insertMany(teams);
    const source = mongoSource(listOf(nullable), "users", {
      relations: { team: { from: "teams", localField: "team", foreignField } },
    });
    const ids = idsOf({
      items: await listQuery(source, { filter: { team: { name: "Red" } } }).all(db),
    });
    const { items, facets } = await listQuery(source, { facets: ["team.name"] }).page(db);
    expect(idsOf({ items: items.filter(({ team }) => team?.name === "Red") })).toEqual(ids);
    expect(facets?.["team.name"]?.find(({ value }) => value === "Red")?.count ?? 0).toBe(
      ids.length,
    );
    return ids;
  }

  const uuid = new UUID("50000000-0000-4000-8000-000000000000");
  const big = Long.fromString("9007199254740993");
  const collation = { locale: "en", strength: 2 };
  const red = (_id: unknown) => ({ _id, name: "Red" });

  it.each<[string, Case, number[]]>([
    [
      "keys of any type",
      { references: [uuid, big, 2 ** 53, "7", 7], teams: [uuid, big, 7].map(red) },
      [1, 2, 5],
    ],
    [
      "a key that is a date or a document",
      { references: [new Date(5), { a: 1 }, 5], teams: [new Date(5), { a: 1 }].map(red) },
      [1, 2],
    ],
    [
      "the first of two documents with one key",
      {
        references: ["a", "b"],
        foreignField: "code",
        teams: [
          { code: "a", name: "Blue" },
          { code: "a", name: "Red" },
          { code: "b", name: "Red" },
        ],
      },
      [2],
    ],
    [
      "no document for a missing reference",
      {
        references: [undefined, null, "a"],
        foreignField: "code",
        teams: [{ name: "Red" }, { code: "a", name: "Red" }],
      },
      [3],
    ],
    ["a default of a document that exists", { references: [1, 2], teams: [{ _id: 1 }] }, [1]],
    [
      "a default where a required document is gone",
      { references: [1, 2], teams: [{ _id: 1, name: "Blue" }], nullable: false },
      [2],
    ],
    [
      "by the list's own collation",
      { references: ["a", "A"], teams: [red("a")], options: { users: { collation } } },
      [1, 2],
    ],
    [
      "not by the related collection's",
      {
        references: [1, 2],
        teams: [red(1), { _id: 2, name: "RED" }],
        options: { teams: { collation } },
      },
      [1],
    ],
    [
      "by lookups where too many documents match",
      { references: [0, 10_050, -1], teams: Array.from({ length: 10_100 }, (_, id) => red(id)) },
      [1, 2],
    ],
  ])("finds %s", async (_, given, ids) => {
    expect(await findRed(given)).toEqual(ids);
  });

  it("takes an array of one reference for that, and reports a longer one", async () => {
    const teams = [red(1), { _id: 2, name: "Blue" }];
    expect(await findRed({ references: [[1], [2], []], teams })).toEqual([1]);
    const found = findRed({ references: [[2, 1]], teams });
    await expect(found).rejects.toThrow(ListDataError);
    await expect(found).rejects.toThrow(/^"team" .* many\(\)/);
  });

  it.each([5_000, 9_000])(
    "looks up where %i matching keys are too long for a command",
    async (length) => {
      const keys = Array.from({ length }, (_, id) => `${id}`.padEnd(3_500, "x"));
      const references = [keys[0], "other", keys.at(-1)];
      expect(await findRed({ references, teams: keys.map(red) })).toEqual([1, 3]);
    },
  );
});

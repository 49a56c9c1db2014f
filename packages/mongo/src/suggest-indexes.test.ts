import { defineList, field, many, one } from "@listwise/core";
import { memorySource } from "@listwise/core/memory";
import { mongoSource, suggestIndexes } from "@listwise/mongo";
import { expect, it } from "vitest";
import * as z from "zod";

const name = field(z.string(), { sort: true });
const list = defineList({
  fields: {
    id: z.int(),
    name,
    shout: name,
    score: field(z.int().nullable(), { sort: true }),
    address: one({ name }),
    team: one({ name }),
    clubs: many({ name }),
  },
  key: "id",
});
const source = mongoSource(list, "users", {
  paths: { id: "_id", name: "fullName", shout: { $toUpper: "$fullName" } },
  relations: {
    team: { from: "teams", localField: "teamCode", foreignField: "code" },
    clubs: {
      through: { from: "members", localField: "_id", foreignField: "userId" },
      from: "clubs",
      localField: "clubId",
      foreignField: "_id",
    },
  },
});

it("gives the indexes for sorts by stored paths, and for both ends of a reference other than _id", () => {
  const sorts = [
    ["-name", "-score"],
    ["name", "-score"],
    ["name", "score"],
  ] as const;
  expect(
    suggestIndexes(source, { sorts })
      .map((it) => JSON.stringify(it))
      .join("\n"),
  ).toMatchInlineSnapshot(`
    "{"collection":"users","key":{"fullName":1,"_id":1},"serves":["sort=name"]}
    {"collection":"users","key":{"score":1,"_id":1},"serves":["sort=score"]}
    {"collection":"users","key":{"address.name":1,"_id":1},"serves":["sort=address.name"]}
    {"collection":"users","key":{"fullName":1,"score":1,"_id":1},"serves":["sort=-name,-score"]}
    {"collection":"users","key":{"fullName":1,"score":-1,"_id":-1},"serves":["sort=name,-score"]}
    {"collection":"teams","key":{"code":1},"serves":["team"]}
    {"collection":"users","key":{"teamCode":1},"serves":["team"]}
    {"collection":"members","key":{"userId":1},"serves":["clubs"]}
    {"collection":"members","key":{"clubId":1},"serves":["clubs"]}"
  `);
});

it("puts the scope ahead of each sort, and of no lookup", () => {
  expect(
    suggestIndexes(source, { scope: ["orgId"] }).map(({ key }) => `${Object.keys(key)}`),
  ).toEqual([
    "orgId,_id",
    "orgId,fullName,_id",
    "orgId,score,_id",
    "orgId,address.name,_id",
    "code",
    "teamCode",
    "userId",
    "clubId",
  ]);
});

it("gives one index that holds all facets, and one more for each foreign key among them", () => {
  const facet = field(z.string(), { facet: true });
  const fields = {
    id: z.int(),
    role: facet,
    team: one({ name: facet }),
    tags: field(z.array(z.string()), { facet: true }),
  };
  const keysWith = (role: string | object) =>
    suggestIndexes(
      mongoSource(defineList({ fields, key: "id" }), "users", {
        paths: { id: "_id", role },
        relations: { team: { from: "teams", localField: "teamId", foreignField: "_id" } },
      }),
    ).map(({ key, serves }) => `${Object.keys(key)} for ${serves.join(" & ")}`);
  expect(keysWith("kind")).toEqual([
    "kind,teamId for facets=role,team.name",
    "teamId,kind for team & facets=role,team.name",
  ]);
  expect(keysWith({ $toUpper: "$kind" })).toEqual(["teamId for team"]);
});

it("refuses what is wrong", () => {
  // @ts-expect-error: not sortable
  expect(() => suggestIndexes(source, { sorts: [["clubs.name"]] })).toThrow("Wrong sorts.");
  // @ts-expect-error: another backend
  expect(() => suggestIndexes(memorySource(list))).toThrow("takes a mongoSource");
});

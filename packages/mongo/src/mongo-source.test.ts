import { defineList, field, ListContractError, listQuery, many, one } from "@listwise/core";
import { mongoSource } from "@listwise/mongo";
import { describe, expect, it } from "vitest";
import * as z from "zod";

const list = defineList({
  fields: {
    id: z.int(),
    score: field(z.number().nullable(), { sort: true }),
    team: one({ name: z.string() }),
  },
  key: "id",
});
const embedded = mongoSource(list, "users", { paths: { id: "_id" } });
const reference = { from: "teams", localField: "teamId", foreignField: "_id" };

it("needs a pipeline only for a lookup, or for nulls at MongoDB's other end", () => {
  expect(listQuery(embedded, { sort: ["-score"] }).compile().needsPipeline).toBe(false);
  expect(listQuery(embedded, { sort: ["score"] }).compile().needsPipeline).toBe(true);
  const referenced = mongoSource(list, "users", { relations: { team: reference } });
  expect(listQuery(referenced).compile().needsPipeline).toBe(true);
});

it("looks up after the limit unless the filter needs it", () => {
  const source = mongoSource(list, "users", { relations: { team: reference } });
  const stages = (filter: object) =>
    listQuery(source, { filter }).compile().pipeline.flatMap(Object.keys).join(" ");
  expect(stages({ id: 1 })).toBe("$match $sort $skip $limit $lookup $set $project");
  expect(stages({ id: 1, team: { name: "a" } })).toBe(
    "$match $sort $lookup $set $match $skip $limit $project",
  );
});

it("projects, and looks up, only what is selected", () => {
  const query = listQuery(mongoSource(list, "users", { relations: { team: reference } }));
  const { needsPipeline, projection } = query.select("score").compile();
  expect({ needsPipeline, projection }).toEqual({
    needsPipeline: false,
    projection: { _id: 0, score: 1 },
  });
});

it("refuses undefined anywhere in a scope", () => {
  const query = listQuery(embedded);
  expect(() => query.where({ $or: [{ orgId: undefined }] }).compile()).toThrow("scope.$or.0.orgId");
  // @ts-expect-error: a scope is required
  expect(() => query.where(undefined).compile()).toThrow("undefined at scope");
});

it("refuses a scope that the driver would send as an empty one", () => {
  const compile = (scope: object) => () => listQuery(embedded).where(scope).compile();
  expect(compile({ orgId: () => 1 })).toThrow("a function at scope.orgId");
  expect(compile(Promise.resolve({ orgId: 1 }))).toThrow("[object Promise], not a plain object");
  expect(compile(new Map([["orgId", 1]]))).toThrow("[object Map]");
});

it("holds a custom filter to the same", () => {
  const custom = list.extend({ fields: { mine: field(z.boolean(), { hidden: true }) } });
  const source = mongoSource(custom, "users", {
    filters: { mine: (value) => ({ owner: value ? undefined : 1 }) },
  });
  const query = listQuery(source, { filter: { mine: true } });
  expect(query.compile).toThrow('The filter of "mine" gave undefined at filter.owner.');
});

it("looks up a many, and computes a field, only where the request needs it", () => {
  const posts = many({ title: z.string() });
  const withPosts = (fields: object) =>
    mongoSource(
      defineList({ fields: { id: z.int(), posts, size: z.int(), ...fields }, key: "id" }),
      "users",
      {
        paths: { size: { $strLenCP: "$name" } },
        relations: { posts: { from: "posts", localField: "_id", foreignField: "userId" } },
      },
    );
  const shown = listQuery(withPosts({})).compile();
  expect(shown.pipeline.flatMap(Object.keys).join(" ")).toBe(
    "$sort $skip $limit $set $lookup $project",
  );
  const hidden = withPosts({
    posts: many(posts.fields, { hidden: true }),
    size: field(z.int(), { hidden: true }),
  });
  expect(listQuery(hidden).compile().needsPipeline).toBe(false);
});

describe("a wrong binding throws when it is defined", () => {
  it("and does not compile, where types can tell", () => {
    // @ts-expect-error: no such field
    expect(() => mongoSource(list, "users", { paths: { uid: "_id" } })).toThrow(
      'Unknown key "uid"',
    );
    // @ts-expect-error: not a relation
    expect(() => mongoSource(list, "users", { relations: { id: reference } })).toThrow(
      'Unknown key "id"',
    );
    // @ts-expect-error: half a reference
    expect(() => mongoSource(list, "users", { relations: { team: { from: "teams" } } })).toThrow(
      "needs all of",
    );
  });

  it.each(["", "$id", "a..b"])("for the path %j", (id) => {
    expect(() => mongoSource(list, "users", { paths: { id } })).toThrow(ListContractError);
  });
});

import { defineList, field, ListContractError, listQuery, one } from "@listwise/core";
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

it("refuses undefined anywhere in a scope", () => {
  const query = listQuery(embedded);
  expect(() => query.where({ $or: [{ orgId: undefined }] }).compile()).toThrow("scope.$or.0.orgId");
  // @ts-expect-error: a scope is required
  expect(() => query.where(undefined).compile()).toThrow("undefined at scope");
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

import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { extractExamples } from "./extract-examples.js";

const docs = join(import.meta.dirname, "..");

const preamble = `import { defineList, field, listQuery, many } from "@listwise/core";
import { drizzleSource, suggestIndexes } from "@listwise/drizzle";
import { mongoSource } from "@listwise/mongo";
import { useListQuery } from "@listwise/react";
import * as z from "zod";
import { trpc } from "./client.js";
import { userList } from "./contract.js";
import { companies, users } from "./schema.js";
const source = drizzleSource(userList, users, { relations: { company: companies } });
const teamList = defineList({ fields: { id: z.int(), users: many({ id: z.int() }) }, key: "id" });
const grouped = drizzleSource(defineList({ fields: { id: field(z.int(), { group: true }) }, key: "id" }), users);
const list = useListQuery(trpc.users, userList);
const fields = { id: z.int(), a: field(z.int(), { sort: true, facet: true }), b: field(z.int(), { facet: true }) };`;

const sortKeys = ['"email"', '"-email"', '"company.name"'];

/** A mistake, and what the compiler must say of it. */
const mistakes: [code: string, parts: string[]][] = [
  [
    "drizzleSource(userList, users, { relations: { compny: companies } })",
    ["The binding names 'compny', but", "The relation 'company' needs a table"],
  ],
  [
    'mongoSource(userList, "users", { paths: { id: "_id", mail: "a", state: "b" } })',
    ["The binding names 'mail', but", "The binding names 'state', but"],
  ],
  [
    "listQuery(source).project(z.object({ a: z.string(), b: z.string() }))",
    ["The list does not return 'a'.", "The list does not return 'b'."],
  ],
  ['listQuery(source, { sort: ["nope"] })', sortKeys],
  ['suggestIndexes(source, { sorts: [["nope"]] })', sortKeys],
  ['list.setSort(["nope"])', sortKeys],
  ['list.toggleSort("nope")', ['"email"', '"company.name"']],
  ['list.setFilter("nope", undefined)', ['"status"', '"company.name"']],
  [
    'listQuery(drizzleSource(teamList, companies, { relations: { users } })).whereRelated("nope", undefined)',
    ['"users"'],
  ],
  ['listQuery(source, { groups: ["nope"] })', ["nope cannot be grouped."]],
  ['listQuery(grouped, { groups: [{ path: "id", every: "day" }] })', ["id has no buckets of day."]],
  ['listQuery(grouped, { groups: [{ path: "id", stats: ["id"] }] })', ["id has no stats."]],
  ['listQuery(source).select("nope")', ['"status"', '"company.name"']],
  ['listQuery(source).pluck("nope")', ['"status"', '"company.name"']],
  ['defineList({ fields, key: "id", defaultSort: ["nope"] })', ['"-a" | "a"']],
  [
    'teamList.extend({ fields: { last: field(z.int(), { aggregate: { max: "users.id" } }) } })',
    ["The aggregate 'last' is null without rows, so its schema needs .nullable()."],
  ],
  [
    'defineList({ fields: { ...fields, n: field(z.int(), { aggregate: { count: "nope" } }) }, key: "id" })',
    ["The aggregate 'n' names 'nope', which is not declared beside it."],
  ],
  ['defineList({ fields, key: "nope" })', ['"a" | "b" | "id"']],
  ['defineList({ fields, key: "id" }).extend({ defaultSort: ["nope"] })', ['"-a" | "a"']],
  ['defineList({ fields, key: "id" }).toSearchParams({ facets: ["nope"] })', ['"a" | "b"']],
];

let errors: string[];

beforeAll(() => {
  const pages = ["../README.md", "guide/getting-started.md"].map((page) => join(docs, page));
  const { folder } = extractExamples(pages, "compiler-messages");
  writeFileSync(
    join(folder, "mistakes.ts"),
    [...mistakes.map(([code]) => `() => ${code};`), preamble].join("\n"),
  );
  const compilerOptions = { noEmit: true, types: ["node"] };
  const config = {
    extends: "../../../tsconfig.base.json",
    compilerOptions,
    files: ["mistakes.ts"],
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
  const tsc = join(docs, "../node_modules/typescript/bin/tsc");
  const { stdout } = spawnSync(process.execPath, [tsc], { cwd: folder, encoding: "utf8" });
  errors = stdout.split(/^(?=mistakes\.ts)/m);
});

it.each(mistakes.map(([code, parts], index) => [code, parts, index + 1] as const))(
  "explains %s with a sentence, or the choices",
  (_, parts, line) => {
    const error = errors.find((text) => text.startsWith(`mistakes.ts(${line},`)) ?? "";
    const expected = error.slice(error.indexOf("is not assignable to"));
    for (const part of parts) expect(expected).toContain(part);
    expect(expected).not.toMatch(/(Problems|Strangers|Key|Path|PathWith|KeyName)</);
  },
);

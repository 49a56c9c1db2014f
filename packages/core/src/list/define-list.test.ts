import { describe, expect, it, onTestFinished, vi } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import * as z3 from "zod/v3";
import { ListContractError } from "../contract/contract-error.js";
import { field } from "../contract/field.js";
import { many, one } from "../contract/relations.js";
import { decimal, objectId } from "../contract/string-formats.js";
import { memorySource } from "../memory/memory-source.js";
import { userList } from "../users.fixture.js";
import { defineList } from "./define-list.js";

const describeField = (schema: z.core.$ZodType) =>
  defineList({ fields: { id: z.int(), value: schema }, key: "id" }).fields[1];

describe("a field's type", () => {
  it.each([
    ["string", z.email()],
    ["string", z.string().brand("Name")],
    ["string", mini.string()],
    ["enum", z.enum(["a"])],
    ["enum", z.literal(["a", "b"])],
    ["int", z.int32()],
    ["int", z.number().int().positive()],
    ["number", z.float64()],
    ["bigint", z.int64()],
    ["decimal", decimal().describe("Price")],
    ["boolean", z.boolean().default(false)],
    ["timestamp", z.coerce.date()],
    ["day", z.iso.date()],
    ["uuid", z.uuidv4()],
    ["uuid", z.string().uuid()],
    ["objectId", objectId().readonly()],
    ["string", z.array(z.string())],
    ["other", z.array(z.array(z.string()))],
    ["other", z.literal([1, 2])],
  ])("is %s, case %#", (type, schema) => {
    expect(describeField(schema)).toMatchObject({ type, nullable: false });
    expect(describeField(z.nullable(schema))).toMatchObject({ type, nullable: true });
  });

  it("is nullable when optional", () => {
    expect(describeField(z.int().optional())).toMatchObject({ type: "int", nullable: true });
  });
});

it("describes its fields as plain data", () => {
  expect(JSON.parse(JSON.stringify(userList.fields))).toStrictEqual(userList.fields);
  expect(userList.fields).toContainEqual({
    path: "status",
    type: "enum",
    nullable: false,
    values: ["active", "blocked"],
    operators: ["eq", "in"],
    array: false,
    within: null,
    sortable: false,
    searchable: false,
    facet: false,
    required: false,
    hidden: false,
  });
  expect(userList.fields.map((it) => it.path)).toContain("company.name");
});

it("offers its input as a Zod schema", () => {
  expect(z.object({ list: userList.input }).parse({ list: { page: 2 } }).list.page).toBe(2);
  expect(userList.input.parse(undefined).limit).toBe(20);
  expect(userList.input.safeParse({ limit: 0 }).error?.issues).toMatchObject([
    { path: ["limit"], params: { code: "invalid_paging" } },
  ]);
});

it("lowers the default page size to a smaller maximum", () => {
  const list = defineList({ fields: { id: z.int() }, key: "id", limit: { max: 5 } });
  expect(list.parse({}).limit).toBe(5);
});

it("extends into another list, and stays as it was", () => {
  const base = defineList({ fields: { id: z.int(), a: z.int() }, key: "id", limit: { max: 5 } });
  const more = base.extend({
    fields: { a: field(z.string(), { sort: true }), b: z.int() },
    defaultSort: ["-a"],
    limit: { default: 2 },
    pagination: "cursor",
  });
  expect(more.fields.map(({ path, type }) => `${path} ${type}`)).toEqual([
    "id int",
    "a string",
    "b int",
  ]);
  expect(more.parse({})).toStrictEqual({ filter: {}, sort: ["-a"], limit: 2 });
  expect(() => more.parse({ limit: 6 })).toThrow("at most 5");
  expect(base.parse({})).toStrictEqual({ filter: {}, sort: [], limit: 5, page: 1 });
});

it("leaves the check of its fields to the source in production", () => {
  vi.stubEnv("NODE_ENV", "production");
  onTestFinished(() => void vi.unstubAllEnvs());
  const secret = field(z.string(), { hidden: true, facet: true });
  const list = defineList({ fields: { id: z.int(), secret }, key: "id" });
  expect(() => memorySource(list)).toThrow('"secret" is hidden, but as a facet');
});

describe("a wrong contract throws when it is defined", () => {
  const id = z.int();
  it.each([
    [
      { fields: { id, n: field(id, { filter: ["contains"] as never }) } },
      /"contains" does not fit "n"/,
    ],
    [
      { fields: { id, n: field(id, { filter: ["isNull"] as never }) } },
      /"isNull" does not fit.*non-null/,
    ],
    [{ fields: { id, n: field(z.object({}), { sort: true as never }) } }, /"n" cannot be sorted/],
    [{ fields: { id, n: field(id, { sotr: true } as never) } }, /Unknown key "sotr"/],
    [{ fields: { id, n: z.string().transform(Number) } }, /"n" has a transform/],
    [{ fields: { id, r: one({ OR: id }) } }, /"r.OR" is a word of the filter language/],
    [
      { fields: { id, n: field(z.array(id), { filter: ["eq"] as never }) } },
      /"eq" does not fit "n" \(non-null array/,
    ],
    [{ fields: { id, n: field(z.number(), { search: true }) } }, /"n" cannot be searched/],
    [
      { fields: { id, n: field(z.array(id), { search: true as never }) } },
      /"n" cannot be searched/,
    ],
    [{ fields: { id, n: field(z.date(), { facet: true as never }) } }, /"n" cannot be a facet/],
    [
      { fields: { id, r: many({ n: field(id, { facet: true }) }, { hidden: true }) } },
      /"r.n" is hidden/,
    ],
    [
      { fields: { id, n: field(id, { filter: ["ne"], required: true }) } },
      /no operator that narrows/,
    ],
    [{ fields: { id, r: many({ id }, { nullable: true } as never) } }, /Unknown key "nullable"/],
    [
      { fields: { id, n: field(id, { sort: true, hidden: true }) }, pagination: "cursor" },
      /"n" is hidden, but a cursor/,
    ],
    [
      { fields: { id: field(id, { hidden: true }) }, pagination: "cursor" },
      /"id" is hidden, but a cursor/,
    ],
    [{ total: {} }, /total must be/],
    [{ total: { upTo: 0 } }, /total.upTo must be/],
    [{ fields: { id: z.int(), posts: many({ n: z.int() }, { limit: 0 }) } }, /whole number from 1/],
    [
      // @ts-expect-error: not a scalar
      { fields: { id: z.int(), posts: many({ tags: z.array(z.int()) }, { sort: ["-tags"] }) } },
      /"posts" cannot be sorted by "tags"/,
    ],
    [{ aliases: { min: "id__gte" } }, /which the list does not allow/],
    [{ aliases: { page: "id" } }, /already has a meaning/],
    [{ aliases: { min__id: "id" } }, /"min__id" cannot contain "__"/],
    [{ fields: { id, r: one({}) } }, /at least one field/],
    [{ fields: { id, a__b: id } }, /cannot be written in a URL/],
    [{ fields: { id, n: "string" } }, /"n" must be a Zod 4 schema/],
    ...[
      z3.string(),
      z.array(z3.string() as never),
      z.nullable(z3.string() as never),
      undefined,
    ].map((schema): [object, RegExp] => [
      { fields: { id, n: field(schema as never, { filter: true }) } },
      /"n" must be a Zod 4 schema/,
    ]),
    [{ fields: { id: id.nullable() } }, /key "id" must be/],
    [{ key: "uid" }, /key "uid" must be/],
    [{ key: [] }, /at least one field/],
    [{ defaultSort: ["-id"] }, /Wrong defaultSort. Cannot sort by "id"/],
    [{ limit: { default: 50, max: 10 } }, /exceeds limit.max/],
    [{ limits: { depth: 0 } }, /limits.depth must be a whole number/],
    [{ timeZone: "Mars/Olympus" }, /not a time zone/],
    [{ pagination: "pages" }, /pagination must be/],
    [{ defaultSorts: [] }, /Unknown key "defaultSorts"/],
  ])("case %#", (options, message) => {
    const define = () => defineList({ fields: { id }, key: "id", ...options } as never);
    expect(define).toThrow(ListContractError);
    expect(define).toThrow(message);
  });
});

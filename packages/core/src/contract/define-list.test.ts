import { describe, expect, it } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import { decimal, defineList, field, ListContractError, objectId, one } from "../index.js";
import { userList } from "../users.fixture.js";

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
    ["other", z.array(z.string())],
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
    sortable: false,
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
    [{ fields: { id, r: one({}) } }, /at least one field/],
    [{ fields: { id, a__b: id } }, /cannot be written in a URL/],
    [{ fields: { id, n: "string" } }, /"n" must be a Zod 4 schema/],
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

import { decimal, defineList, field, objectId } from "@listwise/core";
import { openApiOperation } from "@listwise/http";
import { Ajv2020 } from "ajv/dist/2020.js";
import formats from "ajv-formats";
import { expect, it } from "vitest";
import * as z from "zod";

const open = { filter: true, sort: true } as const;
const list = defineList({
  fields: {
    id: field(z.int(), open),
    email: field(z.email(), { ...open, search: true }),
    code: field(
      z
        .string()
        .min(2)
        .max(4)
        .regex(/^[A-Z]*$/)
        .nullable(),
      open,
    ),
    age: field(z.int().min(1).max(99), { ...open, facet: true, stats: true, group: true }),
    vip: field(z.boolean(), { facet: true, group: true }),
    at: field(z.date(), { ...open, group: true }),
    due: field(z.iso.date(), open),
    share: field(z.number().positive(), open),
    price: field(decimal(), { ...open, group: true }),
    views: field(z.bigint(), open),
    token: field(z.uuid(), open),
    owner: field(objectId(), open),
    tags: field(z.array(z.string().max(3)).max(1), { filter: true }),
  },
  key: "id",
  limits: { textLength: 50, offset: 1_000, values: 3 },
});
const { parameters } = openApiOperation(list, { name: "Thing" }).operation;
const ajv = formats.default(new Ajv2020({ strict: false, logger: false }));

function isAccepted(name: string, value: unknown): boolean {
  try {
    list.parseSearchParams(new URLSearchParams({ [name]: String(value) }));
    return true;
  } catch {
    return false;
  }
}

const long = "a".repeat(50);
const uuid = "0b2f6f0e-3c1d-4a55-9d0a-6f1e2c3b4a5d";

it.each<[name: string, valid: unknown[], invalid: unknown[]]>([
  ["email", ["a@b.co"], ["acme", "a@b.c", `${long}@b.co`]],
  ["email__in", [["a@b.co"]], [["a@b.co", "acme"]]],
  ["email__icontains", ["@acme", long], [`${long}a`, "a\0"]],
  ["email__gte", ["m"], [`${long}a`]],
  ["code__ne", ["AB", "ABCD"], ["A", "ABCDE", "ab"]],
  ["age", [1, 99], [0, 100, 1.5]],
  ["age__nin", [[1, 2, 3]], [[0], [1, 2, 3, 4]]],
  ["age__lt", [0, 2 ** 53 - 1], [2 ** 53, -(2 ** 53)]],
  ["id", [-(2 ** 53) + 1], [2 ** 53]],
  ["share", [0.5], [0]],
  ["price__gte", ["-1.50", "9".repeat(34), `0.${"9".repeat(34)}`], ["a", "1.", "9".repeat(35)]],
  ["price", ["1.5", `9.${"9".repeat(33)}`], ["1e3", `9.${"9".repeat(34)}`]],
  ["views", ["-12", "9".repeat(18)], ["a", "1.5", "9".repeat(20)]],
  ["token", [uuid], [uuid.replace("-4", "-0"), "a"]],
  ["owner", ["aB".repeat(12)], ["a".repeat(23), "g".repeat(24)]],
  ["tags__hasAny", [["a", "abc"]], [["abcd"]]],
  ["search", [long], [`${long}a`, "a\0"]],
  ["page", [1, 51], [0, 52]],
  ["sort", [["id", "-age"]], [["id", "id"]]],
  [
    "groups",
    [
      ["vip"],
      ["at:every=month:split=vip:stats=age"],
      ["vip:stats=age:sort=-age.sum:limit=100"],
      ["age:every=10"],
      ["price:every=0.05"],
    ],
    [
      ["id"],
      ["vip:every=day"],
      ["at:limit=1"],
      ["vip:split=at"],
      ["age:every=0.5"],
      ["price:every=0"],
      ["age:every=5:sort=count"],
      ["vip:limit=101"],
    ],
  ],
  ["due__gte", ["this-month", "last-quarter"], ["this-day"]],
  [
    "facets",
    [["age"], ["age:limit=5:search=7"], ["age:limit=99"], ["vip:limit=100"]],
    [
      ["age", "age", "age", "age"],
      ["age:limit=0"],
      ["age:top=1"],
      ["age:limit=101"],
      ["vip:search=a"],
    ],
  ],
  ["stats", [["age"]], [["id"]]],
  ["code__inNull", [true, false], ["a"]],
  [
    "at__gte",
    ["2026-03-01T10:00:00Z", "today-29d", "now+15min"],
    ["today-1h", "now-1000y", "now-1"],
  ],
  ["due__in", [["2026-03-01", "today+1w"]], [["now"]]],
])("states what the validator enforces of %s", (name, valid, invalid) => {
  const { schema = {} } = parameters.find((parameter) => parameter.name === name) ?? {};
  for (const value of [...valid, ...invalid]) {
    const expected = valid.includes(value);
    expect({
      value,
      stated: ajv.validate(schema, value),
      enforced: isAccepted(name, value),
    }).toEqual({ value, stated: expected, enforced: expected });
  }
});

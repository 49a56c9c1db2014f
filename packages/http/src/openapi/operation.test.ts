import { defineList, field, looseList, objectId } from "@listwise/core";
import { type OpenApiOperation, openApiOperation } from "@listwise/http";
import { Validator } from "@seriousme/openapi-schema-validator";
import { Ajv2020 } from "ajv/dist/2020.js";
import formats from "ajv-formats";
import { expect, it } from "vitest";
import * as z from "zod";
import { serve, userList } from "../users.fixture.js";

const users = openApiOperation(userList, { name: "User" });
const named = (name: string, { operation }: OpenApiOperation = users) =>
  operation.parameters.find((parameter) => parameter.name === name);

function documentOf(...lists: OpenApiOperation[]) {
  return {
    openapi: "3.1.0",
    info: { title: "Lists", version: "1" },
    paths: Object.fromEntries(
      lists.map(({ operation }, index) => [`/${index}`, { get: operation }]),
    ),
    components: { schemas: Object.assign({}, ...lists.map(({ schemas }) => schemas)) },
  };
}

const address = z.object({ city: z.string() }).meta({ id: "Address" });
const noteList = defineList({
  fields: {
    id: objectId(),
    org: field(z.uuid(), { filter: ["eq", "ne"], required: true }),
    due: field(z.iso.date().optional(), { filter: true, required: true }),
    body: z.json(),
    address,
  },
  key: "id",
  pagination: "cursor",
});
const notes = openApiOperation(noteList, { name: "Note" });

it("makes a document that a validator accepts, and which it would not accept broken", async () => {
  const loose = openApiOperation(looseList(), { name: "Thing" });
  const validate = (document: object) => new Validator().validate({ ...document });
  const document = documentOf(users, notes, loose);
  expect(await validate(document)).toEqual({ valid: true });
  expect(Object.keys(document.components.schemas).sort()).toEqual([
    "Address",
    "ListIssue",
    "ListProblem",
    "Note",
    "NotePage",
    "NotePart0",
    "Thing",
    "ThingPage",
    "User",
    "UserPage",
  ]);
  expect(await validate({ ...document, components: {} })).toMatchObject({ valid: false });

  // The validator does not look inside schemas.
  const parameters = [users, notes, loose].flatMap(({ operation }) => operation.parameters);
  const schemas = [
    ...Object.values(document.components.schemas),
    ...parameters.map(({ schema }) => schema),
  ];
  for (const schema of schemas) expect(new Ajv2020().validateSchema(schema as object)).toBe(true);
});

it("has one parameter for each allowed field and operator, by its name in the URL", () => {
  const names = users.operation.parameters.map(({ name }) => name);
  expect(names.filter((name) => !name.startsWith("name__"))).toEqual([
    ...[
      "search",
      "sort",
      "limit",
      "page",
      "offset",
      "id",
      "id__in",
      "min_id",
      "name",
      "status",
      "status__in",
    ],
    ...[
      "views__gte",
      "size__eq",
      "joined__gte",
      "joined__lte",
      "tags__hasAny",
      "company__isNull",
      "company.name",
    ],
    ...["posts.stars__gte", "filter", "facets", "timeZone"],
  ]);
  expect(names.filter((name) => name.startsWith("name__"))).toHaveLength(17);
  expect(notes.operation.parameters.slice(0, 3).map(({ name }) => name)).toEqual([
    "limit",
    "cursor",
    "id",
  ]);
});

it("types and describes each", () => {
  expect(named("status__in")).toMatchObject({
    style: "form",
    explode: false,
    schema: { type: "array", items: { type: "string", enum: ["active", "blocked"] } },
  });
  expect(named("sort")?.schema.items).toEqual({
    type: "string",
    enum: ["id", "-id", "name", "-name", "joined", "newest"],
  });
  expect(named("limit")?.schema).toEqual({ type: "integer", minimum: 1, maximum: 10, default: 2 });
  expect(named("name__icontains")?.description).toBe(
    "`name` contains this, ignoring case. The full name.",
  );
  expect(named("joined__gte")?.description).toContain("When they signed up. A day");
  expect(["org", "org__ne", "due"].map((name) => named(name, notes)?.required)).toEqual([
    true,
    undefined,
    undefined,
  ]);
  expect(users.schemas.User?.properties).toMatchObject({
    name: { anyOf: [{ type: "string", description: "The full name" }, { type: "null" }] },
    views: { type: "string", format: "int64" },
    createdAt: { type: "string", format: "date-time", description: "When they signed up." },
  });
});

it("promises only parameters that the handler takes, and the answers that it gives", async () => {
  const ajv = formats
    .default(new Ajv2020({ strict: false, logger: false }))
    .addFormat("int64", /^-?\d+$/);
  ajv.addSchema(documentOf(users), "api");
  const fits = (name: string, body: unknown) =>
    ajv.validate(`api#/components/schemas/${name}`, body);
  const examples = ["active", "id", "status", 1, true, "2026-03-01T10:00:00Z"];
  const special: Record<string, string> = { filter: "{}", timeZone: "UTC", views__gte: "1" };
  for (const { name, schema } of users.operation.parameters) {
    const value = special[name] ?? examples.find((it) => ajv.validate(schema.items ?? schema, it));
    const response = await serve()(`?${name}=${value}`);
    expect([name, response.status, fits("UserPage", await response.json())]).toEqual([
      name,
      200,
      true,
    ]);
  }
  const problem = await (await serve()("?id=x&nope=1")).json();
  expect([fits("ListProblem", problem), fits("UserPage", problem)]).toEqual([true, false]);
});

it("describes a projected item in place of the contract's", async () => {
  const item = z.object({ id: z.int() });
  expect(openApiOperation(userList, { name: "Card", item }).schemas.Card).toEqual({
    type: "object",
    properties: { id: { type: "integer" } },
    required: ["id"],
  });
  const same = openApiOperation(userList, { name: "Address", item: address });
  expect(same.schemas.Address).toMatchObject({ type: "object" });
  expect(await new Validator().validate(documentOf(same))).toEqual({ valid: true });
  expect(() => openApiOperation(userList, { name: "A user" })).toThrow("cannot name a schema");
});

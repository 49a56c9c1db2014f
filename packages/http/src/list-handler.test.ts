import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { field, ListNotFoundError, ListTimeoutError, listQuery, looseList } from "@listwise/core";
import { memorySource } from "@listwise/core/memory";
import { listHandler, problemResponse } from "@listwise/http";
import { type Context, Hono } from "hono";
import { describe, expect, expectTypeOf, it, onTestFinished, vi } from "vitest";
import * as z from "zod";
import { serve, userList, users } from "./users.fixture.js";

const get = serve();
const source = memorySource(userList);
const request = (search = "", init?: RequestInit) =>
  new Request(`http://localhost/users${search}`, init);

it("answers with the page as JSON, with every digit of its bigints and dates", async () => {
  const response = await get(
    "?views__gte=1152921504606846977&joined__lte=2026-03-02&facets=status",
  );
  expect([response.status, response.headers.get("content-type")]).toEqual([
    200,
    "application/json",
  ]);
  expect(await response.json()).toMatchObject({
    items: [
      {
        id: 2,
        views: "1152921504606846977",
        createdAt: "2026-03-02T10:00:00.123Z",
        balance: "19.90",
      },
    ],
    total: 1,
    facets: { status: [{ value: "blocked", count: 1 }] },
  });
});

it("answers HEAD without a body, and refuses other methods", async () => {
  const head = await get("?page=2", { method: "HEAD" });
  expect([head.status, head.body, head.headers.has("link")]).toEqual([200, null, true]);
  const post = await get("", { method: "POST" });
  expect([post.status, post.headers.get("allow")]).toEqual([405, "GET, HEAD"]);
});

it("takes the query string of a long request from the body of a POST", async () => {
  const init = { method: "POST", headers: { "X-HTTP-Method-Override": "GET" } };
  const response = await get("?sort=-id", { ...init, body: "id__in=1,2,3" });
  expect(await response.json()).toMatchObject({ items: [{ id: 3 }, { id: 2 }], total: 3 });
  expect((await get("", { ...init, body: `search=${"a".repeat(1e6)}` })).status).toBe(422);
});

it.each(["?status%3Dblocked", "?status%253Dblocked", "?utm_source%3Dx%26status%3Dblocked"])(
  "refuses %s, which is escaped twice",
  async (search) => {
    const response = await get(search);
    expect([response.status, (await response.json()).detail]).toEqual([
      422,
      expect.stringContaining("is escaped twice"),
    ]);
  },
);

describe("bad input", () => {
  const codesOf = async (response: Response) => {
    const { issues } = await response.json();
    return Object.entries<{ code: string }[]>(issues).map(
      ([name, found]) => `${name}: ${found.map(({ code }) => code)}`,
    );
  };

  it("is a 422 problem with every issue", async () => {
    const response = await get("?min_id=x&size=99");
    expect([response.status, response.headers.get("content-type")]).toEqual([
      422,
      "application/problem+json",
    ]);
    const message = '"id" expects a whole number, such as 12, not "x".';
    expect(await response.json()).toEqual({
      type: "about:blank",
      title: "Unprocessable Content",
      status: 422,
      detail: expect.stringContaining(message),
      issues: {
        min_id: [{ code: "invalid_value", path: ["filter", "id", "gte"], message, input: "x" }],
        size: [expect.objectContaining({ code: "limit_too_large" })],
      },
    });
  });

  it.each([
    ["id__GTE=x&id=y", ["id__GTE: invalid_value", "id: invalid_value"]],
    ["id__in[]=x&id__in=1,y,z", ["id__in[]: invalid_value", "id__in: invalid_value,invalid_value"]],
    ["status=active&status=gone", ["status: invalid_value"]],
    ["sort=id&order_by[]=nmae", ["order_by[]: unknown_field"]],
    ["foo__gte=1&foo__lte=2", ["foo__gte: unknown_field", "foo__lte: unknown_field"]],
    [
      "joined__gt=2026-03-01&joined__lte=3/4",
      ["joined__gt: operator_not_allowed", "joined__lte: invalid_value"],
    ],
    ["balance__gt=1", ["balance__gt: operator_not_allowed"]],
    [
      "posts.stars__gte=many&company.name__like=a",
      ["company.name__like: operator_not_allowed", "posts.stars__gte: invalid_value"],
    ],
    ["size__eq=maybe", ["size__eq: invalid_value"]],
    ["id[$gte]=1&id__$gte=1", ["id[$gte]: raw_operator", "id__$gte: raw_operator"]],
    ["id__gte=1&min_id=2", ["min_id: invalid_value"]],
    ['filter={"id":{"in":["x"]},"nope":1}&id__gte=1', ["filter: unknown_field,invalid_value"]],
    ["filter=[&name=%FF", ["name: invalid_value", "filter: invalid_value"]],
    ["filter=%FF&id=1", ["filter: invalid_value"]],
    ["page=1&offset=2&cursor=a", ["cursor: invalid_paging", "offset: invalid_paging"]],
    ["__proto__=1&utm_source=x", ["__proto__: unknown_field", "utm_source: unknown_field"]],
    [`${"x".repeat(80)}=1`, [`${"x".repeat(80)}: unknown_field`]],
  ])("is reported under the names in ?%s", async (search, expected) => {
    expect(await codesOf(await get(`?${search}`))).toEqual(expected);
  });

  it("names the parameter that a required field lacks", async () => {
    const strict = userList.extend({
      fields: { createdAt: field(z.date(), { filter: true, required: true, sort: true }) },
    });
    expect(await codesOf(await serve(strict)(""))).toEqual(["joined: required"]);
  });

  it("is reported alike when the resolver finds it", async () => {
    const feed = serve(userList.extend({ pagination: "cursor" }));
    const { nextCursor } = await (await feed("")).json();
    expect(await codesOf(await feed(`?cursor=${nextCursor}&sort=name`))).toEqual([
      "cursor: invalid_cursor",
    ]);
    const loose = listHandler(looseList({ limit: { max: 5 } }), ({ input }) =>
      listQuery(source, input as object).page(users),
    );
    expect(await codesOf(await loose(request("?nope__lt=1")))).toEqual(["nope__lt: unknown_field"]);
  });

  it("leaves out foreign parameters on request, but none that is aimed at the list", async () => {
    const lenient = serve(userList, { ignoreParameters: true });
    expect(await (await lenient("?utm_source=%FF&$x=1&select=a&min_id=5")).json()).toMatchObject({
      total: 1,
    });
    expect(await codesOf(await lenient("?fbclid=1&id__gtee=1&cursor=a"))).toEqual([
      "cursor: invalid_paging",
      "id__gtee: unknown_operator",
    ]);
    const named = serve(userList, { ignoreParameters: ["org"] });
    expect(await codesOf(await named("?org=1&org[]=2&staus=a"))).toEqual(["staus: unknown_field"]);
    expect(() => serve(userList, { ignoreParameters: ["size"] })).toThrow("the list's own");
    expect(() => serve(looseList(), { ignoreParameters: true })).toThrow("must name those");
  });
});

describe("a resolver that fails", () => {
  const secret = new Error("select password from users");
  const failing = (error: unknown, options = {}) =>
    listHandler(userList, () => Promise.reject(error), options);

  it("is logged, and tells the client nothing", async () => {
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const response = await failing(secret)(request());
    expect(await response.json()).toEqual({
      type: "about:blank",
      title: "Internal Server Error",
      status: 500,
    });
    expect([response.status, log.mock.calls]).toEqual([500, [[secret]]]);
  });

  it("is handed to onError, which may answer it or throw it on", async () => {
    const answer = (onError: (error: unknown) => unknown) =>
      failing(secret, { onError })(request());
    expect((await answer(() => "logged")).status).toBe(500);
    expect((await answer(() => new Response(null, { status: 503 }))).status).toBe(503);
    await expect(answer((error) => Promise.reject(error))).rejects.toBe(secret);
  });

  it("can report a missing row, or give a response of its own", async () => {
    const missing = await failing(new ListNotFoundError("No row has the id 7.", 7))(request());
    expect(await missing.json()).toMatchObject({ status: 404, detail: "No row has the id 7." });
    const denied = new Response(null, { status: 401 });
    expect(await failing(denied)(request())).toBe(denied);
    expect(await listHandler(userList, () => denied)(request())).toBe(denied);
  });

  it("is no error if its client has gone", async () => {
    const onError = vi.fn();
    const handler = listHandler(
      userList,
      ({ input, signal }) => listQuery(source, input).page(users, { signal }),
      { onError },
    );
    expect((await handler(request("", { signal: AbortSignal.abort() }))).status).toBe(499);
    expect(onError).not.toHaveBeenCalled();
  });
});

it("mounts in Hono with its context, and that in Node", async () => {
  const handler = listHandler(userList, ({ input }, c: Context) => {
    expectTypeOf(input.filter.views?.gte).toEqualTypeOf<bigint | undefined>();
    return listQuery(source, input)
      .where(({ status }) => status === c.req.param("status"))
      .pluck("id")
      .page(users);
  });
  const app = new Hono()
    .get("/:status/users", (c) => handler(c.req.raw, c))
    .get("/users/7", () => Promise.reject(new ListNotFoundError("No row has the id 7.", 7)))
    .onError((error, c) => problemResponse(error) ?? c.text("Failed", 500));
  // @ts-expect-error: the context is missing
  expectTypeOf(() => handler(request())).toBeFunction();

  const server = createServer(getRequestListener(app.fetch)).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const response = await fetch(`${origin}/active/users?sort=newest`);
  expect(await response.json()).toMatchObject({ items: [5, 4], total: 4 });
  expect(response.headers.get("link")).toContain(
    `<${origin}/active/users?sort=newest&page=2>; rel="next"`,
  );
  const statuses = ["/active/users?limit=0", "/users/7"].map((path) => fetch(origin + path));
  expect(
    (await Promise.all(statuses)).map(({ status, headers }) => [
      status,
      headers.get("content-type"),
    ]),
  ).toEqual([
    [422, "application/problem+json"],
    [404, "application/problem+json"],
  ]);
  expect((await fetch(`${origin}/active/users`, { method: "HEAD" })).headers.has("link")).toBe(
    true,
  );
  const fetched = await fetch(`${origin}/users/7`);
  expect(await listHandler(userList, () => fetched)(request())).toBe(fetched);
  const made = new Response(null, { status: 401 });
  expect(await listHandler(userList, () => made)(request())).toBe(made);
  expect(problemResponse(new Error("Other"))).toBeUndefined();
});

it("answers 504 when a list takes longer than its limit", async () => {
  const response = await listHandler(userList, () => Promise.reject(new ListTimeoutError(500)))(
    request(),
  );
  expect(response.status).toBe(504);
  expect(await response.json()).toMatchObject({ detail: expect.stringContaining("500 ms") });
});

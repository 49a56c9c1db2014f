import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { createTRPCClient, httpBatchLink, isTRPCClientError } from "@trpc/client";
import type { AnyTRPCRouter } from "@trpc/server";
import { createHTTPServer } from "@trpc/server/adapters/standalone";
import superjson from "superjson";
import { afterAll, describe, expect, it } from "vitest";
import { plainRouter, router, tokenOf } from "./router.fixture.js";

async function serve(served: AnyTRPCRouter) {
  const server = createHTTPServer({
    router: served,
    allowMethodOverride: true,
    createContext: ({ req }) => ({ orgId: req.headers["x-org"] }),
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  afterAll(() => void server.close());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

const [url, plainUrl] = [await serve(router), await serve(plainRouter)];
const connect = (options = {}) =>
  createTRPCClient<typeof router>({
    links: [httpBatchLink({ url, transformer: superjson, ...options })],
  });
const client = connect();
const idsOf = (page: { items: { id: number }[] }) => page.items.map(({ id }) => id);

async function failure(request: Promise<unknown>) {
  const error = await request.catch((thrown) => thrown);
  if (!isTRPCClientError<typeof router>(error)) throw new Error("The request succeeded.");
  return { message: error.message, code: error.data?.code, issues: error.data?.issues };
}

it("needs no input", async () => {
  expect(idsOf(await client.users.query())).toEqual([1, 2, 3, 4]);
});

it("filters, sorts and pages, with dates both ways", async () => {
  const page = await client.users.query({
    filter: { status: "active", createdAt: { gte: new Date("2026-03-02") } },
    sort: ["-createdAt"],
    limit: 1,
    page: 2,
  });
  expect(page).toEqual({
    items: [
      { id: 3, token: tokenOf(3), status: "active", createdAt: new Date("2026-03-03T10:00Z") },
    ],
    total: 2,
    page: 2,
    pages: 2,
    limit: 1,
    offset: 1,
    hasNext: false,
    hasPrevious: true,
  });
});

it("carries dates as ISO strings without a transformer", async () => {
  const plain = createTRPCClient<typeof plainRouter>({ links: [httpBatchLink({ url: plainUrl })] });
  const createdAt = { gte: new Date("2026-03-02"), lte: "2026-03-02T10:00:00Z" };
  const { items } = await plain.users.query({ filter: { createdAt } });
  expect(items).toMatchObject([{ id: 2, createdAt: "2026-03-02T10:00:00.000Z" }]);
});

it("takes 500 UUIDs when the link sends queries by POST", async () => {
  const tokens = Array.from({ length: 500 }, (_, index) => tokenOf(index + 3));
  const page = await connect({ methodOverride: "POST" }).users.query({
    filter: { token: { in: tokens } },
  });
  expect(idsOf(page)).toEqual([3, 4]);
});

it("keeps the builder's middleware, which runs before validation, and its meta and output", async () => {
  expect(await failure(client.mine.query({ limit: 0 }))).toMatchObject({ code: "UNAUTHORIZED" });
  expect(idsOf(await connect({ headers: { "x-org": "other" } }).mine.query())).toEqual([4]);
  expect(router.mine.meta).toEqual({ audit: true });
  expect(await client.checked.query()).toEqual(await client.users.query());
});

describe("beside the builder's own input", () => {
  it("hands the resolver both, parsed, in a form that listQuery accepts", async () => {
    expect(
      idsOf(await client.ofOrg.query({ orgId: "ACME", filter: { status: "active" } })),
    ).toEqual([3, 1]);
  });

  it("stays optional if that is", async () => {
    expect(await client.maybeOfOrg.query()).toMatchObject({ orgId: null, total: 4 });
    expect(await client.maybeOfOrg.query({ orgId: "acme" })).toMatchObject({ orgId: "acme" });
  });

  it("leaves it a key that the list has no use for", async () => {
    expect(idsOf(await client.withOwnSearch.query({ search: 1 }))).toEqual([1]);
  });

  it("still refuses a mistyped key", async () => {
    // @ts-expect-error: filters
    expect(await failure(client.ofOrg.query({ orgId: "acme", filters: {} }))).toMatchObject({
      code: "BAD_REQUEST",
      issues: [{ code: "unknown_field", path: ["filters"] }],
    });
  });

  it("still needs it, and does not lend it to other procedures", async () => {
    // @ts-expect-error: no orgId
    expect(await failure(client.ofOrg.query({}))).toMatchObject({
      code: "BAD_REQUEST",
      issues: null,
    });
    // @ts-expect-error: orgId
    expect(await failure(client.users.query({ orgId: "acme" }))).toMatchObject({
      code: "BAD_REQUEST",
    });
  });
});

describe("both a compile error and a BAD_REQUEST", () => {
  it("is a wrong field", async () => {
    const message =
      'Unknown field "staus". Did you mean "status"? Allowed: id, token, status, createdAt.';
    // @ts-expect-error: staus
    expect(await failure(client.users.query({ filter: { staus: "active" } }))).toEqual({
      code: "BAD_REQUEST",
      message,
      issues: [{ code: "unknown_field", path: ["filter", "staus"], message }],
    });
  });

  it("is a wrong operator", async () => {
    // @ts-expect-error: gt
    const request = client.users.query({ filter: { status: { gt: "active" } } });
    expect(await failure(request)).toMatchObject({
      code: "BAD_REQUEST",
      message: '"status" does not allow "gt". Allowed: eq, in.',
    });
  });

  it("is a wrong value", async () => {
    // @ts-expect-error: a bigint
    expect(await failure(client.users.query({ filter: { id: 1n } }))).toMatchObject({
      code: "BAD_REQUEST",
      issues: [{ code: "invalid_value", input: "1" }],
    });
    // @ts-expect-error: gone
    expect(await failure(client.users.query({ filter: { status: "gone" } }))).toMatchObject({
      code: "BAD_REQUEST",
      message: '"status" cannot be "gone". Allowed: active, blocked.',
    });
  });
});

it("makes a BAD_REQUEST of the resolver's ListInputError, and of no other error", async () => {
  expect(await failure(client.doubled.query({ limit: 60 }))).toMatchObject({
    code: "BAD_REQUEST",
    issues: [{ code: "limit_too_large" }],
  });
  expect(await failure(client.broken.query())).toMatchObject({
    code: "INTERNAL_SERVER_ERROR",
    issues: null,
  });
});

it("takes its own cursors when the resolver changes the input, and refuses stale ones", async () => {
  const cursor = (await client.newestActive.query({ limit: 2 })).nextCursor;
  expect(idsOf(await client.newestActive.query({ cursor }))).toEqual([1]);
  for (const input of [{ cursor, filter: { id: 1 } }, { cursor: "x" }]) {
    expect(await failure(client.newestActive.query(input))).toMatchObject({
      code: "BAD_REQUEST",
      issues: [{ code: "invalid_cursor" }],
    });
  }
});

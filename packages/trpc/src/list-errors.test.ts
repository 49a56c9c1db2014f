import { ListNotFoundError, ListTimeoutError, listQuery, repository } from "@listwise/core";
import { defineSource, type WritableTypes } from "@listwise/core/backend";
import { memorySource } from "@listwise/core/memory";
import { listErrors, listProcedure } from "@listwise/trpc";
import { TRPCError } from "@trpc/server";
import { expect, expectTypeOf, it } from "vitest";
import { protectedProcedure, t, userList } from "./router.fixture.js";

const missing = new ListNotFoundError("No row has the id 7.", 7);
const procedure = protectedProcedure.use(listErrors);
const throwing = (error: Error) => procedure.query(() => Promise.reject(error));

const caller = t
  .router({
    org: procedure.query(({ ctx }) => ctx.orgId),
    missing: throwing(missing),
    forbidden: throwing(new TRPCError({ code: "FORBIDDEN", cause: missing })),
    slow: throwing(new ListTimeoutError(500)),
    broken: throwing(new Error("Broken")),
    badInput: procedure.mutation(() => userList.parse({ limit: 0 })),
    list: listProcedure(t.procedure, userList, () => Promise.reject(missing)),
  })
  .createCaller({ orgId: "acme" });

it("passes a result on, and keeps the context's type", async () => {
  expect(await caller.org()).toBe("acme");
  expectTypeOf(caller.org).returns.resolves.toEqualTypeOf<string>();
});

it.each([
  ["missing", { code: "NOT_FOUND", message: "No row has the id 7." }],
  ["list", { code: "NOT_FOUND" }],
  ["badInput", { code: "BAD_REQUEST" }],
  ["slow", { code: "GATEWAY_TIMEOUT", message: expect.stringContaining("500 ms") }],
  ["forbidden", { code: "FORBIDDEN" }],
  ["broken", { code: "INTERNAL_SERVER_ERROR", message: "Broken" }],
] as const)("reports the error of %s", async (name, expected) => {
  await expect(caller[name]()).rejects.toMatchObject(expected);
});

const message = "Failed query: select secret from users";
const fail = () => Promise.reject(new Error(message));
const source = defineSource<typeof userList, WritableTypes>(userList, () => ({
  compile: () => ({}),
  rows: fail,
  count: fail,
  facet: fail,
  writer: { add: fail, update: fail, delete: fail },
}));
const users = repository(source, undefined);

it.each<[string, () => Promise<unknown>]>([
  ["page", () => listQuery(source).page(undefined)],
  ["count", () => listQuery(source).count(undefined)],
  ["add", () => users.add({ id: 1 })],
  ["update", () => users.update(1, { status: "active" })],
  ["delete", () => users.delete(1)],
])("keeps the database's message from the client, and as the cause, for %s", async (_, run) => {
  const { list } = t
    .router({ list: listProcedure(t.procedure, userList, run) })
    .createCaller({ orgId: "acme" });
  const error = await list().catch((error) => error);
  expect(error).toMatchObject({ code: "INTERNAL_SERVER_ERROR", cause: { message } });
  expect(`${error}`).toBe("TRPCError: The database query failed.");
  expect((error as Error).stack).not.toContain("secret");
});

it("reports an abort as the client's doing, and any other failure as the server's", async () => {
  const { aborted, broken } = t
    .router({
      aborted: listProcedure(t.procedure, userList, ({ input, signal }) =>
        listQuery(source, input).page(undefined, { signal }),
      ),
      broken: throwing(new Error("Broken")),
    })
    .createCaller({ orgId: "acme" }, { signal: AbortSignal.abort() });
  await expect(aborted()).rejects.toMatchObject({ code: "CLIENT_CLOSED_REQUEST" });
  await expect(broken()).rejects.toMatchObject({ code: "INTERNAL_SERVER_ERROR" });
});

it("tells the client which field does not fit the contract, but not what is stored there", async () => {
  const run = () => listQuery(memorySource(userList)).page([{ id: "secret" }] as never);
  const { list } = t
    .router({ list: listProcedure(t.procedure, userList, run) })
    .createCaller({ orgId: "acme" });
  await expect(list()).rejects.toMatchObject({
    code: "INTERNAL_SERVER_ERROR",
    message: `A stored value of "id" does not fit the list's contract.`,
    cause: { name: "ListDataError", message: expect.stringContaining('the string "secret"') },
  });
});

import { ListNotFoundError } from "@listwise/core";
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
  ["forbidden", { code: "FORBIDDEN" }],
  ["broken", { code: "INTERNAL_SERVER_ERROR" }],
] as const)("reports the error of %s", async (name, expected) => {
  await expect(caller[name]()).rejects.toMatchObject(expected);
});

import type { ListIssue, ListPage } from "@listwise/core";
import { listProcedure } from "@listwise/trpc";
import type { TRPCClient, TRPCClientError } from "@trpc/client";
import type { inferProcedureErrorShape, inferTRPCClientTypes } from "@trpc/server";
import { expectTypeOf } from "vitest";
import * as z from "zod";
import {
  type plainRouter,
  protectedProcedure,
  type router,
  t,
  userList,
} from "./router.fixture.js";

declare const client: TRPCClient<typeof router>;
declare const plain: TRPCClient<typeof plainRouter>;
declare const error: TRPCClientError<typeof router>;

expectTypeOf(await client.users.query()).toEqualTypeOf<ListPage<typeof userList>>();
expectTypeOf(await client.checked.query()).toEqualTypeOf<ListPage<typeof userList>>();
expectTypeOf((await client.maybeOfOrg.query()).orgId).toEqualTypeOf<string | null>();
expectTypeOf((await plain.users.query()).items[0]?.createdAt).toEqualTypeOf<string | undefined>();
expectTypeOf(error.data?.issues).toEqualTypeOf<readonly ListIssue[] | null | undefined>();
expectTypeOf<typeof router.mine.meta>().toEqualTypeOf<{ audit: boolean }>();

client.maybeOfOrg.query({ orgId: "acme", limit: 1 });
// @ts-expect-error: the builder's input is optional as a whole, but needs its orgId when it is there
client.maybeOfOrg.query({ limit: 1 });
// @ts-expect-error: the builder's input is required
client.ofOrg.query();

listProcedure(
  protectedProcedure.input(z.object({ year: z.int() })),
  userList,
  ({ ctx, input, signal }) => {
    expectTypeOf(ctx.orgId).toEqualTypeOf<string>();
    expectTypeOf(input.year).toEqualTypeOf<number>();
    expectTypeOf(input.limit).toEqualTypeOf<number>();
    expectTypeOf(signal).toEqualTypeOf<AbortSignal | undefined>();
    // @ts-expect-error: no such key
    return input.month;
  },
);

// @ts-expect-error: the result must fit the builder's output
listProcedure(t.procedure.output(userList.output), userList, () => ({ items: [] }));

const withErrors = t.procedure.errors(({ shape }) => ({
  ...shape,
  data: { ...shape.data, retry: true },
}));
const [ours, theirs] = [listProcedure(withErrors, userList, () => 1), withErrors.query(() => 1)];
type Root = inferTRPCClientTypes<typeof router>;
expectTypeOf<inferProcedureErrorShape<Root, typeof ours>>().toEqualTypeOf<
  inferProcedureErrorShape<Root, typeof theirs>
>();

import { defineList, field, listQuery } from "@listwise/core";
import { memorySource } from "@listwise/core/memory";
import { listIssues, listProcedure } from "@listwise/trpc";
import { initTRPC, TRPCError } from "@trpc/server";
import superjson from "superjson";
import * as z from "zod";

export const userList = defineList({
  fields: {
    id: field(z.int(), { sort: true }),
    token: field(z.uuid(), { filter: ["in"] }),
    status: field(z.enum(["active", "blocked"]), { filter: ["eq", "in"] }),
    createdAt: field(z.date(), { filter: ["gte", "lte"], sort: true }),
  },
  key: "id",
});

export const tokenOf = (id: number) => `00000000-0000-4000-8000-${`${id}`.padStart(12, "0")}`;

const users = [1, 2, 3, 4].map((id) => ({
  id,
  token: tokenOf(id),
  status: id === 2 ? ("blocked" as const) : ("active" as const),
  createdAt: new Date(`2026-03-0${id}T10:00:00Z`),
  orgId: id < 4 ? "acme" : "other",
}));
type User = (typeof users)[number];
const source = memorySource(userList);
const userFeed = userList.extend({ pagination: "cursor" });

export const t = initTRPC
  .context<{ orgId: string | undefined }>()
  .meta<{ audit: boolean }>()
  .create({
    transformer: superjson,
    errorFormatter: ({ shape, error }) => ({
      ...shape,
      data: { ...shape.data, issues: listIssues(error) },
    }),
  });

export const protectedProcedure = t.procedure.use(({ ctx, next }) => {
  if (!ctx.orgId) throw new TRPCError({ code: "UNAUTHORIZED" });
  return next({ ctx: { orgId: ctx.orgId } });
});

export const router = t.router({
  users: listProcedure(t.procedure, userList, ({ input }) => listQuery(source, input).page(users)),
  mine: listProcedure(protectedProcedure.meta({ audit: true }), userList, ({ ctx, input }) =>
    listQuery(source, input)
      .where((user: User) => user.orgId === ctx.orgId)
      .page(users),
  ),
  ofOrg: listProcedure(
    t.procedure.input(z.object({ orgId: z.string().toLowerCase() })),
    userList,
    ({ input }) =>
      listQuery(source, { ...input, sort: ["-id"] })
        .where((user: User) => user.orgId === input.orgId)
        .page(users),
  ),
  maybeOfOrg: listProcedure(
    t.procedure.input(z.object({ orgId: z.string() }).optional()),
    userList,
    async ({ input }) => ({
      ...(await listQuery(source, input).page(users)),
      orgId: input.orgId ?? null,
    }),
  ),
  checked: listProcedure(t.procedure.output(userList.output), userList, ({ input }) =>
    listQuery(source, input).page(users),
  ),
  doubled: listProcedure(t.procedure, userList, ({ input }) =>
    listQuery(source, { ...input, limit: input.limit * 2 }).page(users),
  ),
  newestActive: listProcedure(t.procedure, userFeed, ({ input }) =>
    listQuery(memorySource(userFeed), {
      ...input,
      filter: { ...input.filter, status: "active" },
      sort: ["-id"],
    }).page(users),
  ),
  withOwnSearch: listProcedure(
    t.procedure.input(z.object({ search: z.int() })),
    userList,
    ({ input }) => listQuery(source, { limit: input.search }).page(users),
  ),
  broken: listProcedure(t.procedure, userList, () => Promise.reject(new Error("Database down"))),
});

const plain = initTRPC.create();

export const plainRouter = plain.router({
  users: listProcedure(plain.procedure, userList, ({ input }) =>
    listQuery(source, input).page(users),
  ),
});

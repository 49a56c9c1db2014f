import { defineList, field, type ListItem } from "@listwise/core";
import { useListQuery } from "@listwise/react";
import { expectTypeOf } from "vitest";
import * as z from "zod";
import { trpc, userList } from "./app.fixture.js";

const postList = defineList({ fields: { slug: field(z.string(), { sort: true }) }, key: "slug" });
const tagList = defineList({ fields: { tag: z.string() }, key: "tag" });

export function useTypes() {
  const list = useListQuery(trpc.users, userList);
  expectTypeOf(list.items).toEqualTypeOf<ListItem<typeof userList>[]>();
  expectTypeOf(list.input.filter.status?.eq).toEqualTypeOf<"active" | "blocked" | undefined>();
  expectTypeOf(list.query.error?.data?.httpStatus).toEqualTypeOf<number | undefined>();

  list.setFilter("company", { name: "Acme" });
  list.setFilter("OR", [{ id: 1 }]);
  // @ts-expect-error: no such field
  list.setFilter("company.nmae", "Acme");
  // @ts-expect-error: the operator is not allowed
  list.setFilter("status", { ne: "active" });
  // @ts-expect-error: the wrong value
  list.setFilter("company.size", "large");
  // @ts-expect-error: not sortable
  list.toggleSort("status");
  // @ts-expect-error: not sortable
  list.setSort(["-views"]);

  // @ts-expect-error: another list
  useListQuery(trpc.users, postList);
  // @ts-expect-error: another list, even if it has nothing to sort by
  useListQuery(trpc.users, tagList);
  // @ts-expect-error: the procedure needs an orgId
  useListQuery(trpc.ofOrg, userList);
  // @ts-expect-error: not a list procedure
  useListQuery(trpc.version, userList);
}

import { listFetcher, restFetcher, useListQuery, useListState } from "@listwise/react";
import { ListFilter, ListFilters, ListSearch, ListTable, ListView } from "@listwise/ui";
import { expectTypeOf } from "vitest";
import { type Order, orderFeed, orderList } from "../test/app/orders.js";

const view = { fetcher: restFetcher("/orders"), list: orderList };

export const inferred = (
  <ListView
    {...view}
    columns={[
      "customer.name",
      "products.name",
      { path: "total", cell: (order) => void expectTypeOf(order.placedAt).toEqualTypeOf<Date>() },
    ]}
    filters={[
      "margin",
      {
        path: "itemCount",
        editor({ conditions, setConditions }) {
          expectTypeOf(conditions.gte).toEqualTypeOf<number | undefined>();
          // @ts-expect-error: a number has no such operator
          setConditions({ icontains: "1" });
          return null;
        },
      },
    ]}
    rowHref={(order) => order.number}
    actions={(selected) => {
      if (selected.kind === "items")
        expectTypeOf(selected.items[0]?.total).toEqualTypeOf<string | undefined>();
      else
        expectTypeOf<keyof typeof selected.input>().toEqualTypeOf<
          "filter" | "search" | "timeZone"
        >();
      return null;
    }}
  />
);

const withLink = listFetcher(["orders"], async () => ({
  items: [] as (Order & { link: string })[],
  total: 0,
  totalCapped: false,
  limit: 20,
  offset: 0,
  hasNext: false,
  hasPrevious: false,
}));

export const accepted = [
  <ListView key="feed" fetcher={view.fetcher} list={orderFeed} infinite />,
  <ListView key="eager" {...view} prefetchNext />,
  <ListView key="mapped" fetcher={withLink} list={orderList} rowHref={({ link }) => link} />,
];

export const refused = [
  // @ts-expect-error: no such field
  () => <ListView {...view} columns={["totl"]} />,
  // @ts-expect-error: a hidden field is not returned
  () => <ListView {...view} columns={["margin"]} />,
  // @ts-expect-error: the field has no filter
  () => <ListView {...view} filters={["reminders"]} />,
  // @ts-expect-error: the list pages by offset
  () => <ListView {...view} infinite />,
  // @ts-expect-error: no such field
  () => <ListView {...view} labels={{ totl: "Sum" }} />,
  // @ts-expect-error: the field cannot be sorted by
  () => <ListView {...view} defaults={{ sort: ["note"] }} />,
];

export function Parts() {
  const [list, state] = [useListQuery(view.fetcher, orderList), useListState(orderList)];
  return (
    <>
      <ListSearch list={state} />
      <ListFilters list={state} filters={["status"]} />
      <ListTable list={list} onRowClick={({ isGift }) => expectTypeOf(isGift).toBeBoolean()} />
      {/* @ts-expect-error: the state alone has no rows */}
      <ListTable list={state} />
      {/* @ts-expect-error: no such field */}
      <ListFilter list={list} path="totl" />
    </>
  );
}

import { restFetcher, useListQuery } from "@listwise/react";
import { ListCombobox, ListView } from "@listwise/ui";
import { ListChart } from "@listwise/ui/chart";
import { expectTypeOf } from "vitest";
import { groupedFeed, groupedList, type Order } from "../test/app/orders.js";

const view = { fetcher: restFetcher("/orders"), list: groupedList };

export const inferred = [
  <ListView
    key="paged"
    {...view}
    views={[
      { name: "Open", input: { filter: { status: "open" }, sort: ["-total"] }, groupBy: "channel" },
    ]}
    detail={(order) => void expectTypeOf(order.placedAt).toEqualTypeOf<Date>()}
    card={(order) => order.number}
    header={(list) => <ListChart list={list} path="placedAt" split="status" measure="total.sum" />}
    body={({ items, page }, open) => {
      expectTypeOf(page).toBeNumber();
      expectTypeOf(open).parameter(0).toHaveProperty("number");
      return items[0]?.number;
    }}
  />,
  <ListView
    key="infinite"
    {...view}
    list={groupedFeed}
    infinite
    header={({ query }) => query.data?.pages.length}
  />,
  <ListCombobox
    key="combobox"
    {...view}
    label="customer.name"
    value={null as string | null}
    onChange={(id, order) => {
      expectTypeOf(id).toEqualTypeOf<string | null>();
      expectTypeOf(order?.total).toEqualTypeOf<Order["total"] | undefined>();
    }}
  />,
];

export function Rejected() {
  const list = useListQuery(view.fetcher, groupedList);
  return (
    <>
      {/* @ts-expect-error: no such status */}
      <ListView {...view} views={[{ name: "", input: { filter: { status: "lost" } } }]} />
      {/* @ts-expect-error: the field has no `group` */}
      <ListView {...view} groupFields={["note"]} />
      {/* @ts-expect-error: the same */}
      <ListChart list={list} path="note" />
      {/* @ts-expect-error: the field has no `stats` */}
      <ListChart list={list} path="status" measure="tax.sum" />
      {/* @ts-expect-error: the field is hidden */}
      <ListCombobox {...view} label="margin" />
    </>
  );
}

import { restFetcher, useListQuery } from "@listwise/react";
import { ListCombobox, type ListStorage, ListView } from "@listwise/ui";
import { ListChart } from "@listwise/ui/chart";
import { ar } from "@listwise/ui/locales/ar";
import { de } from "@listwise/ui/locales/de";
import { type ReactNode, useState } from "react";
import { largeList } from "./events.js";
import { groupedFeed, groupedList, toUuid } from "./orders.js";
import { serve } from "./screens.js";

const [orders, feed] = [
  serve(groupedList, { name: "grouped" }),
  serve(groupedFeed, { name: "grouped" }),
];
const rankedList = groupedList.extend({ rank: true });
const ranked = serve(rankedList, { name: "ranked" });

const options = {
  columns: ["number", "customer.name", "status", "total", "placedAt", "channel"],
  storageKey: "orders",
  views: [
    { name: "Open", input: { filter: { status: "open" }, sort: ["-total"] } },
    { name: "By channel", groupBy: "channel" },
  ],
  viewCounts: true,
  actions: (selected: { kind: string; items?: readonly unknown[] }) => (
    <output>{`${selected.kind} ${selected.items?.length}`}</output>
  ),
  detail: ({ number }: { number: string }) => (
    <label>
      Remark on {number} <input />
    </label>
  ),
} as const;

/** The test's page provides it. */
const remote: ListStorage = {
  getItem: (key) => Object(window).remote("get", key),
  setItem: (key, text) => Object(window).remote("set", key, text),
};

function Charts() {
  const list = useListQuery(orders, groupedList);
  return (
    <>
      <ListChart list={list} path="placedAt" every="month" split="status" label="Months" />
      <ListChart list={list} path="status" measure="total.sum" split="postcode" />
      <ListChart
        list={list}
        path="itemCount"
        every={5}
        measure="change.avg"
        split="channel"
        label="Changes"
      />
      <p id="total">{list.total}</p>
    </>
  );
}

function Form() {
  const [id, setId] = useState<string | null>(toUuid(200));
  return (
    <form>
      <label htmlFor="order">Order</label>
      <ListCombobox
        fetcher={ranked}
        list={rankedList}
        label="number"
        id="order"
        name="order"
        value={id}
        onChange={setId}
        fixedFilter={{ status: { ne: "part_paid" } }}
        required
      />
      <ListCombobox
        fetcher={feed}
        list={groupedFeed}
        label="number"
        aria-label="Replaces"
        name="replaces"
        defaultValue={toUuid(2)}
      />
      <button type="reset">Reset</button>
    </form>
  );
}

const withChart = (
  <ListView
    fetcher={orders}
    list={groupedList}
    {...options}
    header={(list) => <ListChart list={list} path="placedAt" split="status" />}
  />
);

export const kept: Record<string, ReactNode> = {
  "/kept": withChart,
  "/kept/boxed": <div style={{ width: 400 }}>{withChart}</div>,
  "/kept/cursor": <ListView fetcher={feed} list={groupedFeed} {...options} />,
  "/kept/feed": <ListView fetcher={feed} list={groupedFeed} {...options} infinite />,
  "/kept/remote": <ListView fetcher={orders} list={groupedList} {...options} storage={remote} />,
  "/kept/german": (
    <ListView fetcher={orders} list={groupedList} {...options} locale="de" messages={de} />
  ),
  "/kept/arabic": (
    <ListView
      fetcher={orders}
      list={groupedList}
      {...options}
      locale="ar"
      dir="rtl"
      messages={ar}
      header={(list) => <ListChart list={list} path="status" />}
    />
  ),
  "/kept/card": (
    <ListView
      fetcher={orders}
      list={groupedList}
      {...options}
      card={({ number }) => <em>Card of {number}</em>}
    />
  ),
  "/kept/gallery": (
    <ListView
      fetcher={orders}
      list={groupedList}
      detail={options.detail}
      body={({ items }, open) =>
        items.map((order) => (
          <button key={order.id} type="button" className="lw-button" onClick={() => open(order)}>
            {order.number}
          </button>
        ))
      }
    />
  ),
  "/charts": <Charts />,
  "/charts/large": (
    <ListView
      fetcher={restFetcher("/api/events")}
      list={largeList}
      header={(list) => <ListChart list={list} path="level" />}
    />
  ),
  "/combobox": <Form />,
};

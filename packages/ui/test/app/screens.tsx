import { type AnyList, type ListInput, type ListPage, listQuery } from "@listwise/core";
import { memorySource } from "@listwise/core/memory";
import { listFetcher, restFetcher, useListQuery } from "@listwise/react";
import { ListFilter, ListPager, ListSearch, ListTable, ListView } from "@listwise/ui";
import { QueryClient } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { largeList } from "./events.js";
import { createOrders, orderFeed, orderList, pagedFeed, strictList } from "./orders.js";

/** Lets a test see the requests, and hold them back or fail them. */
export const network = {
  requests: [] as unknown[],
  mode: "up" as "up" | "down" | "stuck",
  /** The numbers of the orders that are gone. */
  deleted: [] as string[],
};

export const queryClient = new QueryClient({
  defaultOptions: { queries: { retry: false, staleTime: 60_000 } },
});

export function serve<TList extends AnyList>(list: TList, { count = 240, name = "" } = {}) {
  const source = memorySource(list);
  let orders: never[] | undefined;
  return listFetcher(
    [list["~model"].pagination, count, name],
    async (request: ListInput<TList>) => {
      network.requests.push(request);
      if (network.mode === "stuck") await new Promise(() => {});
      if (network.mode === "down") throw new Error("The server did not answer.");
      orders ??= createOrders(count) as never[];
      const left = orders.filter(({ number }) => !network.deleted.includes(number));
      return listQuery(source, request).page(left) as Promise<
        Extract<ListPage<TList>, { items: unknown[] }>
      >;
    },
  );
}

const [orders, feed, paged, strict, none] = [
  serve(orderList),
  serve(orderFeed, { count: 10_000 }),
  serve(pagedFeed),
  serve(strictList),
  serve(orderList, { count: 0 }),
];

function Custom() {
  const [done, setDone] = useState("");
  return (
    <>
      <ListView
        fetcher={orders}
        list={orderList}
        defaults={{ limit: 10 }}
        columns={[
          "number",
          {
            path: "customer.name",
            header: "Customer",
            cell: ({ customer }) => <em>{customer.name}</em>,
          },
          { path: "status", colors: { paid: "green", open: "blue", part_paid: "orange" } },
          { path: "total", format: { style: "currency", currency: "EUR" } },
          {
            id: "print",
            header: "Print",
            cell: ({ number }) => (
              <button
                type="button"
                className="lw-button"
                onClick={() => setDone(`print ${number}`)}
              >
                Print
              </button>
            ),
          },
        ]}
        filters={[
          "status",
          {
            path: "itemCount",
            editor: ({ conditions, setConditions }) => (
              <input
                type="range"
                aria-label="Fewest items"
                max={12}
                value={conditions.gte ?? 0}
                onChange={({ target }) =>
                  setConditions({ gte: target.valueAsNumber }, { debounce: true })
                }
              />
            ),
          },
        ]}
        onRowClick={({ number }) => setDone(`open ${number}`)}
        actions={(selected) => (
          <button
            type="button"
            className="lw-button"
            onClick={() =>
              setDone(
                JSON.stringify(
                  selected.kind === "items"
                    ? selected.items.map(({ number }) => number)
                    : selected.input,
                ),
              )
            }
          >
            Archive
          </button>
        )}
        exportUrl="/orders.csv?org=1"
      />
      <p id="done">{done}</p>
    </>
  );
}

function Parts() {
  const list = useListQuery(orders, orderList, { facets: ["status"] });
  return (
    <>
      <ListSearch list={list} />
      <ListFilter list={list} path="status" />
      <ListTable
        list={list}
        columns={["number", "products.name", "note", "details"]}
        rowHref={({ number }) => `#${number}`}
      />
      <ListPager list={list} />
    </>
  );
}

export const screens: Record<string, ReactNode> = {
  "/": <ListView fetcher={orders} list={orderList} />,
  "/custom": <Custom />,
  "/parts": <Parts />,
  "/feed": <ListView fetcher={feed} list={orderFeed} infinite actions={() => null} />,
  "/large": <ListView fetcher={restFetcher("/api/events")} list={largeList} actions={() => null} />,
  "/cursor": <ListView fetcher={paged} list={pagedFeed} />,
  "/required": <ListView fetcher={strict} list={strictList} exportUrl="/orders.csv" />,
  "/fixed": (
    <ListView
      fetcher={orders}
      list={orderList}
      fixedFilter={{ status: "open", channel: { ne: "web" } }}
    />
  ),
  "/german": <ListView fetcher={orders} list={orderList} locale="de" />,
  "/narrow": (
    <ListView
      fetcher={orders}
      list={orderList}
      columns={(["customer.name", "change", "status", "invoice", "note", "placedAt"] as const).map(
        (path) => ({ path, width: 4 }),
      )}
      onRowClick={() => {}}
      card={false}
    />
  ),
  "/none": <ListView fetcher={none} list={orderList} />,
  "/arabic": (
    <ListView
      fetcher={orders}
      list={orderList}
      locale="ar-EG"
      dir="rtl"
      messages={{
        searchPlaceholder: "بحث",
        addFilter: "تصفية",
        columns: "الأعمدة",
        pageSize: "عدد الصفوف",
        shown: (range, total) => `${range} من ${total?.text}`,
      }}
      labels={{ number: "الطلب", status: "الحالة", total: "المجموع" }}
      valueLabels={{ status: { paid: "مدفوع", open: "مفتوح" } }}
    />
  ),
};

import { listQueryOptions } from "@listwise/react";
import { ListView } from "@listwise/ui";
import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { orderList } from "./orders.js";
import { serve } from "./screens.js";

/** A page that a server renders and the browser hydrates, each with the same rows. */
export async function prerendered(search: string) {
  const client = new QueryClient({ defaultOptions: { queries: { staleTime: 60_000 } } });
  const filter = { total: { gte: "1000.5" }, placedAt: { lt: "2026-03-30T15:30:00Z" } };
  const options = {
    url: false,
    searchParams: "",
    defaults: { filter, sort: ["-total", "number"] },
  } as const;
  const fetcher = serve(orderList);
  await client.prefetchQuery(listQueryOptions(fetcher, orderList, options));
  const locale = new URLSearchParams(search).get("locale") ?? undefined;
  return (
    <QueryClientProvider client={client}>
      <ListView
        fetcher={fetcher}
        list={orderList}
        {...options}
        locale={locale}
        actions={() => null}
        storageKey={new URLSearchParams(search).get("storageKey") ?? undefined}
      />
    </QueryClientProvider>
  );
}

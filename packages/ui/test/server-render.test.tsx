// @vitest-environment happy-dom
import { listQueryOptions } from "@listwise/react";
import { ListView } from "@listwise/ui";
import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { NuqsTestingAdapter } from "nuqs/adapters/testing";
import { act } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { expect, it, vi } from "vitest";
import { orderList } from "./app/orders.js";
import { network, serve } from "./app/screens.js";

it("renders prefetched rows on a server, and hydrates them in another locale with no second fetch", async () => {
  const [fetcher, search] = [serve(orderList), "?status=open&sort=-total"];
  const queryClient = new QueryClient({ defaultOptions: { queries: { staleTime: 60_000 } } });
  await queryClient.prefetchQuery(listQueryOptions(fetcher, orderList, { searchParams: search }));
  const app = (
    <QueryClientProvider client={queryClient}>
      <NuqsTestingAdapter searchParams={search}>
        <ListView fetcher={fetcher} list={orderList} />
      </NuqsTestingAdapter>
    </QueryClientProvider>
  );
  const container = document.body.appendChild(document.createElement("div"));
  container.innerHTML = renderToString(app);
  expect(container.querySelectorAll("tr[data-key]")).toHaveLength(20);
  expect(container.textContent).toMatch(/Status is Open.*2,4\d\d\.\d\d.*1–20 of 69/);

  // As in jsdom, which apps test with.
  for (const name of ["ResizeObserver", "IntersectionObserver"]) vi.stubGlobal(name, undefined);
  vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", true);
  vi.spyOn(navigator, "language", "get").mockReturnValue("de-DE");
  const complain = vi.spyOn(console, "error");
  const root = await act(async () =>
    hydrateRoot(container, app, { onRecoverableError: console.error }),
  );
  expect(container.textContent).toMatch(/2\.4\d\d,\d\d/);
  expect(network.requests.filter((request) => !Object(request).stats)).toHaveLength(1);
  await act(async () => root.unmount());
  expect(complain).not.toHaveBeenCalled();
});

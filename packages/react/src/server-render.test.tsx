import { listQueryOptions, useListQuery } from "@listwise/react";
import { QueryClientProvider } from "@tanstack/react-query";
import { NuqsAdapter } from "nuqs/adapters/react";
import { renderToString } from "react-dom/server";
import { expect, it } from "vitest";
import { serverSide, trpc, userList } from "./app.fixture.js";

const searchParams = "?tab=a&status__EQ=active&sort[0]=name";

function Users() {
  const { items, href } = useListQuery(trpc.users, userList, { searchParams });
  return <a href={href({ page: 2 })}>{items.map(({ name }) => name).join()}</a>;
}

it("renders an unusually written link where there is no window", async () => {
  expect(globalThis).not.toHaveProperty("location");
  const server = serverSide();
  await server.queryClient.prefetchQuery(
    listQueryOptions(server.trpc.users, userList, { searchParams }),
  );
  const html = renderToString(
    <QueryClientProvider client={server.queryClient}>
      <NuqsAdapter serverSearch={searchParams}>
        <Users />
      </NuqsAdapter>
    </QueryClientProvider>,
  );
  expect(html).toBe('<a href="?tab=a&amp;status=active&amp;sort=name&amp;page=2">Ada,Cy</a>');
});

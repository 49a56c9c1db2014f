import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import {
  type AnyList,
  decimal,
  defineList,
  field,
  listQuery,
  looseList,
  many,
  one,
} from "@listwise/core";
import { memorySource } from "@listwise/core/memory";
import { listHandler } from "@listwise/http";
import { listFetcher, listQueryOptions, restFetcher } from "@listwise/react";
import { QueryClient } from "@tanstack/react-query";
import { expect, it, onTestFinished, vi } from "vitest";
import * as z from "zod";

const eventList = defineList({
  fields: {
    id: field(z.bigint(), { filter: true, facet: true, stats: true }),
    at: field(z.date().nullable(), { stats: true }),
    title: field(z.string(), { filter: true }),
    price: decimal(),
    day: z.iso.date(),
    reminders: z.array(z.date()),
    details: z.object({
      sizes: z.record(z.string(), z.bigint()),
      span: z.tuple([z.date(), z.string()]),
      change: z.discriminatedUnion("kind", [
        z.object({ kind: z.literal("note"), value: z.string() }),
        z.object({ kind: z.literal("move"), value: z.date().optional() }),
      ]),
    }),
    host: one({ since: z.date() }, { nullable: true }),
    guests: many({ ticket: z.bigint() }),
  },
  key: "id",
});

const at = new Date("2026-03-01T10:00:00.123Z");
const event = {
  id: 2n ** 60n,
  at,
  title: at.toISOString(),
  price: "12",
  day: "2026-03-01",
  reminders: [at],
  details: {
    sizes: { a: 1n },
    span: [at, "7"] as [Date, string],
    change: { kind: "move" as const, value: at },
  },
  host: { since: at },
  guests: [{ ticket: 7n }],
};
const events = [
  event,
  {
    ...event,
    id: 1n,
    at: null,
    host: null,
    details: { ...event.details, change: { kind: "note" as const, value: at.toISOString() } },
  },
];
const handler = listHandler(eventList, ({ input }) =>
  listQuery(memorySource(eventList), input).page(events),
);
const serve = (url: string) => handler(new Request(new URL(url, "http://localhost")));

function fetchPage(
  fetcher: ReturnType<typeof restFetcher>,
  searchParams = "",
  list: AnyList = eventList,
) {
  const options = listQueryOptions(fetcher, list as typeof eventList, { searchParams });
  return new QueryClient().fetchQuery(options);
}

it("gives the page that the resolver returned, facets and stats too", async () => {
  const input = { facets: ["id"], stats: ["id", "at"] } as const;
  const page = await fetchPage(restFetcher("/events", { fetch: serve }), "facets=id&stats=id,at");
  expect(page).toEqual(await listQuery(memorySource(eventList), input).page(events));
  expect(page.items).toContainEqual(event);
});

it("keeps the URL's own query, and asks for headers anew each time", async () => {
  const fetch = vi.fn(() => Response.json({ items: [] }));
  let token = 0;
  const fetcher = restFetcher("/events?org=1", {
    fetch,
    headers: async () => ({ token: `${++token}` }),
  });
  await fetchPage(fetcher);
  await fetchPage(fetcher, "title=a%26b");
  expect(fetch.mock.calls).toMatchObject([
    ["/events?org=1", { headers: { token: "1" } }],
    ["/events?org=1&title=a%26b", { headers: { token: "2" } }],
  ]);
});

it("sends a loose list's undeclared paths", async () => {
  const fetch = vi.fn((_: string) => Response.json({ items: [] }));
  await fetchPage(
    restFetcher("/any", { fetch }),
    'filter={"a.b":{"gte":"2"}}',
    looseList({ fields: { id: z.int() } }),
  );
  expect(fetch.mock.calls[0]?.[0]).toBe("/any?a.b__gte=2");
});

it.each([
  [new Response("<h1>Bad Gateway</h1>", { status: 502 }), "/events answered with status 502.", 502],
  [new Response("<h1>Log in</h1>"), "/events answered with status 200, but not in JSON.", 200],
  [Response.json({ detail: "Too slow." }, { status: 504 }), "Too slow.", 504],
  [
    Response.json({ detail: [{ loc: [] }] }, { status: 422 }),
    "/events answered with status 422.",
    422,
  ],
])("names what went wrong: %#", async (response, message, status) => {
  const fetcher = restFetcher("/events", { fetch: () => response });
  await expect(fetchPage(fetcher)).rejects.toMatchObject({ message, status });
});

it("refuses JSON that is no page", async () => {
  const fetcher = restFetcher("/events", { fetch: () => Response.json([]) });
  await expect(fetchPage(fetcher)).rejects.toThrow('its result has no "items"');
});

it("shares its key with a listFetcher of its URL, which a server can prefetch through", () => {
  const direct = listFetcher(["/events"], async (_: never) => ({ items: [] }));
  const [a, b] = [restFetcher("/events"), direct as never as ReturnType<typeof restFetcher>].map(
    (fetcher) => listQueryOptions(fetcher, eventList, { searchParams: "page=2" }).queryKey,
  );
  expect(a).toEqual(b);
});

it("has the handler take a known total, and leave it out of its links", async () => {
  const response = await serve("/events?limit=1&~total=7");
  expect(await response.json()).toMatchObject({ total: 7 });
  expect(response.headers.get("link")).toContain("/events?limit=1&page=2>");
  expect(await (await serve("/events?limit=1&~total=-7")).json()).toMatchObject({ total: 2 });
});

it("sends a request that is too long for a URL as a POST", async () => {
  const orderList = defineList({ fields: { id: field(z.uuid(), { filter: true }) }, key: "id" });
  const ids = Array.from(
    { length: 450 },
    (_, at) => `00000000-0000-4000-8000-${`${at}`.padStart(12, "0")}`,
  );
  const orders = ids.map((id) => ({ id }));
  const answer = listHandler(orderList, ({ input }) =>
    listQuery(memorySource(orderList), input).page(orders),
  );
  const server = createServer(async (request, response) => {
    const { method = "", url = "" } = request;
    const body = method === "POST" ? await text(request) : null;
    const headers = request.headers as Record<string, string>;
    const page = url.startsWith("/get-only")
      ? new Response(null, { status: 405 })
      : await answer(new Request(`http://localhost${url}`, { method, headers, body }));
    response.writeHead(page.status, Object.fromEntries(page.headers)).end(await page.text());
  });
  onTestFinished(() => void server.close());
  await once(server.listen(0, "127.0.0.1"), "listening");
  const read = (path: string) =>
    new QueryClient().fetchQuery(
      listQueryOptions(
        restFetcher(`http://127.0.0.1:${Object(server.address()).port}${path}`),
        orderList,
        { searchParams: `id__in=${ids}` },
      ),
    );
  expect(await read("/orders")).toMatchObject({ total: 450 });
  await expect(read("/get-only")).rejects.toThrow("Route POST to its listHandler too");
});

it("revives groups, and tells a split's bigints from its digits in text", async () => {
  const group = { group: true } as const;
  const list = defineList({
    fields: {
      id: field(z.bigint(), { ...group, stats: true }),
      zip: field(z.string(), group),
      at: field(z.date(), group),
    },
    key: "id",
  });
  const read = (input: object) =>
    listQuery(memorySource(list), input).page([{ id: 7n, zip: "7", at }]);
  const handler = listHandler(list, ({ input }) => read(input));
  const fetcher = restFetcher("http://localhost/sales", {
    fetch: async (url, init) => handler(new Request(url, init)),
  });
  for (const split of ["id", "zip"] as const) {
    const groups = [{ path: "at", every: "day", split, stats: ["id"] }] as const;
    const page = await new QueryClient().fetchQuery(
      listQueryOptions(fetcher, list, { groups, searchParams: "" }),
    );
    expect(page.groups).toEqual((await read({ groups })).groups);
    expect(page.groups?.at?.[0]?.split?.[0]?.value).toBe(split === "id" ? 7n : "7");
  }
});

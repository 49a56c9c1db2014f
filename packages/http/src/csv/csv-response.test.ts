import { decimal, defineList, field, listQuery, many, one } from "@listwise/core";
import { memorySource } from "@listwise/core/memory";
import { csvResponse, listHandler } from "@listwise/http";
import { expect, it, vi } from "vitest";
import * as z from "zod";

const orderList = defineList({
  fields: {
    id: field(z.bigint(), { filter: true }),
    note: z.string().meta({ title: "Bemerkung" }).nullable(),
    amount: decimal(),
    isPaid: z.boolean(),
    placedAt: z.date(),
    due_on: z.iso.date(),
    tags: z.array(z.string()),
    extra: z.object({ a: z.int() }),
    secret: field(z.string(), { hidden: true }),
    customer: one({ name: z.string() }, { nullable: true }),
    lines: many({ sku: z.string() }),
  },
  key: "id",
  timeZone: "Europe/Berlin",
});

const order = {
  id: 7n,
  note: "Grüße",
  amount: "-19.90",
  isPaid: true,
  placedAt: new Date("2026-07-01T22:30:00Z"),
  due_on: "2026-07-31",
  tags: ["a", "b"],
  extra: { a: 1 },
  secret: "x",
  customer: null,
  lines: [{ sku: "K" }, { sku: "L" }],
};

const readLines = async (response: Promise<Response>) =>
  (await (await response).text()).split("\r\n");

it("writes every returned field under its label, in the list's time zone", async () => {
  const handler = listHandler(orderList, ({ input }) =>
    csvResponse(
      listQuery(memorySource(orderList), input).iterate([order, { ...order, id: 8n }]),
      orderList,
    ),
  );
  const response = await handler(new Request("http://localhost/orders.csv?id=7&page=3"));
  expect(Buffer.from(await response.arrayBuffer()).toString()).toBe(
    "\uFEFFID,Bemerkung,Amount,Is paid,Placed at,Due on,Tags,Extra,Customer name,Lines sku\r\n" +
      '7,Grüße,-19.90,TRUE,2026-07-02 00:30:00,2026-07-31,"a, b","{""a"":1}",,"K, L"\r\n',
  );
});

it("takes chosen columns, a zone and a semicolon, which brings the decimal comma", async () => {
  const response = csvResponse([order], orderList, {
    delimiter: ";",
    timeZone: "UTC",
    columns: [
      "placedAt",
      { path: "amount", header: "=Betrag" },
      { header: "Half", value: ({ lines }) => lines.length / 4 },
      { header: "Time", value: () => "10:30", asText: false },
      { header: "Formula", value: () => "=1", asText: false },
    ],
  });
  expect(await readLines(response)).toEqual([
    "Placed at;'=Betrag;Half;Time;Formula",
    `2026-07-01 22:30:00;"-19,90";"0,5";10:30;'=1`,
    "",
  ]);
});

it.each<unknown[]>([
  ...["=1+1", "+cmd", "-x", "@SUM(A1)", " =1", "＝1"].map((text) => [text, `'${text}`]),
  ...["00501", "0E0", "1-2", "1/2", "SEPT2", "3 Mar", "5%", "$5", "10:30 PM", "true", "#N/A"].map(
    (text) => [text, `'${text}`],
  ),
  ["Ada, +44", '"Ada, +44"'],
  ["a;=1", `"a;'=1"`],
  ["a\n=1", `"a\n'=1"`],
  ["\t=1", `"\t'=1"`],
  ['say "hi", Ada', '"say ""hi"", Ada"'],
  ["Dallas-Fort Worth", "Dallas-Fort Worth"],
  ["221B Baker Street", "221B Baker Street"],
  ["To do:\n- buy milk (2 l)\n- call Ada!", '"To do:\n- buy milk (2 l)\n- call Ada!"'],
  ...["- 2+3", "- A1", "- SUM(A1)", "- sum (A1)", "- cmd|x!A0", "-milk"].map((line) => [
    `a\n${line}`,
    `"a\n'${line}"`,
  ]),
  [-12, "-12"],
  [123456789012345, "123456789012345"],
  [1234567890123456, "'1234567890123456"],
  [1e-7, "0.0000001"],
  [2n ** 60n, `'${2n ** 60n}`],
  [[1, 2], `"'1, 2"`],
  [null, '""'],
])("writes %s as %s", async (value, cell) => {
  const columns = [{ header: "A", value: () => value }];
  expect((await readLines(csvResponse([order], orderList, { columns })))[1]).toBe(cell);
});

it("follows a screen's link among its own columns, only if it is given the request", async () => {
  const columns = ["placedAt", "note", { id: "half", header: "Half", value: () => 0.5 }] as const;
  const read = (search: string, follows = true) =>
    listHandler(orderList, ({ request }) =>
      csvResponse([order], orderList, { columns, ...(follows && { request }) }),
    )(new Request(`http://localhost/orders.csv?${search}`));
  const search = "~columns=half,secret,amount,placedAt,half&timeZone=UTC";
  expect(await readLines(read(search))).toEqual(["Half,Placed at", "0.5,2026-07-01 22:30:00", ""]);
  for (const response of [read(search, false), read("~columns=secret")])
    expect((await readLines(response))[1]).toBe("2026-07-02 00:30:00,Grüße,0.5");
});

it("names the file in any script, and lets no name break the header", async () => {
  const { headers } = await csvResponse([], orderList, { filename: 'é"\n.csv' });
  expect(headers.get("content-disposition")).toBe(
    `attachment; filename="___.csv"; filename*=UTF-8''%c3%a9%22%0a%2e%63%73%76`,
  );
});

async function* failAfter(count: number) {
  yield* Array(count).fill(order);
  throw new Error("Connection lost");
}

it("never passes off a file as whole if the database fails", async () => {
  await expect(csvResponse(failAfter(0), orderList)).rejects.toThrow("Connection lost");
  await expect((await csvResponse(failAfter(900), orderList)).text()).rejects.toThrow(
    "Connection lost",
  );
});

it("tells the handler's onError of a failure in the middle of the file", async () => {
  const onError = vi.fn();
  const handler = listHandler(orderList, () => csvResponse(failAfter(900), orderList), { onError });
  const request = new Request("http://localhost/orders.csv");
  await expect((await handler(request)).text()).rejects.toThrow("Connection lost");
  expect(onError.mock.calls).toEqual([[new Error("Connection lost"), request]]);
});

it("reads no further than the client does, and stops when it leaves", async () => {
  let read = 0;
  const closed = vi.fn();
  async function* readOrders() {
    try {
      for (; read < 100_000; read++) yield order;
    } finally {
      closed();
    }
  }
  const reader = (await csvResponse(readOrders(), orderList)).body?.getReader();
  await reader?.read();
  await reader?.read();
  await reader?.cancel();
  expect([closed.mock.calls.length, read < 2_000]).toEqual([1, true]);
});

it("refuses a column that the list does not return", async () => {
  // @ts-expect-error: hidden
  await expect(csvResponse([], orderList, { columns: ["secret"] })).rejects.toThrow(
    '"secret" cannot be a column',
  );
});

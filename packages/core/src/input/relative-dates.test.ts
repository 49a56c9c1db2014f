import { expect, it, onTestFinished, vi } from "vitest";
import * as z from "zod";
import { field } from "../contract/field.js";
import { defineList } from "../list/define-list.js";
import { memorySource } from "../memory/memory-source.js";
import { listQuery } from "../run/list-query.js";
import { issuesOf, postList, userList } from "../users.fixture.js";

it.each([
  ["today-29d", "today-29d"],
  ["today%2B1w", "today+1w"],
  ["today+1w", "today+1w"],
  [" Today - 3 mo ", "today-3mo"],
  ["NOW-15min", "now-15min"],
])("reads %j from a link, and keeps it relative", (written, gte) => {
  const input = userList.parseSearchParams(`createdAt__gte=${written}`);
  expect(input.filter).toEqual({ createdAt: { gte } });
  expect(userList.toSearchParams(input).get("createdAt__gte")).toBe(gte);
});

it.each(["today-1", "today-1m", "today-2h", "now-1d-1h", "now-1000y", "today-1.5d", "yesterday"])(
  "refuses %s, and shows the form",
  (gte) => {
    expect(issuesOf(() => userList.parse({ filter: { createdAt: { gte } } }))).toMatchObject([
      { code: "invalid_value", message: expect.stringContaining("today-7d or now-15min") },
    ]);
  },
);

it("takes no instant for a day, no day in an array of instants, and leaves text alone", () => {
  expect(issuesOf(() => userList.parse({ filter: { birthday: "now" } }))).toHaveLength(1);
  expect(
    issuesOf(() => postList.parse({ filter: { edits: { hasAny: ["now", "today"] } } })),
  ).toMatchObject([{ input: "today" }]);
  expect(userList.parseSearchParams("name=Today+1w").filter).toEqual({ name: { eq: "Today 1w" } });
});

const source = memorySource(
  defineList({ fields: { id: z.int(), at: field(z.date(), { filter: true }) }, key: "id" }),
);

it("reads the clock once for a request, however long it runs", async () => {
  vi.useFakeTimers({ now: 10, toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  const rows = [1, 2, 3].map((id) => ({ id, at: new Date(id * 5) }));
  const ids: number[] = [];
  const query = listQuery(source, { filter: { at: { lte: "now" } } });
  for await (const { id } of query.iterate(rows, { batchSize: 1 })) {
    ids.push(id);
    vi.setSystemTime(99);
  }
  expect(ids).toEqual([1, 2]);
});

it("refuses a clock that is no date", () => {
  expect(() => listQuery(source, {}, { now: new Date("soon") })).toThrow(
    '"now" must be a valid Date',
  );
});

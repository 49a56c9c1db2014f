import { listQuery } from "@listwise/core";
import { beforeAll, expect, it } from "vitest";
import { type ThingInput, thingFeed, thingList } from "./contract.js";
import { idsOf, type Subject } from "./subject.js";

export function relativeDateSuite({ given, harness }: Subject): void {
  const ids = async (input: ThingInput, now: string) => {
    const source = harness().bind(thingList.extend({ timeZone: "Europe/Paris" }), 0);
    return listQuery(source, input as object, { now: new Date(now) })
      .map((item) => Object(item).id)
      .all(harness().db);
  };

  // In Paris, 29 March 2026 has 23 hours.
  beforeAll(() =>
    given(
      { at: new Date("2026-03-28T22:59:59.999Z"), day: "2026-02-28" },
      { at: new Date("2026-03-28T23:00:00.000Z"), day: "2026-03-01" },
      { at: new Date("2026-03-29T21:59:59.999Z"), day: "2026-03-30" },
      { at: new Date("2026-03-29T22:00:00.000Z"), day: "2026-03-31" },
    ),
  );

  it("takes today for a whole day in the list's zone, or in the input's", async () => {
    const now = "2026-03-29T22:30:00Z";
    expect(await ids({ filter: { at: "today" } }, now)).toEqual([4]);
    expect(await ids({ filter: { at: "today-1d" } }, now)).toEqual([2, 3]);
    expect(await ids({ filter: { at: "today" }, timeZone: "UTC" }, now)).toEqual([3, 4]);
    expect(await ids({ filter: { day: { in: ["today", "today+1d"] } } }, now)).toEqual([3, 4]);
  });

  it("tells a day on the calendar from 24 hours", async () => {
    const now = "2026-03-29T22:00:00Z";
    expect(await ids({ filter: { at: { gte: "now-1d", lt: "now" } } }, now)).toEqual([2, 3]);
    expect(await ids({ filter: { at: { gte: "now-24h", lte: "now" } } }, now)).toEqual([
      1, 2, 3, 4,
    ]);
  });

  it("ends a month that is too short on its last day", async () => {
    expect(await ids({ filter: { day: "today-1mo" } }, "2026-03-31T10:00:00Z")).toEqual([1]);
  });

  it("takes a period for all its days", async () => {
    // In Paris, it is Monday 30 March.
    const now = "2026-03-29T22:30:00Z";
    expect(await ids({ filter: { at: "last-week" } }, now)).toEqual([1, 2, 3]);
    expect(await ids({ filter: { at: "this-week" }, timeZone: "UTC" }, now)).toEqual([1, 2, 3, 4]);
    expect(await ids({ filter: { day: { lte: "this-month" } } }, now)).toEqual([1, 2, 3, 4]);
    expect(await ids({ filter: { day: { gt: "last-month", lt: "this-week" } } }, now)).toEqual([2]);
    expect(await ids({ filter: { day: { nin: ["last-month", "this-week"] } } }, now)).toEqual([2]);
  });

  it("keeps a cursor valid as the calendar moves", async () => {
    const source = harness().bind(thingFeed, 0) as never;
    const input = { filter: { day: { lte: "today" } }, limit: 1 };
    const read = (more: object, now: string) =>
      listQuery<typeof thingFeed, never>(
        source,
        { ...input, ...more },
        { now: new Date(now) },
      ).page(harness().db as never);
    const { nextCursor: cursor } = await read({}, "2026-03-01");
    expect(idsOf(await read({ cursor, limit: 9 }, "2026-03-30"))).toEqual([2, 3]);
  });
}

import {
  type AnyList,
  defineList,
  field,
  type ListItem,
  listQuery,
  type SortKey,
  type Source,
} from "@listwise/core";
import { beforeAll, describe, expect, it } from "vitest";
import * as z from "zod";
import type { AnyTypes } from "../backends/harness.js";
import { idsOf } from "../suites/subject.js";

export const levels = ["high", "low", "mid"] as const;

const open = { filter: true, sort: true } as const;
const eventPages = defineList({
  fields: {
    id: field(z.int(), open),
    at: field(z.date(), open),
    size: field(z.int(), open),
    level: field(z.enum(levels), open),
    score: field(z.int().nullable(), open),
    rank: field(z.int().nullable(), { sort: { nulls: "first" } }),
  },
  key: "id",
  total: false,
});
export const eventFeed = eventPages.extend({ pagination: "cursor" });

type Sort = SortKey<(typeof eventFeed)["~fields"]>[];
export type Event = ListItem<typeof eventFeed> & { org: number };

export const combinedSorts: Sort[] = [
  ["level", "-at"],
  ["level", "at"],
  ["at", "-size"],
];

/** Runs of 10 share a time. One in four is another tenant's. */
export const events = Array.from(
  { length: 24_000 },
  (_, index): Event => ({
    id: index + 1,
    org: index % 4 === 0 ? 2 : 1,
    at: new Date(Date.UTC(2026, 0, 1, 0, Math.floor(((index * 7) % 24_000) / 10))),
    size: (index * 31) % 97,
    level: levels[index % 3] ?? "low",
    score: index % 5 < 2 ? null : index % 7,
    rank: index % 7 < 3 ? null : index % 5,
  }),
);

/** An engine that holds the events, with the indexes that `suggestIndexes` gives for the sorts. */
export interface Planner {
  readonly db: unknown;
  bind(list: AnyList): Source<AnyList, AnyTypes>;
  /** The scope of a tenant. */
  ofOrg(org: number): unknown;
  among(ids: number[]): unknown;
  /** How many rows or index entries the server looks at. SQLite can only count through a scope. */
  examined(work: (probe?: unknown) => Promise<unknown>): Promise<number>;
  /** Adds the halls and the indexes of the screens, and binds those. */
  addHalls(): Promise<Record<"events" | "twins" | "halls", Source<AnyList, AnyTypes>>>;
  /** In SQL, makes 96,000 events, of which 9,600 have the org 2. Binds a list to them and to two halls each. */
  addTwoHalls?(list: AnyList): Promise<Source<AnyList, AnyTypes>>;
  close(): Promise<void>;
}

const sorts: Sort[] = [["id"], ["at"], ["level"], ["score"], ["rank"], ...combinedSorts];
const limit = 20;
/** A page, the row after it, some ties passed over, and as much again for each further range. */
const mostExamined = 100;

/** Deep pages cost what the first one does: shown by the rows that are examined, not by time. */
export function planSuite(openPlanner: (isScoped: boolean) => Promise<Planner>): void {
  describe.each([
    ["a whole table", false],
    ["a tenant", true],
  ])("the plans for %s", (_, isScoped) => {
    let planner: Planner;
    let sources: Record<"feed" | "pages", Source<AnyList, AnyTypes>>;
    beforeAll(async () => {
      planner = await openPlanner(isScoped);
      sources = { feed: planner.bind(eventFeed), pages: planner.bind(eventPages) };
      return planner.close;
    });
    const own = events.filter(({ org }) => !isScoped || org === 1);
    const read = async (name: "feed" | "pages", input: object, scope?: unknown) => {
      const scopes = [scope, isScoped && planner.ofOrg(1)].filter(Boolean);
      const query = scopes.reduce<ReturnType<typeof listQuery<AnyList, AnyTypes>>>(
        (narrowed, next) => narrowed.where(next),
        listQuery(sources[name], input),
      );
      return (await query.page(planner.db)) as unknown as {
        items: Event[];
        nextCursor: string;
        prevCursor: string;
      };
    };
    const expectCheap = async (name: "feed" | "pages", input: object, ids: number[]) => {
      const examined = await planner.examined(async (probe) => {
        expect(idsOf(await read(name, input, probe))).toEqual(ids);
      });
      expect(examined, `from ${ids[0]}`).toBeGreaterThanOrEqual(limit);
      expect(examined, `from ${ids[0]}`).toBeLessThanOrEqual(mostExamined);
    };

    it.each([...sorts, ...sorts.map(reversed)].map((sort) => [sort.join(), sort] as const))(
      "examine little more than a page, at any depth and both ways, by %s",
      async (_, sort) => {
        const rows = inOrder(own, sort);
        const ids = (from: number, count = limit) =>
          idsOf({ items: rows.slice(from, from + count) });
        await expectCheap("feed", { sort }, ids(0));
        await expectCheap("pages", { sort }, ids(0));
        const [first = "id"] = sort.map(fieldOf);
        const lastChange = rows.findLastIndex(
          (row) => `${row[first]}` !== `${rows.at(-1)?.[first]}`,
        );
        const places = [0.1, 0.5, 0.9].map((depth) => rows.length * depth);
        // Either end of a walk, which is where it looks for rows that it has passed over.
        places.push(limit, rows.length - limit);
        // The page in which the last run of ties begins, if that is long, such as the nulls.
        if (lastChange < rows.length - 100) places.push(lastChange - 5);
        for (const at of places) {
          // With a limit of 1, a cursor cannot know that it has few ties behind it.
          for (const size of [limit, 1]) {
            const scope = planner.among(ids(at - size, size + 1));
            const { nextCursor } = await read("feed", { sort, limit: size }, scope);
            await expectCheap("feed", { sort, cursor: nextCursor }, ids(at));
            const { prevCursor } = await read("feed", { sort, limit: size, cursor: nextCursor });
            await expectCheap("feed", { sort, cursor: prevCursor }, ids(at - limit));
          }
        }
      },
    );

    it("count every row that an offset skips, which shows that they can tell", async () => {
      const input = { sort: ["at"], offset: 4_000 };
      expect(await planner.examined((probe) => read("pages", input, probe))).toBeGreaterThan(4_000);
    });

    it.each(["score", "-score", "rank", "-rank", "-at"] as const)(
      "give the right rows at deep offsets by %s: around the nulls, and past the end",
      async (key) => {
        const rows = inOrder(own, [key]);
        const hasValue = (row?: Event) => row?.[fieldOf(key)] !== null;
        const edge = Math.max(
          6_000,
          rows.findIndex((row) => hasValue(row) !== hasValue(rows[0])),
        );
        for (const offset of [5_000, edge - 5, edge, edge + 5, rows.length - 5, rows.length]) {
          const items = rows.slice(offset, offset + limit).map(({ org, ...item }) => item);
          const hasNext = offset + limit < rows.length;
          expect(await read("pages", { sort: [key], offset })).toMatchObject({ items, hasNext });
        }
      },
    );
  });
}

function fieldOf(key: string): keyof Event {
  return key.replace("-", "") as keyof Event;
}

function reversed(sort: Sort): Sort {
  return sort.map((key) => (key.startsWith("-") ? key.slice(1) : `-${key}`)) as Sort;
}

function inOrder(rows: readonly Event[], sort: Sort): Event[] {
  const keys = [...sort, sort.at(-1)?.startsWith("-") ? "-id" : "id"];
  const placeOf = (row: Event, key: string) => {
    const value = row[fieldOf(key)];
    if (value === null) return fieldOf(key) === "rank" ? -1e15 : 1e15;
    return (
      (key.startsWith("-") ? -1 : 1) * (typeof value === "string" ? levels.indexOf(value) : +value)
    );
  };
  return rows
    .map((row) => ({ row, places: keys.map((key) => placeOf(row, key)) }))
    .sort((a, b) => a.places.reduce((order, place, at) => order || place - Number(b.places[at]), 0))
    .map(({ row }) => row);
}

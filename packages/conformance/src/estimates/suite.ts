import type { AnyList, ListInput, Source } from "@listwise/core";
import { listQuery } from "@listwise/core";
import { toJson } from "@listwise/core/internal/data";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import * as z from "zod";
import type { AnyTypes } from "../backends/harness.js";
import type { Keyed } from "./events.js";
import { eventList, keyEvents, keyings, size } from "./events.js";

/** Some events on one engine. */
export interface EventStore {
  readonly db: unknown;
  bind(list: AnyList): Source<AnyList, AnyTypes>;
  /** The scope of one tenant, or for a negative number of all but that one. */
  ofOrg(org: number): unknown;
  close(): Promise<void>;
}

export type OpenStore = (rows: readonly Keyed[]) => Promise<EventStore>;

interface Counted {
  readonly value?: unknown;
  readonly count: number;
  readonly margin?: number;
}

const samples = Number(process.env.TEST_SAMPLES ?? 10);

export function queryOf(store: EventStore, rows: readonly Keyed[], input: object, seed = 0) {
  const list = eventList(typeof rows[0]?.id === "string" ? z.uuid() : z.int(), seed);
  return listQuery(
    store.bind(list) as Source<typeof list, AnyTypes>,
    input as ListInput<typeof list>,
  );
}

const countWhere = (rows: readonly Keyed[], test: (row: Keyed) => boolean) =>
  rows.filter(test).length;

/** Over many samples, the margins of each kind of value must hold, and must not be so wide that they say nothing. */
export async function expectHonestMargins(
  store: EventStore,
  rows: readonly Keyed[],
): Promise<void> {
  const facets = ["org", "level", "batch"] as const;
  const truths = facets.map((path) => {
    const counts = new Map<unknown, number>();
    for (const row of rows) counts.set(row[path], (counts.get(row[path]) ?? 0) + 1);
    return counts;
  });
  const trials: Record<string, (Counted & { truth: number })[]> = {
    total: [],
    org: [],
    level: [],
    batch: [],
  };
  for (let seed = 0; seed < samples; seed++) {
    const page = await queryOf(store, rows, { facets }, seed).page(store.db);
    trials.total?.push({ count: page.total, margin: page.totalMargin ?? 0, truth: rows.length });
    for (const [at, path] of facets.entries())
      trials[path]?.push(
        ...(page.facets?.[path] ?? []).map((it) => ({
          ...it,
          truth: Number(truths[at]?.get(it.value)),
        })),
      );
  }

  for (const [name, all] of Object.entries(trials)) {
    const held =
      all.filter(({ count, margin = 0, truth }) => Math.abs(count - truth) <= margin).length /
      all.length;
    const large = all.filter(({ truth }) => truth > 10_000);
    const width = Math.max(...large.map(({ margin = 0, truth }) => margin / truth));
    if (process.env.TEST_SAMPLES) console.log(name, { trials: all.length, held, width });

    expect(
      all.every(({ margin, count }) => margin && count > 0),
      name,
    ).toBe(true);
    // Three standard errors below 95%.
    expect(held, name).toBeGreaterThan(0.95 - 3 * Math.sqrt((0.95 * 0.05) / all.length));
    expect(width, name).toBeLessThan(name === "total" ? 0.05 : 0.25);
  }
}

/**
 * The margins take minutes, and depend on how an engine is sampled. So an engine that is sampled like
 * another leaves them to that one, except in a long run.
 */
export function estimateSuite(open: OpenStore, { checksMargins = true } = {}): void {
  const checked = checksMargins || process.env.TEST_SAMPLES ? Object.keys(keyings) : [];
  const [serial, ...others] = checked as (keyof typeof keyings)[];

  it.each(others)(
    "has margins that hold 95 times in 100 for a table with %s",
    { timeout: 300_000 },
    async (keying) => {
      const rows = keyEvents(keying);
      const store = await open(rows);
      onTestFinished(store.close);
      await expectHonestMargins(store, rows);
    },
  );

  describe("with serial keys", () => {
    const rows = keyEvents(serial ?? "serial keys");
    let store: EventStore;
    beforeAll(async () => {
      store = await open(rows);
      return store.close;
    }, 120_000);
    const query = (input: object = {}) => queryOf(store, rows, input);
    const page = (input?: object) => query(input).page(store.db);
    const hasMargin = (value: unknown) => /margin/i.test(toJson(value));

    if (serial)
      it(
        "has margins that hold 95 times in 100 for scattered, skewed and ordered values",
        { timeout: 300_000 },
        () => expectHonestMargins(store, rows),
      );

    it("gives the same estimate again, and keeps a facet's counts when one of its values is ticked", async () => {
      const first = await page({ facets: ["org"] });

      expect(await page({ facets: ["org"] })).toEqual(first);
      expect((await page({ facets: ["org"], filter: { org: 3 } })).facets).toEqual(first.facets);
    });

    it("obeys the filter and the scope", async () => {
      const {
        total,
        totalMargin = 0,
        facets,
      } = await query({ filter: { level: "debug" }, facets: ["org"] })
        .where(store.ofOrg(-4))
        .page(store.db);

      expect(totalMargin).toBeGreaterThan(0);
      expect(
        Math.abs(total - countWhere(rows, (it) => it.level === "debug" && it.org !== 4)),
      ).toBeLessThan(2 * totalMargin);
      expect(facets?.org?.map(({ value }) => value)).not.toContain(4);
    });

    it("counts exactly on request, and for a small tenant, a rare filter, stats and count()", async () => {
      const pages = [
        await page({ exact: true, facets: ["level"] }),
        await query({ facets: ["level"] })
          .where(store.ofOrg(10))
          .page(store.db),
        await page({ filter: { level: "warn" }, facets: ["org"] }),
        await page({ stats: ["n"], facets: ["level"] }),
      ];

      expect(pages.filter(hasMargin)).toEqual([]);
      expect([...pages.map(({ total }) => total), await query().count(store.db)]).toEqual([
        size,
        countWhere(rows, ({ org }) => org === 10),
        countWhere(rows, ({ level }) => level === "warn"),
        size,
        size,
      ]);
    });

    it("says that a facet may lack rare values, and counts one exactly that is chosen or searched for", async () => {
      const sampled = await page({ facets: ["level"] });
      const chosen = await page({ facets: ["level"], filter: { level: "fatal" } });
      const searched = await page({ facets: [{ path: "level", search: "a" }] });

      expect([sampled.facets?.level?.length, sampled.truncatedFacets]).toEqual([3, ["level"]]);
      expect([chosen.facets?.level?.at(-1), searched.facets?.level?.at(-1)]).toEqual(
        Array(2).fill({ value: "fatal", count: 2 }),
      );
    });

    it("counts a facet exactly if all its values are rare", async () => {
      const input = { facets: [{ path: "visitor", limit: 5 }] };
      expect((await page(input)).facets).toEqual((await page({ ...input, exact: true })).facets);
    });

    it("estimates a chart, and counts each bucket and part exactly that its sample has missed", async () => {
      const input = { groups: [{ path: "at", every: "day", split: "level" }] };
      const cellsOf = ({ groups }: { groups?: unknown }): (Counted & { cell: string })[] =>
        Object(groups).at.flatMap((day: Counted & { split: Counted[] }) => [
          { ...day, cell: toJson(day.value) },
          ...day.split.map((it) => ({ ...it, cell: toJson([day.value, it.value]) })),
        ]);
      const cells = cellsOf(await page(input));
      const truths = new Map(
        cellsOf(await page({ ...input, exact: true })).map(({ cell, count }) => [cell, count]),
      );
      const isHeld = ({ cell, count, margin = 0 }: (typeof cells)[number]) =>
        Math.abs(count - Number(truths.get(cell))) <= margin;

      const [estimated, exact] = [
        cells.filter((it) => it.margin),
        cells.filter((it) => !it.margin),
      ];
      expect([estimated.length, estimated.every((it) => it.count > 0)]).toEqual([20 * 4, true]);
      expect(estimated.filter(isHeld).length).toBeGreaterThan(0.87 * estimated.length);
      expect([exact.every(isHeld), exact.map(({ count }) => count).sort()]).toEqual([
        true,
        [0, 0, 0, 0, 0, 0, 1, 1],
      ]);
    });

    it("has an exact total on the last page and past the end, and an exact hasNext", async () => {
      const at = (offset: number) => page({ offset });

      expect(await at(size - 3)).toMatchObject({ hasNext: true, totalMargin: expect.any(Number) });
      expect((await at(size - 3)).total).toBeGreaterThanOrEqual(size);
      for (const last of [await at(size - 2), await at(size + 10)])
        expect([last.total, last.hasNext, hasMargin(last)]).toEqual([size, false, false]);
    });
  });
}

import { type AnyList, defineList, field, listQuery, many, one, type Source } from "@listwise/core";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import * as z from "zod";
import { type AnyTypes, withPlainJoins } from "../backends/harness.js";
import { events, levels, type Planner } from "./suite.js";

/** An event's `size` is the id of its hall. */
export const halls = Array.from({ length: 97 }, (_, id) => ({
  id,
  name: id === 5 ? "Rare" : `Hall ${id}`,
}));

const level = field(z.enum(levels), { filter: true, facet: true });
const name = field(z.string(), { filter: true, search: true, facet: true });

export const eventScreen = defineList({
  fields: { id: z.int(), level, hall: one({ name }) },
  key: "id",
});

/** Each event is joined to itself, which makes a related table that is not small. */
export const twinScreen = defineList({
  fields: {
    id: field(z.int(), { filter: true }),
    twin: one({ size: field(z.int(), { filter: true }) }),
  },
  key: "id",
});

export const hallScreen = defineList({
  fields: {
    id: z.int(),
    name,
    events: many({ id: field(z.int(), { filter: true }) }, { hidden: true }),
  },
  key: "id",
});

const facets = ["level", "hall.name"];

/** A screen reads no more than it must: shown by the rows that are examined, not by time. */
export function screenPlanSuite(openPlanner: (isScoped: boolean) => Promise<Planner>): void {
  describe("the plans for a screen", () => {
    let planner: Planner;
    let sources: Awaited<ReturnType<Planner["addHalls"]>>;
    beforeAll(async () => {
      planner = await openPlanner(false);
      sources = await planner.addHalls();
      return planner.close;
    });

    /** The rows that a source examines once it knows the sizes of its tables. */
    async function examined(source: Source<AnyList, AnyTypes>, input: object, total: number) {
      const read = async (probe?: unknown) => {
        const query = listQuery(source, input);
        expect(await (probe ? query.where(probe) : query).page(planner.db)).toMatchObject({
          total,
        });
      };
      await read();
      return planner.examined(read);
    }

    it("count the total and the facets in one pass", async () => {
      const input = { facets };
      expect(await examined(sources.events, input, events.length)).toBeLessThan(
        events.length * 1.2,
      );
      const apart = await examined(withPlainJoins(sources.events), input, events.length);
      expect(apart).toBeGreaterThanOrEqual(events.length * facets.length);
    });

    it("find a rare term's rows by their foreign key", async () => {
      const found = events.filter(({ size }) => size === 5).length;
      const input = { facets, search: "rare" };
      expect(await examined(sources.events, input, found)).toBeLessThan(events.length / 5);
    });

    it("read none of the list for a term that no related row has", async () => {
      const input = { facets, search: "absent" };
      expect(await examined(sources.events, input, 0)).toBeLessThan(halls.length * 3);
    });

    it("count nothing for a client that has the total", async () => {
      const input = { page: 2, "~total": events.length };
      expect(await examined(sources.events, input, events.length)).toBeLessThan(400);
    });

    it("do not read a large related table for a few of the list's rows", async () => {
      const filter = { id: { lte: 3 }, OR: [{ id: 1 }, { twin: { size: 31 } }] };
      expect(await examined(sources.twins, { filter }, 2)).toBeLessThan(100);
    });

    it("answer a filter through a many once for the whole screen", async () => {
      const input = { facets: ["name"], filter: { events: { some: { id: { lte: 30 } } } } };
      const asked: string[] = [];
      const { backend } = sources.halls;
      const keyLookup = backend.keyLookup && {
        ...backend.keyLookup,
        find: ((query, run) => {
          asked.push(query.path);
          return backend.keyLookup?.find(query, run);
        }) as typeof backend.keyLookup.find,
      };
      const source = { ...sources.halls, backend: { ...backend, ...(keyLookup && { keyLookup }) } };
      expect(await listQuery(source, input).page(planner.db)).toMatchObject({ total: 30 });
      expect(asked).toEqual(["events"]);
    });
  });
}

/** MariaDB merges only in a far larger table, such as the benchmark's, so this cannot show the fault there. */
export function indexMergeSuite(openPlanner: (isScoped: boolean) => Promise<Planner>): void {
  it("does not sort all the rows of two common keys for one page", async () => {
    const planner = await openPlanner(false);
    onTestFinished(planner.close);
    await planner.addHalls();
    const fields = {
      id: z.int(),
      at: field(z.date(), { sort: true }),
      hall: one({ name }),
      home: one({ name }),
    };
    const source = await planner.addTwoHalls?.(defineList({ fields, key: "id", total: false }));
    const filter = { OR: [{ hall: { name: "Rare" } }, { home: { name: "Hall 2" } }] };
    const examined = await planner.examined(async (probe) => {
      const query = listQuery(
        source as Source<AnyList, AnyTypes>,
        { filter, sort: ["at"] } as object,
      );
      const page = await (probe ? query.where(probe) : query).page(planner.db);
      expect(page).toMatchObject({ hasNext: true });
    });
    expect(examined).toBeLessThan(9_600);
  });
}

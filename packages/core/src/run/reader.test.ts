import { describe, expect, it, onTestFinished, vi } from "vitest";
import * as z from "zod";
import type { IndexUse } from "../backend/tuning.js";
import { field } from "../contract/field.js";
import { defineList } from "../list/define-list.js";
import { memorySource } from "../memory/memory-source.js";
import { listQuery } from "./list-query.js";

const open = { filter: true, sort: true } as const;
const list = defineList({
  fields: {
    id: z.int(),
    score: field(z.int().nullable(), open),
    tag: field(z.string(), { ...open, facet: true }),
  },
  key: "id",
  limit: { default: 3 },
});
const rowsOf = (length: number) =>
  Array.from({ length }, (_, id) => ({ id, score: id % 2 ? null : id, tag: `${id % 2}` }));

interface Traits {
  readonly index?: IndexUse;
  readonly isConcurrent?: boolean;
  /** Runs before each answer. */
  before?(kind: string): unknown;
}

/** The memory backend, which logs when each question is asked and answered. */
function logging<TList extends typeof list>(
  of: TList,
  { index, isConcurrent = false, before }: Traits,
) {
  const source = memorySource(of);
  const log: string[] = [];
  const logged = (method: "rows" | "summarize") => async (query: object, run: object) => {
    const kind = method === "rows" ? "rows" : Object(query).keys.length > 0 ? "facet" : "count";
    log.push(kind);
    await before?.(kind);
    await new Promise((resolve) => setTimeout(resolve));
    log.push(`${kind} done`);
    return Object(source.backend)[method](query, run);
  };
  const backend = {
    ...source.backend,
    rows: logged("rows"),
    summarize: logged("summarize"),
    indexUse: () => index,
    isConcurrent: () => isConcurrent,
  };
  return {
    source: { ...source, backend },
    log,
    asked: () => log.filter((it) => !it.endsWith("done")).join(" "),
  };
}

describe("the total and the facets", () => {
  const logOf = async (isConcurrent: boolean, page: number, length = 9) => {
    const { source, log } = logging(list, { isConcurrent });
    // The facet leaves this filter out, and so cannot give the total.
    const filter = { tag: { ne: "none" } };
    const { total } = await listQuery(source, { page, filter, facets: ["tag"] }).page(
      rowsOf(length),
    );
    expect(total).toBe(length);
    return log.join(", ");
  };

  it("wait for the rows, and for each other, on one connection", async () => {
    expect(await logOf(false, 2)).toBe("rows, rows done, facet, facet done, count, count done");
  });

  it("are asked for beside the rows on a pool", async () => {
    expect(await logOf(true, 2)).toMatch(/^rows, facet, count, rows done/);
  });

  it("leave the count of a first page until that turns out to be full", async () => {
    expect(await logOf(true, 1)).toMatch(/^rows, facet, rows done, count/);
    expect(await logOf(true, 1, 2)).not.toContain("count");
  });

  it.each([
    ["as it is", 2, 40, 40, "rows"],
    ["unless the rows show more", 2, 6, 9, "rows count"],
    ["unless the last page tells", 3, 40, 9, "rows"],
    ["unless the page is past the end", 4, 40, 9, "rows count"],
    ["unless it is no whole number", 2, "40", 9, "rows count"],
    ["or only what the rows show, for null", 2, null, 7, "rows"],
  ])("take a client's total %s", async (_, page, known, total, questions) => {
    const { source, asked } = logging(list, { isConcurrent: true });
    const query = listQuery(source, { page, "~total": known } as object);
    expect(await query.page(rowsOf(9))).toMatchObject({ total, pages: Math.ceil(total / 3) });
    expect(asked()).toBe(questions);
    expect(await query.count(rowsOf(9))).toBe(9);
  });

  it.each([
    ["from a facet of the same rows", { facets: ["tag"] }, 9, "facet"],
    ["by counting", {}, 9, "count"],
    ["from the client", { "~total": 40 }, 40, ""],
    [
      "as 0 if none is wanted",
      { facets: ["tag"], filter: { tag: "1" }, "~total": null },
      0,
      "facet",
    ],
  ])("need no rows, and take the total %s", async (_, input, total, questions) => {
    const { source, asked } = logging(list, {});
    const page = await listQuery(source, { ...input, "~rows": false } as object).page(rowsOf(9));
    expect(page).toMatchObject({ items: [], total });
    expect(page.facets?.tag?.length).toBe("facets" in input ? 2 : undefined);
    expect(asked()).toBe(questions);
  });

  it("have ended by the time that a failure of the rows is reported", async () => {
    const before = (kind: string) => kind === "rows" && Promise.reject(new Error("lost"));
    const { source, log } = logging(list, { isConcurrent: true, before });
    await expect(listQuery(source, { page: 2 }).page(rowsOf(9))).rejects.toThrow("lost");
    expect(log).toEqual(["rows", "count", "count done"]);
  });
});

describe("with an index", () => {
  const index = { nulls: "lowest", fieldsPerSeek: 1 } as const;
  const uncounted = list.extend({ total: false }) as unknown as typeof list;

  it.each([
    [{ sort: ["-score"], offset: 3 }, [2, 0, 7], "rows"],
    [{ sort: ["score"] }, [0, 2, 4], "rows"],
    [{ sort: ["score"], offset: 3 }, [6, 8, 1], "rows rows"],
    [{ sort: ["score"], offset: 6 }, [3, 5, 7], "rows count rows"],
    [{ sort: ["score"], filter: { score: { gte: 8 } } }, [8], "rows"],
    [{ sort: ["score"], filter: { score: null } }, [1, 3, 5], "rows"],
    [{ sort: ["score"], filter: { score: { ne: 0 } }, offset: 2 }, [6, 8, 1], "rows rows"],
  ] as const)("reads nulls apart only where it must: %j", async (input, ids, questions) => {
    const { source, asked } = logging(uncounted, { index });
    expect((await listQuery(source, input).pluck("id").page(rowsOf(9))).items).toEqual(ids);
    expect(asked()).toBe(questions);
  });

  it("takes one query for a cursor page, unless ties that fill a page end in it", async () => {
    const feed = list.extend({ pagination: "cursor", total: false }) as unknown as typeof list;
    const { source, log, asked } = logging(feed, { index });
    const pages = [];
    for (let cursor: unknown = null; cursor !== undefined; log.length = 0) {
      const page = Object(
        await listQuery(source, { sort: ["tag"], cursor } as object)
          .pluck("id")
          .page(rowsOf(14)),
      );
      pages.push(`${page.items}: ${asked()}`);
      cursor = page.nextCursor ?? undefined;
    }
    expect(pages).toEqual([
      "0,2,4: rows",
      "6,8,10: rows",
      "12,1,3: rows rows",
      "5,7,9: rows",
      "11,13: rows rows",
    ]);
  });

  it("reads a deep page's keys first, and starts again if a row is deleted in between", async () => {
    const rows = rowsOf(6_000);
    const read = async (before?: Traits["before"]) => {
      const { source, asked } = logging(uncounted, { index, ...(before && { before }) });
      const { items, hasNext } = await listQuery(source, { offset: 5_000 }).pluck("id").page(rows);
      return [items, hasNext, asked()];
    };
    expect(await read()).toEqual([[5_000, 5_001, 5_002], true, "rows rows"]);
    let turn = 0;
    const deleting = () => ++turn === 2 && rows.splice(5_001, 1);
    expect(await read(deleting)).toEqual([[5_000, 5_002, 5_003], true, "rows rows rows"]);
  });
});

it("lets timers run during a long walk over a source that never waits", async () => {
  const signal = AbortSignal.timeout(1);
  const clock = vi.spyOn(Date, "now");
  onTestFinished(() => clock.mockRestore());
  let seen = 0;
  const walk = async () => {
    for await (const _ of listQuery(memorySource(list)).iterate(rowsOf(200), {
      batchSize: 1,
      signal,
    })) {
      clock.mockReturnValue(Date.now() + 100);
      seen++;
    }
  };
  await expect(walk()).rejects.toMatchObject({ name: "TimeoutError" });
  expect(seen).toBeLessThan(200);
});

it("makes cursors from what is stored, whatever a mapper does to its item", async () => {
  const feed = list.extend({ pagination: "cursor" });
  const rows = rowsOf(6);
  const ids: number[] = [];
  for (let cursor: string | null | undefined; cursor !== null; ) {
    const page = await listQuery(memorySource(feed), { sort: ["tag"], limit: 2, cursor })
      .map((item) => Object.assign(item, { tag: "hidden" }))
      .page(rows);
    ids.push(...page.items.map(({ id }) => id));
    cursor = page.nextCursor;
  }
  expect(ids).toEqual([0, 2, 4, 1, 3, 5]);
});

it.each([
  [9, [0, 4, 1, 2, 3, 5], false],
  [5, [0, 4, 1, 2, 3], true],
])(
  "gives a row once that becomes null between two ranges, with a limit of %i",
  async (limit, ids, hasNext) => {
    const rows = rowsOf(6);
    let turn = 0;
    const before = () => ++turn === 2 && Object.assign(rows[2] ?? {}, { score: null });
    const { source } = logging(list, { index: { nulls: "lowest", fieldsPerSeek: 1 }, before });
    const query = listQuery(source, { sort: ["score"], limit });
    expect(await query.pluck("id").page(rows)).toMatchObject({ items: ids, total: 6, hasNext });
  },
);

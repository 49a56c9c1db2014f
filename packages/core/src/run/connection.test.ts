import { expect, it, onTestFinished, vi } from "vitest";
import * as z from "zod";
import { ListTimeoutError } from "../backend/time-limit.js";
import { field } from "../contract/field.js";
import { defineList } from "../list/define-list.js";
import { memorySource } from "../memory/memory-source.js";
import { listQuery } from "./list-query.js";

const facet = field(z.int(), { facet: true });
const list = defineList({
  fields: { id: facet, a: facet, b: facet, c: facet },
  key: "id",
  limit: { default: 2 },
});
const rows = [1, 2, 3, 4, 5].map((id) => ({ id, a: 1, b: 2, c: 3 }));
const source = memorySource(list);
const { summarize } = source.backend as Required<typeof source.backend>;

/** Each query of rows takes 60 ms by the clock, and says how long it was given. */
function slowSource() {
  const clock = vi.spyOn(Date, "now").mockReturnValue(0);
  onTestFinished(() => clock.mockRestore());
  const given: unknown[] = [];
  const backend: typeof source.backend = {
    ...source.backend,
    rows(query, run) {
      given.push(run.options?.timeoutMs);
      clock.mockReturnValue(Date.now() + 60);
      return source.backend.rows(query, run);
    },
    summarize(query, run) {
      given.push(run.options?.timeoutMs);
      return summarize(query, run);
    },
  };
  return { query: listQuery({ ...source, backend }), given };
}

it("gives each query what is left of the page's time, and starts none after that", async () => {
  const { query, given } = slowSource();
  await query.page(rows, { timeoutMs: 100 });
  expect(given).toEqual([100, 40]);
  await expect(query.page(rows, { timeoutMs: 50 })).rejects.toThrow(ListTimeoutError);
  expect(given).toEqual([100, 40, 50]);
});

it("gives each batch of a walk the whole time", async () => {
  const { query, given } = slowSource();
  for await (const _ of query.iterate(rows, { timeoutMs: 100, batchSize: 2 }));
  expect(given).toEqual([100, 100, 100]);
});

it.each([0, -1, Number.NaN, 2 ** 31, "500"])("refuses a time limit of %s", async (timeoutMs) => {
  const query = listQuery(source);
  for (const run of [query.page, query.count]) {
    await expect(run(rows, { timeoutMs } as never)).rejects.toThrow("timeoutMs must be a number");
  }
});

it("takes at most three of a pool's connections", async () => {
  let [running, most] = [0, 0];
  const backend: typeof source.backend = {
    ...source.backend,
    isConcurrent: () => true,
    async summarize(query, run) {
      most = Math.max(most, ++running);
      await new Promise((resolve) => setTimeout(resolve));
      running--;
      return summarize(query, run);
    },
  };
  await listQuery({ ...source, backend }, { facets: ["id", "a", "b", "c"] }).page(rows);
  expect(most).toBe(3);
});

it("counts facets apart once a shared pass has had too many groups", async () => {
  const readPass = vi.fn(async () => ({ total: 5, combinations: 200_000, groups: [[], []] }));
  const query = listQuery(
    { ...source, backend: Object.assign({ readPass }, source.backend) },
    { facets: ["a", "b"] },
  );
  await query.page(rows);
  expect(await query.page(rows)).toMatchObject({
    total: 5,
    facets: { a: [{ value: 1, count: 5 }] },
  });
  expect(readPass).toHaveBeenCalledOnce();
});

import { expect, it } from "vitest";
import * as z from "zod";
import type { Backend } from "../backend/legacy.js";
import type { BackendTypes } from "../backend/source.js";
import { and } from "../backend/tree.js";
import { field } from "../contract/field.js";
import { defineList } from "../list/define-list.js";
import { defineSource } from "../list/define-source.js";
import { memorySource } from "../memory/memory-source.js";
import { listQuery } from "./list-query.js";

const list = defineList({
  fields: { id: field(z.int(), { stats: true }), team: field(z.string(), { facet: true }) },
  key: "id",
  limit: { default: 1 },
});
const db = [..."aab"].map((team, id) => ({ id, team }));
const backend = memorySource(list).backend as Required<Backend<BackendTypes>>;
const input = { facets: ["team"], stats: ["id"] } as const;

it("needs only rows and summarize of a backend", async () => {
  const source = defineSource(list, () => ({ rows: backend.rows, summarize: backend.summarize }));
  expect(await listQuery(source, input).page(db)).toMatchObject({
    total: 3,
    facets: {
      team: [
        { value: "a", count: 2 },
        { value: "b", count: 1 },
      ],
    },
    stats: { id: { sum: 3 } },
  });
  expect(() => listQuery(source).compile()).toThrow("has no compile()");
});

it("lets a program call count, facet and stats on any source", async () => {
  const [where, run] = [and([]), { db, scopes: [], options: undefined }];
  expect(await backend.count({ where, limit: 2 }, run)).toBe(2);
  expect(await backend.facet({ where, path: "team", limit: 1 }, run)).toMatchObject([
    { value: "a", count: 2 },
  ]);
  expect(await backend.stats({ where, paths: ["id"] }, run)).toEqual({
    total: 3,
    stats: [{ count: 3, min: 0, max: 2, sum: 3 }],
  });
});

it("never bypasses the methods that a program has put around a source's", async () => {
  const scoped = { db, scopes: [(row: { team: string }) => row.team === "a"], options: undefined };
  const wrapped: Backend<BackendTypes> = {
    ...backend,
    rows: (query) => backend.rows(query, scoped),
    count: (query) => backend.count(query, scoped),
    facet: (query) => backend.facet(query, scoped),
    stats: (query) => backend.stats(query, scoped),
  };
  const source = { list, backend: wrapped };
  expect(await listQuery(source).count(db)).toBe(2);
  expect(await listQuery(source, input).page(db)).toMatchObject({
    total: 2,
    facets: { team: [{ value: "a", count: 2 }] },
    stats: { id: { sum: 1 } },
  });
});

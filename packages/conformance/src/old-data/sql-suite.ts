import {
  type AnyList,
  decimal,
  defineList,
  type Fields,
  field,
  listQuery,
  looseList,
  one,
  type Source,
} from "@listwise/core";
import { drizzleSource } from "@listwise/drizzle";
import { type Column, type SQL, sql, type Table, type View } from "drizzle-orm";
import { beforeEach, describe, expect, it } from "vitest";
import * as z from "zod";
import type { AnyTypes } from "../backends/harness.js";
import { matchingIds, walkedIds } from "../storage/walks.js";

export const open = { filter: true, sort: true } as const;

/** A table `notes (id integer primary key, meta json, tags json, size integer)`, and a view of it. */
export interface Notes {
  readonly db: unknown;
  run(statement: string): unknown;
  /** Drizzle has `size` as `notNull()`, though the database does not. */
  readonly table: Table & Record<"id" | "meta" | "tags" | "size", Column>;
  /** As `drizzle-kit pull` gives it, with every column nullable. */
  readonly view: View & Record<"id" | "size", Column>;
  /** A key of `meta` as text, as Postgres's `->>` gives it. */
  text(key: string): SQL;
  /** False for SQLite, whose computed timestamps need a column to show their form. */
  readonly convertsTimestamps: boolean;
  /** True for MySQL, whose JSON cannot hold a number beyond a double. */
  readonly refusesHugeNumbers?: boolean;
}

export function bind(
  table: Table | View,
  fields: Fields,
  binding: object = {},
): Source<AnyList, AnyTypes> {
  const list = defineList({
    fields: { id: z.int(), ...fields } as Fields,
    key: "id" as never,
    pagination: "cursor",
  });
  return drizzleSource(list as never, table, binding) as Source<AnyList, AnyTypes>;
}

/** Each value is SQL, and the rows are numbered from 1. */
export async function storeNotes(
  notes: Notes,
  column: string,
  values: readonly string[],
): Promise<void> {
  await notes.run("delete from notes");
  const rows = values.map((value, index) => `(${index + 1}, ${value})`);
  await notes.run(`insert into notes (id, ${column}) values ${rows.join(", ")}`);
}

/** What every SQL engine makes of schemas and rows that were not written for a list. */
export function oldSqlSuite(getNotes: () => Notes): void {
  let notes: Notes;
  beforeEach(() => {
    notes = getNotes();
  });
  const given = (column: string, values: readonly string[]) => storeNotes(notes, column, values);
  const json = (value: unknown) => `'${JSON.stringify(value)}'`;

  describe("an expression that gives text", () => {
    const computed = async (schema: z.ZodType, values: unknown[]) => {
      await given(
        "meta",
        values.map((value) => json({ value })),
      );
      return bind(
        notes.table,
        { value: field(schema, open as never) },
        { columns: { value: notes.text("value") } },
      );
    };

    it.each([
      ["an int", z.int(), 9, [9, 10, 100]],
      ["a number", z.number(), 9.5, [9, 10, 100]],
      ["a bigint", z.bigint(), 9n, [9n, 10n, 100n]],
      [
        "a decimal",
        decimal(),
        "9.5",
        [9, 10, 100].map((it) => expect.stringMatching(`^${it}(\\.0+)?$`)),
      ],
    ])("is compared and sorted as %s", async (_, schema, bound, values) => {
      const source = await computed(schema.nullable(), [10, "9", 100, null, undefined]);
      expect(await walkedIds(source, notes.db, "value")).toEqual([2, 1, 3, 4, 5]);
      expect(await matchingIds(source, notes.db, { value: { gt: bound } })).toEqual([1, 3]);
      expect(await matchingIds(source, notes.db, { value: null })).toEqual([4, 5]);
      const sorted = await listQuery(source, { sort: ["value"] } as object).all(notes.db);
      expect(sorted.map((item) => Object(item).value)).toEqual([...values, null, null]);
    });

    it("is compared as a boolean, with its default", async () => {
      const source = await computed(z.boolean().default(true), [true, false, undefined, "true"]);
      expect(await matchingIds(source, notes.db, { value: true })).toEqual([1, 3, 4]);
      expect(await walkedIds(source, notes.db, "value")).toEqual([2, 1, 3, 4]);
    });

    it("is compared as a timestamp, or refused at start-up", async () => {
      const binding = computed(z.date(), [
        "2026-03-01T10:00:00Z",
        "2026-03-01 11:00:00",
        "2026-03-01",
      ]);
      if (!notes.convertsTimestamps) return expect(binding).rejects.toThrow("mapWith");
      const source = await binding;
      expect(await walkedIds(source, notes.db, "value")).toEqual([3, 1, 2]);
      expect(await matchingIds(source, notes.db, { value: { gt: "2026-03-01T10:30Z" } })).toEqual([
        2,
      ]);
    });

    it.each(["value", "-value"])("is reported, by %s, where it is no number", async (key) => {
      for (const schema of [z.int(), z.int().nullable(), z.int().default(0)]) {
        const source = await computed(schema, [10, "n/a", 0, 9]);
        await expect(walkedIds(source, notes.db, key)).rejects.toThrow(
          /^"value" .* the string "n\/a"/,
        );
        expect(await matchingIds(source, notes.db, { value: { lt: 1 } })).toEqual([3]);
      }
    });
  });

  it("compares a number as text, if its field is a string", async () => {
    await given("size", ["10", "9", "100"]);
    const source = bind(
      notes.table,
      { code: field(z.string(), open) },
      { columns: { code: sql`${notes.table.size}` } },
    );
    expect(await walkedIds(source, notes.db, "code")).toEqual([1, 3, 2]);
  });

  it("takes JSON that is no array for null", async () => {
    await given("tags", [json(["a"]), json(null), json("a"), "null", json([]), json({ a: "a" })]);
    const tags = field(z.array(z.string()).nullable(), { filter: true, facet: true });
    const source = bind(notes.table, { tags });
    for (const [conditions, ids] of [
      [{ hasAny: ["a"] }, [1]],
      [{ containedBy: ["a"] }, [1, 5]],
      [{ isEmpty: true }, [5]],
      [{ isEmpty: false }, [1]],
      [{ isNull: true }, [2, 3, 4, 6]],
    ] as const) {
      expect(await matchingIds(source, notes.db, { tags: conditions })).toEqual(ids);
    }
    expect(await listQuery(source, { facets: ["tags"] } as object).page(notes.db)).toMatchObject({
      items: [["a"], null, null, null, [], null].map((it) => ({ tags: it })),
      facets: { tags: [{ value: "a", count: 1 }] },
    });
  });

  it("filters JSON that is no array as the field's default", async () => {
    await given("tags", [json(["a"]), json("a"), "null"]);
    const tags = field(z.array(z.string()).default(["none"]), { filter: true });
    const columns = { tags: sql`${notes.table.tags}`.mapWith(notes.table.tags) };
    const source = bind(notes.table, { tags }, { columns });
    expect(await matchingIds(source, notes.db, { tags: { hasAny: ["none"] } })).toEqual([2, 3]);
  });

  it("matches no element of another type, and reports one that is read", async () => {
    await given("tags", [json([0]), json(["n/a"])]);
    const source = bind(notes.table, {
      tags: field(z.array(z.int()).nullable(), { filter: true }),
    });
    expect(await matchingIds(source, notes.db, { tags: { hasAny: [0] } })).toEqual([1]);
    await expect(listQuery(source).all(notes.db)).rejects.toThrow(/^"tags" .* the string "n\/a"/);
  });

  describe("a view whose columns are all nullable", () => {
    it("is trusted on nulls: as the list's table, a join's start and a loose list's", async () => {
      await given("size", ["2", "1"]);
      const { view, table } = notes;
      const fields = { size: field(z.int(), open), other: one({ id: z.int() }) };
      const source = bind(view, fields, {
        relations: { other: { table, on: [view.size, table.id] } },
      });
      expect(await walkedIds(source, notes.db, "size")).toEqual([2, 1]);
      expect(await listQuery(source).first(notes.db)).toEqual({ id: 1, size: 2, other: { id: 2 } });
      const loose = drizzleSource(looseList({ key: "id" }), view);
      expect(await listQuery(loose).count(notes.db as never)).toBe(2);
    });

    it("gives a null the field's default", async () => {
      await given("size", ["9", "null", "1"]);
      const source = bind(notes.view, { size: field(z.int().default(5), open) });
      expect(await walkedIds(source, notes.db, "size")).toEqual([3, 2, 1]);
      expect(await listQuery(source, { filter: { size: 5 } } as object).all(notes.db)).toEqual([
        { id: 2, size: 5 },
      ]);
    });

    it("gives a one that lacks its row the defaults, or else reports it", async () => {
      await given("size", ["2", "7"]);
      const { view, table } = notes;
      const withOther = (size: z.ZodType) =>
        bind(
          table,
          { other: one({ size: field(size, open as never) }) },
          { relations: { other: { table: view, on: [table.size, view.id] } } },
        );
      const defaulted = withOther(z.int().default(0));
      expect(await listQuery(defaulted).all(notes.db)).toEqual([
        { id: 1, other: { size: 7 } },
        { id: 2, other: { size: 0 } },
      ]);
      expect(await matchingIds(defaulted, notes.db, { other: { size: 0 } })).toEqual([2]);
      expect(await walkedIds(defaulted, notes.db, "other.size")).toEqual([2, 1]);
      await expect(listQuery(withOther(z.int())).page(notes.db)).rejects.toThrow(
        /^"other.size" .* no related row. .* default\(\)/,
      );
    });

    it("has a key that is not unique reported", async () => {
      await given("size", ["1", "1", "2"]);
      const source = bind(notes.view, {}, { columns: { id: notes.view.size } });
      await expect(walkedIds(source, notes.db)).rejects.toThrow(/^"id" .* two rows have the key/);
    });
  });

  it.each(["size", "-size"])("reports a null that the contract denies, by %s", async (key) => {
    await given("size", ["1", "null", "2", "9"]);
    const { view, table } = notes;
    const size = field(z.int(), open);
    for (const from of [table, view]) {
      await expect(walkedIds(bind(from, { size }), notes.db, key)).rejects.toThrow(
        /^"size" .* null or no value.* nullable/,
      );
    }
    const other = { table, on: [table.size, table.id] };
    const joined = bind(table, { other: one({ size }) }, { relations: { other } });
    await expect(walkedIds(joined, notes.db, key.replace("size", "other.size"))).rejects.toThrow(
      /^"other.size" .* the relation/,
    );
  });
}

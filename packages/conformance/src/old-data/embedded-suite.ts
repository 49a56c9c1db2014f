import {
  decimal,
  type Fields,
  field,
  listQuery,
  looseList,
  many,
  objectId,
  one,
} from "@listwise/core";
import { drizzleSource } from "@listwise/drizzle";
import { sql } from "drizzle-orm";
import { beforeEach, describe, expect, it } from "vitest";
import * as z from "zod";
import { firstSeed, seededDice } from "../random/dice.js";
import { anyTimestamp } from "../random/timestamps.js";
import { matchingIds, walkedIds } from "../storage/walks.js";
import { bind, type Notes, open, storeNotes } from "./sql-suite.js";

const uuid = "0b2f6f0e-3c1d-4a55-9d0a-6f1e2c3b4a5d";

/** JSON that is a value of none of the types below. */
const misfits = ["null", "[]", '{"a":1}'];

/** A schema, JSON with the values that it is read as, in their order, and JSON that is null for it. */
const types: [string, z.ZodType, Record<string, unknown>, string[]][] = [
  [
    "text",
    z.string(),
    { '""': "", '"12"': "12", '"null"': "null", '"é😀"': "é😀" },
    ["12", "true"],
  ],
  ["an enum", z.enum(["a", "b"]), { '"a"': "a", '"b"': "b" }, ['"A"', '"a "', '"c"']],
  [
    "an int",
    z.int(),
    { "-1": -1, "9.0": 9, "1e1": 10 },
    ['"12"', "1.5", "9007199254740993", "true"],
  ],
  [
    "a number",
    z.number(),
    { "1e-7": 1e-7, "9.5": 9.5, "9007199254740993": 2 ** 53 },
    ['"1.5"', "false"],
  ],
  [
    "a bigint",
    z.bigint(),
    { '"-9"': -9n, "9007199254740993": 2n ** 53n + 1n },
    ['"9223372036854775808"', '"1x"', "1.5", '""'],
  ],
  [
    "a decimal",
    decimal(),
    { '"-9.50"': "-9.50", "1e-7": expect.stringMatching(/^0\.00000010*$/), "19.99": "19.99" },
    ['"1,5"', '"1.2.3"', '"-"', '"NaN"', "true"],
  ],
  ["a boolean", z.boolean(), { false: false, true: true }, ['"true"', "1"]],
  [
    "a timestamp",
    z.date(),
    {
      '"2024-02-29"': new Date("2024-02-29"),
      '"2026-03-01T11:00:00.5+02:00"': new Date("2026-03-01T09:00:00.500Z"),
      '"2026-03-01 10:00"': new Date("2026-03-01T10:00Z"),
      '"2026-03-01T09:00:00-01:30"': new Date("2026-03-01T10:30Z"),
      '"2026-03-01T13:00:00+0200"': new Date("2026-03-01T11:00Z"),
      '"2026-03-01 14:00:00.25+02"': new Date("2026-03-01T12:00:00.250Z"),
      '"2026-03-01T12:00-0030"': new Date("2026-03-01T12:30Z"),
      '"2026-03-01T23:59:59.9999999Z"': new Date("2026-03-01T23:59:59.999Z"),
    },
    [
      '"2026-02-30T10:00:00Z"',
      '"2026-03-01T25:00Z"',
      '"0000-01-01"',
      '"2026-03-01T10:00+99:00"',
      '"now"',
      "1772359200",
    ],
  ],
  [
    "a day",
    z.iso.date(),
    { '"2000-02-29"': "2000-02-29" },
    ['"2100-02-29"', '"2026-03-01T10:00Z"', "20260301"],
  ],
  ["a UUID", z.uuid(), { [`"${uuid.toUpperCase()}"`]: uuid }, [`"${uuid}0"`, '"n/a"']],
  ["an ObjectId", objectId(), { [`"${"a".repeat(24)}"`]: "a".repeat(24) }, ["1".repeat(24)]],
];

/** A `one` that has no table: over a JSON column, or over some of the row's own columns. */
export function embeddedSuite(getNotes: () => Notes): void {
  let notes: Notes;
  beforeEach(() => {
    notes = getNotes();
  });
  const givenJson = (...texts: (string | null)[]) =>
    storeNotes(
      notes,
      "meta",
      texts.map((it) => (it === null ? "null" : `'${it}'`)),
    );
  const read = (fields: Fields, binding = {}, input = {}) =>
    listQuery(bind(notes.table, fields, binding), input).page(notes.db);

  describe("the keys of a JSON column", () => {
    it.each(types)(
      "are read, sorted and filtered as %s, and anything else is null",
      async (_, schema, values, others) => {
        const fitting = Object.keys(values);
        const nulls = [
          ...[...others, ...misfits, ...(notes.refusesHugeNumbers ? [] : ["1e999"])].map(
            (it) => `{"in":{"v":${it}}}`,
          ),
          '{"in":{}}',
          '{"in":"v"}',
          '{"in":[{"v":1}]}',
          '"v"',
          null,
        ];
        await givenJson(...fitting.map((it) => `{"in":{"v":${it}}}`), ...nulls);
        const source = bind(notes.table, {
          meta: one({ in: one({ v: field(schema.nullable(), open as never) }) }),
        });
        const items = await listQuery(source).all(notes.db);
        expect(items.map((item) => Object(item).meta.in.v)).toEqual([
          ...Object.values(values),
          ...nulls.map(() => null),
        ]);
        const ids = items.map((_, index) => index + 1);
        expect(await walkedIds(source, notes.db, "meta.in.v")).toEqual(ids);
        expect(await matchingIds(source, notes.db, { meta: { in: { v: null } } })).toEqual(
          ids.slice(fitting.length),
        );
      },
    );

    it("are the same instant in any spelling of ISO 8601", async () => {
      const dice = seededDice(firstSeed);
      const cases = Array.from({ length: 200 }, () => anyTimestamp(dice));
      await givenJson(...cases.map(({ text }) => `{"v":"${text}"}`));
      const source = bind(notes.table, { meta: one({ v: z.date().nullable() }) });
      const items = await listQuery(source).all(notes.db);
      expect(items.map((item, at) => ({ ...cases[at], instant: Object(item).meta.v }))).toEqual(
        cases,
      );
    });

    it("are absent unless there is an object, and take their defaults where there is one", async () => {
      await givenJson(
        '{"size":2,"tags":["a"],"any":{"b":[true]}}',
        '{"size":"n/a","tags":"[1]","any":"x"}',
        '{"any":false}',
        "[]",
        "null",
        null,
      );
      const fields = {
        size: field(z.int().default(5), { ...open, facet: true, stats: true }),
        tags: field(z.array(z.string()).default(["none"]), { filter: true }),
        any: z.unknown(),
      };
      const prefs = one(fields, { nullable: true });
      const binding = { relations: { prefs: notes.table.meta } };
      expect(
        await read({ prefs }, binding, { facets: ["prefs.size"], stats: ["prefs.size"] }),
      ).toMatchObject({
        items: [
          { size: 2, tags: ["a"], any: { b: [true] } },
          { size: 5, tags: ["none"], any: "x" },
          { size: 5, any: false },
          null,
          null,
          null,
        ].map((it) => ({ prefs: it })),
        facets: { "prefs.size": [null, 5, 2].map((value, index) => ({ value, count: 3 - index })) },
        stats: { "prefs.size": { sum: 12 } },
      });
      expect(
        await matchingIds(bind(notes.table, { prefs }, binding), notes.db, { prefs: null }),
      ).toEqual([4, 5, 6]);
      const always = bind(notes.table, { prefs: one(fields) }, binding);
      expect(
        await matchingIds(always, notes.db, { prefs: { size: 5, tags: { hasAny: ["none"] } } }),
      ).toEqual([2, 3, 4, 5, 6]);
    });

    it("are no second way into a loose list's column", async () => {
      await givenJson('{"shown":1,"secret":2}');
      const list = looseList({ fields: { prefs: one({ shown: z.int() }) } });
      const source = drizzleSource(list, notes.table, { relations: { prefs: notes.table.meta } });
      expect(Object.keys((await listQuery(source).first(notes.db as never)) ?? {}).sort()).toEqual([
        "id",
        "prefs",
        "size",
        "tags",
      ]);
    });
  });

  it("takes a nullable group of columns for absent where they are all null", async () => {
    await storeNotes(notes, "size", ["9", "null", "1"]);
    const box = one({ height: field(z.int(), open), twice: z.int() }, { nullable: true });
    const { size } = notes.view;
    const source = bind(
      notes.view,
      { box },
      { relations: { box: { columns: { height: size, twice: sql`${size} * 2` } } } },
    );
    expect((await listQuery(source).all(notes.db)).map((it) => Object(it).box)).toEqual([
      { height: 9, twice: 18 },
      null,
      { height: 1, twice: 2 },
    ]);
    expect(await walkedIds(source, notes.db, "box.height")).toEqual([3, 1, 2]);
    expect(await matchingIds(source, notes.db, { box: null })).toEqual([2]);
  });

  it("refuses what a relation without a table cannot do", async () => {
    const { table } = notes;
    const inner = { size: z.int() };
    const meta = one(inner, { nullable: true });
    expect(() => bind(table, { meta: one({ rows: many(inner) }) })).toThrow(
      "many() inside a JSON column",
    );
    expect(() => bind(table, { a: many(inner) }, { relations: { a: table.meta } })).toThrow(
      "needs a table and not a column",
    );
    expect(() => bind(table, { a: meta }, { relations: { a: table.size } })).toThrow(
      'a JSON column of "notes"',
    );
    expect(() =>
      bind(table, { a: meta }, { relations: { a: { columns: {}, where: sql`false` } } }),
    ).toThrow('Unknown key "where"');
    const scoped = listQuery(bind(table, { meta })).whereRelated("meta" as never, sql`false`);
    await expect(scoped.page(notes.db)).rejects.toThrow("no table for whereRelated");
  });

  it("reports a value that stats would have to skip", async () => {
    await givenJson('{"size":1}', '{"size":"n/a"}');
    const fields = {
      id: field(z.int(), { facet: true }),
      size: field(z.int().nullable(), { stats: true }),
    };
    for (const facets of [[], ["id"]]) {
      const input = { stats: ["size"], facets, limit: 1, filter: { NOT: { id: 9 } } };
      const query = listQuery(
        bind(notes.table, fields, { columns: { size: notes.text("size") } }),
        input as object,
      );
      await expect(query.pluck("id" as never).page(notes.db)).rejects.toThrow(
        /^"size" .* the string "n\/a"/,
      );
    }
  });
}

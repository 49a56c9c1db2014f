import {
  decimal,
  defineList,
  type Fields,
  field,
  listQuery,
  looseList,
  many,
  objectId,
  one,
} from "@listwise/core";
import { mongoSource, suggestIndexes } from "@listwise/mongo";
import { Decimal128, type Document, MongoClient, ObjectId, UUID } from "mongodb";
import { beforeAll, describe, expect, it } from "vitest";
import * as z from "zod";
import { describeOn, throwawayMongo } from "../engines/index.js";
import { matchingIds, walkedIds } from "../storage/walks.js";

const open = { filter: true, sort: true } as const;
const counted = { ...open, facet: true } as const;
const times = <TValue>(length: number, make: (index: number) => TValue) =>
  Array.from({ length }, (_, index) => make(index));

describeOn("MongoDB", () => {
  let client: MongoClient;
  beforeAll(async () => {
    const { url, drop } = await throwawayMongo();
    client = await MongoClient.connect(url);
    return () => client.close().then(drop);
  });

  /** Stores the documents, numbered from 1, and binds a cursor list to them. */
  async function given<TFields extends Fields>(fields: TFields, documents: Document[]) {
    const db = client.db();
    await db.dropDatabase();
    await db.collection("things").insertMany(documents.map((it, at) => ({ id: at + 1, ...it })));
    const list = defineList({
      fields: { id: z.int(), ...fields } as Fields,
      key: "id" as never,
      pagination: "cursor",
    });
    const source = mongoSource(list, "things");
    const query = (input: object = {}) => listQuery(source, input);
    return { db, source, query };
  }

  describe("stats", () => {
    async function statsOf(schema: z.ZodType, values: unknown[]) {
      const documents = values.map((value) => (value === undefined ? {} : { value }));
      const { db, query } = await given(
        { value: field(schema, { stats: true as never }) },
        documents,
      );
      return Object(
        await query({ stats: ["value"] })
          .pluck("id" as never)
          .page(db),
      ).stats.value;
    }

    it("add money exactly, whether it is a double, an integer, a decimal or a default", async () => {
      const values = [0.1, 0.2, 3, new Decimal128("19.99"), undefined];
      expect(await statsOf(decimal().default("1"), values)).toEqual({
        min: "0.1",
        max: "19.99",
        sum: "24.29",
        avg: "4.858",
      });
    });

    it("skip the documents that lack a field which is not nullable", async () => {
      expect(await statsOf(z.int(), [2, undefined, null, 4])).toEqual({
        min: 2,
        max: 4,
        sum: 6,
        avg: 3,
      });
    });

    it.each([
      [z.int(), [1, "12", 3], 'the string "12"'],
      [z.date(), [new Date(0), "2026-03-01"], 'the string "2026-03-01"'],
      [
        decimal(),
        ["9".repeat(34), "0.5", `-${"9".repeat(34)}`].map((it) => new Decimal128(it)),
        "34 digits",
      ],
    ])("report what they would skip or round: %#", async (schema, values, message) => {
      await expect(statsOf(schema, values)).rejects.toThrow(message);
    });
  });

  describe("groups", () => {
    const group = { group: true, stats: true } as const;

    it("put a document that lacks the field in the bucket of its default", async () => {
      const { db, query } = await given({ level: field(z.int().default(25), group) }, [
        { level: 1 },
        {},
        { level: null },
      ]);
      const page = await query({ groups: [{ path: "level", every: 10, stats: ["level"] }] }).page(
        db,
      );
      expect(Object(page).groups.level).toMatchObject([
        { value: 0, count: 1 },
        { value: 10, count: 0 },
        { value: 20, end: 30, count: 2, stats: { level: { sum: 50 } } },
      ]);
    });

    it("join the forms in which one value is stored", async () => {
      const token = "10000000-0000-4000-8000-000000000000";
      const documents = [
        { token, n: 1, kind: "a" },
        { token: new UUID(token), n: 5, kind: "a" },
      ];
      const fields = {
        token: field(z.uuid(), { group: true }),
        kind: field(z.string(), { group: true }),
        n: field(z.int(), group),
      };
      const { db, query } = await given(fields, documents);
      const page = await query({ groups: [{ path: "token", split: "kind", stats: ["n"] }] }).page(
        db,
      );
      const both = { count: 2, stats: { n: { min: 1, max: 5, sum: 6, avg: 3 } } };
      expect(Object(page).groups.token).toEqual([
        { value: token, ...both, split: [{ value: "a", ...both }] },
      ]);
    });

    it.each(["at", "parts.at"])("report a date that is stored as text in %s", async (path) => {
      const at = field(z.date(), { group: true });
      const documents = [new Date("2026-01-01"), "2026-02-01", new Date("2026-03-01")].map(
        (at) => ({ at, parts: [{ at }] }),
      );
      const { db, query } = await given({ at, parts: many({ at }) }, documents);
      await expect(query({ groups: [{ path, every: "month" }] }).page(db)).rejects.toMatchObject({
        name: "ListDataError",
      });
    });
  });

  it("counts a facet of a required reference by its keys, unless one of the first leads nowhere", async () => {
    const owner = one({ id: field(z.int(), { facet: { label: "name" } }), name: z.string() });
    const list = defineList({ fields: { id: z.int(), owner }, key: "id" });
    const source = mongoSource(list, "things", {
      relations: {
        owner: { from: "owners", localField: "ownerId", foreignField: "_id", paths: { id: "_id" } },
      },
    });
    const facetOf = async (...keys: number[]) => {
      const { db } = await given(
        {},
        keys.map((ownerId) => ({ ownerId })),
      );
      await db
        .collection<{ _id: number }>("owners")
        .insertMany([1, 2, 3].map((_id) => ({ _id, name: `No. ${_id}` })));
      const { facets, truncatedFacets } = await listQuery(source, {
        facets: [{ path: "owner.id", limit: 1 }],
      }).page(db);
      return [facets?.["owner.id"], truncatedFacets];
    };
    expect(await facetOf(1, 3, 3, 2, 2)).toEqual([
      [{ value: 2, label: "No. 2", count: 2 }],
      ["owner.id"],
    ]);
    expect(await facetOf(1, 1, 7, 8, 9)).toEqual([
      [{ value: null, label: null, count: 3 }],
      ["owner.id"],
    ]);
  });

  it("matches a relative date in a loose list, and the text as before", async () => {
    const { db } = await given({}, [{ at: new Date(0) }, { at: "today" }, { at: new Date(-1) }]);
    const query = listQuery(
      mongoSource(looseList(), "things"),
      { filter: { at: "today" } },
      { now: new Date(5) },
    );
    expect((await query.all(db)).map(({ id }) => id)).toEqual([1, 2]);
  });

  describe("a value of another type", () => {
    const at = field(z.date(), open);
    const date = (index: number) => new Date(index * 1_000);

    it.each([
      ["1,200 dates and 300 strings", 1_200, 300, "-at"],
      ["2,500 strings", 0, 2_500, "at"],
    ])("stops iterate over %s with its field, type and cure", async (_, dates, strings, key) => {
      const documents = [...times(dates, date), ...times(strings, (it) => date(it).toISOString())];
      const { db, query } = await given(
        { at },
        documents.map((it) => ({ at: it })),
      );
      const iterate = async () => {
        for await (const _ of query({ sort: [key] }).iterate(db));
      };
      await expect(iterate()).rejects.toMatchObject({
        name: "ListDataError",
        path: "at",
        message: expect.stringMatching(/^"at" .* the string "1970-.*\$toDate/),
      });
    });

    it("is converted where that loses nothing, and is not sorted by", async () => {
      const fields = {
        at: z.date(),
        size: z.int(),
        zip: z.string(),
        owner: z.string(),
        ref: objectId(),
        on: z.iso.date(),
      };
      const owner = "a".repeat(24);
      const stored = {
        at: "2026-03-01T10:00Z",
        size: "12",
        zip: 501,
        owner: new ObjectId(owner),
        ref: owner,
        on: new Date(0),
      };
      const { db, query } = await given(fields, [stored]);
      expect(await query().all(db)).toEqual([
        {
          id: 1,
          at: new Date(stored.at),
          size: 12,
          zip: "501",
          owner,
          ref: owner,
          on: "1970-01-01",
        },
      ]);
    });

    it.each<[z.ZodType, unknown, string]>([
      [z.date(), 1_700_000_000, "the number 1700000000"],
      [z.date(), "soon", 'the string "soon"'],
      [z.int(), "", 'the string ""'],
      [z.int(), 2n ** 53n + 1n, 'the string "9007199254740993"'],
      [z.number(), [1], "an array"],
      [z.bigint(), "n/a", 'the string "n/a"'],
      [decimal(), {}, "an object"],
      [z.boolean(), "maybe", 'the string "maybe"'],
      [z.uuid(), new ObjectId(), "the BSON type ObjectId"],
      [z.array(z.int()), ["x"], 'the string "x"'],
    ])("is never made into another, case %#", async (schema, value, description) => {
      const { db, query } = await given({ value: schema }, [{ value }]);
      await expect(query().page(db)).rejects.toThrow(new RegExp(`^"value" .*${description}`));
    });

    it("is reported in the place of a relation", async () => {
      const fields = {
        home: one({ city: z.string().nullable() }),
        cars: many({ make: z.string() }),
      };
      const first = await given(fields, [{ home: [{ city: "Oslo" }] }]);
      await expect(first.query().all(first.db)).rejects.toThrow(/^"home.city" .* an array/);
      const second = await given(fields, [{ cars: { make: "Saab" } }]);
      await expect(second.query().all(second.db)).rejects.toThrow(/^"cars" .* an object/);
    });

    it("is null in the place of an array", async () => {
      const tags = field(z.array(z.string()).nullable(), { filter: true, facet: true });
      const { db, source, query } = await given({ tags }, [{ tags: ["a"] }, { tags: "a" }]);
      expect(await matchingIds(source, db, { tags: { hasAny: ["a"] } })).toEqual([1]);
      expect(await matchingIds(source, db, { tags: { isNull: true } })).toEqual([2]);
      expect(await query({ facets: ["tags"] }).page(db)).toMatchObject({
        items: [{ tags: ["a"] }, { tags: null }],
        facets: { tags: [{ value: "a", count: 1 }] },
      });
    });
  });

  it("walks and counts UUIDs in both forms, and decimals that are doubles", async () => {
    const uuid = (digit: number) => `${digit}0000000-0000-4000-8000-000000000000`;
    const { db, source, query } = await given(
      { token: field(z.uuid(), counted), price: field(decimal(), open) },
      [
        { token: new UUID(uuid(1)), price: 0.1 },
        { token: uuid(3), price: 0.1 },
        { token: new UUID(uuid(3)), price: new Decimal128("0.1") },
        { token: uuid(2), price: 19.99 },
        { token: uuid(4), price: 19.99 },
      ],
    );
    expect(await walkedIds(source, db, "token")).toEqual([4, 2, 5, 1, 3]);
    expect(await walkedIds(source, db, "price")).toEqual([3, 1, 2, 4, 5]);
    const { facets } = Object(await query({ facets: ["token"] }).page(db));
    expect(facets.token).toEqual(
      [3, 2, 4, 1].map((it) => ({ value: uuid(it), count: it === 3 ? 2 : 1 })),
    );
  });

  it("reports a loose list's key that some documents lack", async () => {
    const { db } = await given({}, [{ code: "a" }, { code: "b" }, {}]);
    const source = mongoSource(looseList({ key: "code", pagination: "cursor" }), "things");
    await expect(walkedIds(source, db, "-code")).rejects.toThrow(/^"code" .* null or no value/);
  });

  describe("a default", () => {
    const done = field(z.boolean().default(false), counted);

    it("is returned, filtered, sorted and counted for 300 of 2,500 documents", async () => {
      const documents = times(2_500, (it) => (it < 300 ? {} : { done: it % 2 === 0 }));
      const { db, query } = await given({ done }, documents);
      expect(await query().first(db)).toEqual({ id: 1, done: false });
      expect(await query({ filter: { done: false } }).count(db)).toBe(1_400);
      expect(await query({ filter: { done: { ne: false } } }).count(db)).toBe(1_100);
      expect(Object(await query({ facets: ["done"] }).page(db)).facets.done).toEqual([
        { value: false, count: 1_400 },
        { value: true, count: 1_100 },
      ]);
      const sorted = documents
        .map((it, at) => ({ id: at + 1, done: it.done ?? false }))
        .sort((a, b) => Number(b.done) - Number(a.done) || b.id - a.id);
      const walked = [];
      for await (const item of query({ sort: ["-done"] }).iterate(db)) walked.push(item);
      expect(walked).toEqual(sorted);
      const { pipeline, needsPipeline } = query({ sort: ["done"], limit: 1 }).compile();
      expect([
        needsPipeline,
        await db.collection("things").aggregate(pipeline).toArray(),
      ]).toMatchObject([true, [{ id: 1 }]]);
    });

    it("takes its place among the values, in every kind of field", async () => {
      const level = field(z.int().default(5), counted);
      const { db, source, query } = await given(
        {
          level,
          note: field(z.string().nullable().default("none"), counted),
          tags: field(z.array(z.string()).default(["new"]), { filter: true }),
          car: one({ level }, { nullable: true }),
          parts: many({ level }, { sort: ["level"] }),
        },
        [
          {
            level: 9,
            note: null,
            tags: [],
            car: { level: 9 },
            parts: [{ level: 9 }, {}, { level: 1 }],
          },
          { car: {} },
          { level: 1, note: "a", tags: null },
          { level: null, note: "z", tags: ["old"], car: { level: 1 } },
        ],
      );
      expect(await query().all(db)).toEqual([
        {
          id: 1,
          level: 9,
          note: null,
          tags: [],
          car: { level: 9 },
          parts: [1, 5, 9].map((it) => ({ level: it })),
        },
        { id: 2, level: 5, note: "none", tags: ["new"], car: { level: 5 }, parts: [] },
        { id: 3, level: 1, note: "a", tags: ["new"], car: null, parts: [] },
        { id: 4, level: 5, note: "z", tags: ["old"], car: { level: 1 }, parts: [] },
      ]);
      for (const [filter, ids] of [
        [{ level: { gte: 5 } }, [1, 2, 4]],
        [{ level: { in: [1, 9] } }, [1, 3]],
        [{ note: null }, [1]],
        [{ note: { startsWith: "no" } }, [2]],
        [{ tags: { hasAll: ["new"] } }, [2, 3]],
        [{ tags: { isEmpty: true } }, [1]],
        [{ car: { level: 5 } }, [2]],
        [{ parts: { some: { level: 5 } } }, [1]],
      ] as const) {
        expect(await matchingIds(source, db, filter), JSON.stringify(filter)).toEqual(ids);
      }
      expect(await walkedIds(source, db, "level")).toEqual([3, 2, 4, 1]);
      expect(await walkedIds(source, db, "-note")).toEqual([4, 2, 3, 1]);
      expect(await walkedIds(source, db, "car.level")).toEqual([4, 2, 1, 3]);
      const { facets } = Object(await query({ facets: ["parts.level"] }).page(db));
      expect(facets["parts.level"]).toEqual([1, 5, 9].map((value) => ({ value, count: 1 })));
    });

    it("is not taken from a function that gives another value each time", async () => {
      const fields = {
        at: z.date().default(() => new Date()),
        stamp: z.number().default(() => Date.now()),
      };
      const { db, query } = await given(fields, [{}]);
      expect(await query().all(db)).toEqual([{ id: 1, at: null, stamp: null }]);
    });

    it("leaves a deep page to the index while every document has the field", async () => {
      const { db, source, query } = await given(
        { done },
        times(3_000, (it) => ({ done: it % 2 === 0 })),
      );
      for (const { key } of suggestIndexes(source)) await db.collection("things").createIndex(key);
      const deep = await query({ sort: ["done"], limit: 1 })
        .where({ id: { $gt: 2_000 } })
        .page(db);
      await db.command({ profile: 2 });
      const { items } = await query({ sort: ["done"], cursor: Object(deep).nextCursor }).page(db);
      await db.command({ profile: 0 });
      const entries = await db
        .collection("system.profile")
        .find({ ns: /things$/ })
        .toArray();
      expect([items[0], entries.length]).toEqual([{ id: 2_004, done: false }, 2]);
      for (const it of entries) expect(Math.max(it.keysExamined, it.docsExamined)).toBeLessThan(50);
    });
  });
});

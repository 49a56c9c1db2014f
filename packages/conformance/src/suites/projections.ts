import { ListContractError } from "@listwise/core";
import { beforeAll, expect, it } from "vitest";
import * as z from "zod";
import { familyList, thingFeed } from "./contract.js";
import { type Subject, walk } from "./subject.js";

export function projectionSuite({ given, query, harness }: Subject): void {
  const db = () => harness().db;
  const day = (date: number) => new Date(Date.UTC(2026, 2, date));

  beforeAll(() =>
    given(
      {
        name: "c",
        at: day(2),
        company: { name: "Bolt", rank: 1 },
        posts: [{ title: "How", editor: { name: "Cork" } }, { title: null }],
      },
      { name: "a", at: day(3), parent: { id: 1 }, posts: [{ title: "Why" }] },
      { name: "e", at: day(2), company: { name: "Acme" } },
      { name: "b" },
      { name: "d", at: day(1) },
    ),
  );

  it("selects fields, whole relations, and fields inside relations", async () => {
    const selected = query(familyList, { limit: 2 }).select(
      "company",
      "posts.editor.name",
      "children.posts.title",
    );
    expect(await selected.page(db())).toMatchObject({ total: 5 });
    expect((await selected.page(db())).items).toStrictEqual([
      {
        company: { name: "Bolt", twice: 2 },
        posts: [{ editor: { name: "Cork" } }, { editor: null }],
        children: [{ posts: [{ title: "Why" }] }],
      },
      { company: null, posts: [{ editor: null }], children: [] },
    ]);
  });

  it("tells an absent relation from one whose selected field is null", async () => {
    const selected = query(familyList, { filter: { id: { in: [2, 3] } } }).select("company.twice");
    expect(await selected.all(db())).toEqual([{ company: null }, { company: { twice: null } }]);
  });

  it.each([
    ["at", ["d", "c", "e", "a", "b"]],
    ["-company.name", ["c", "e", "d", "b", "a"]],
  ] as const)(
    "walks by %s both ways, though neither it nor the key is selected",
    async (key, names) => {
      const namesFrom = (cursor: string | null) =>
        query(thingFeed, { sort: [key], limit: 2, cursor }).select("name");
      const read = (cursor: string | null) => namesFrom(cursor).page(db());
      const expected = names.map((name) => ({ name }));
      const forward = await walk(read, { way: "nextCursor" });
      const backward = await walk(read, {
        way: "prevCursor",
        from: forward.at(-1)?.prevCursor ?? null,
      });
      expect(forward.flatMap(({ items }) => items)).toStrictEqual(expected);
      expect(backward.toReversed().flatMap(({ items }) => items)).toStrictEqual(
        expected.slice(0, 4),
      );

      const iterated = [];
      for await (const item of namesFrom(null).iterate(db(), { batchSize: 2 })) iterated.push(item);
      expect(iterated).toStrictEqual(expected);
    },
  );

  it("plucks a value, through an absent one and through a many", async () => {
    const firstThree = query(familyList, { filter: { id: { lte: 3 } } });
    expect(await firstThree.pluck("id").all(db())).toEqual([1, 2, 3]);
    expect(await firstThree.pluck("company.name").all(db())).toEqual(["Bolt", null, "Acme"]);
    expect(await firstThree.pluck("posts.title").all(db())).toEqual([["How", null], ["Why"], []]);
  });

  it("filters by what it leaves out, and maps what it keeps", async () => {
    const filter = { company: { name: "Acme" } };
    const mapped = query(familyList, { filter })
      .pluck("id")
      .map((id) => `#${id}`);
    expect(await mapped.page(db())).toMatchObject({ items: ["#3"], total: 1 });
  });

  it("projects through a Zod object, with its nesting, defaults and transforms", async () => {
    const card = z.strictObject({
      id: z.int().transform(String),
      company: z.strictObject({ name: z.string().toUpperCase() }).optional(),
      posts: z.array(z.strictObject({ title: z.string().default("Untitled") })),
    });
    const { items } = await query(familyList, { limit: 2 }).project(card).page(db());
    expect(items).toStrictEqual([
      { id: "1", company: { name: "BOLT" }, posts: [{ title: "How" }, { title: "Untitled" }] },
      { id: "2", posts: [{ title: "Why" }] },
    ]);
  });

  it("fails, and names the field, where a row does not fit the projection", async () => {
    const projected = query(familyList).project(z.object({ id: z.int().max(4) }));
    await expect(projected.all(db())).rejects.toThrow(/does not fit the projection.*at id/s);
  });

  it("refuses to select what is hidden or undeclared", () => {
    const select = (path: string) => () => query(familyList).select(path as "id");
    for (const path of ["name", "posts.rank", "company.things", "org", "constructor"]) {
      expect(select(path)).toThrow(ListContractError);
    }
    expect(select("twise")).toThrow('Did you mean "twice"?');
    const schema = z.object({ posts: z.array(z.object({ rank: z.int() })) });
    expect(() => query(familyList).project(schema as never)).toThrow('not return "posts.rank"');
  });
}

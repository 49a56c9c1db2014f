import { decimal, defineList, field, type ListInput, many, one } from "@listwise/core";
import { beforeAll, expect, it } from "vitest";
import * as z from "zod";
import { familyList } from "./contract.js";
import { idsOf, type Subject } from "./subject.js";

type Input = ListInput<typeof familyList>;

export function manySuite({ given, pageOf }: Subject): void {
  const ids = async (input: Input) => idsOf(await pageOf(familyList, input));
  const matching = (filter: Input["filter"]) => ids({ filter });

  beforeAll(() =>
    given(
      {
        name: "secret",
        rank: 4,
        company: { name: "Acme", rank: 5 },
        maker: { name: "Bolt" },
        posts: [
          { title: "How to", rank: 1, editor: { name: "Cork" } },
          { title: "How not to", rank: 9 },
          { title: "How come", rank: 2 },
        ],
        labels: ["red", "big"],
      },
      {
        parent: { id: 1 },
        maker: { name: "Acme" },
        posts: [{ title: "Why", rank: 9 }, { title: null }],
        labels: ["red", "red"],
      },
      { parent: { id: 1 }, rank: -1, company: { name: "Bolt" } },
    ),
  );

  it("gives a parent with three matching children once, and counts it once", async () => {
    const filter = { posts: { some: { title: { startsWith: "How" } } } };
    expect(await pageOf(familyList, { filter })).toMatchObject({ items: [{ id: 1 }], total: 1 });
    expect(await pageOf(familyList, { filter, page: 2 })).toMatchObject({ items: [], total: 1 });
  });

  it("lets every and none hold where there are no rows, and a null fail every", async () => {
    expect(await matching({ posts: { some: {} } })).toEqual([1, 2]);
    expect(await matching({ posts: { none: {} } })).toEqual([3]);
    expect(await matching({ posts: { every: { title: { gte: "H" } } } })).toEqual([1, 3]);
    expect(await matching({ posts: { none: { title: "Why" } } })).toEqual([1, 3]);
    expect(await matching({ NOT: { posts: { every: { title: { gte: "H" } } } } })).toEqual([2]);
  });

  it("holds the conditions of one some against the same row", async () => {
    const [title, rank] = [{ title: "How to" }, { rank: 9 }];
    expect(await matching({ posts: { some: { ...title, ...rank } } })).toEqual([]);
    expect(
      await matching({ AND: [{ posts: { some: title } }, { posts: { some: rank } }] }),
    ).toEqual([1]);
  });

  it("filters through a junction, the table itself, and several hops", async () => {
    expect(await matching({ labels: { some: { text: "red" } } })).toEqual([1, 2]);
    expect(await matching({ labels: { every: { text: "red" } } })).toEqual([2, 3]);
    expect(await matching({ children: { some: { posts: { some: { title: "Why" } } } } })).toEqual([
      1,
    ]);
    expect(await matching({ posts: { some: { editor: { name: "Cork" } } } })).toEqual([1]);
    expect(await matching({ company: { things: { none: { id: 1 } } } })).toEqual([2, 3]);
  });

  it("keeps apart two relations to one table", async () => {
    expect(await matching({ company: { name: "Acme" } })).toEqual([1]);
    expect(await matching({ maker: { name: "Acme" } })).toEqual([2]);
    expect(await ids({ sort: ["maker.name"] })).toEqual([2, 1, 3]);
  });

  it("returns every related row once, whichever one matched, and nothing hidden", async () => {
    const page = await pageOf(familyList, { filter: { posts: { some: { rank: 9 } } } });
    const unedited = (title: string | null) => ({ title, editor: null });
    expect(page.items).toStrictEqual([
      {
        id: 1,
        twice: 8,
        postCount: 3,
        company: { name: "Acme", twice: 10 },
        maker: { name: "Bolt" },
        posts: [
          { title: "How to", editor: { name: "Cork" } },
          unedited("How not to"),
          unedited("How come"),
        ],
        labels: [{ text: "red" }, { text: "big" }],
        children: [
          { id: 2, posts: [{ title: "Why" }, { title: null }] },
          { id: 3, posts: [] },
        ],
      },
      {
        id: 2,
        twice: null,
        postCount: 2,
        company: null,
        maker: { name: "Acme" },
        posts: [unedited("Why"), unedited(null)],
        labels: [{ text: "red" }],
        children: [],
      },
    ]);
    expect(familyList.output.parse(page)).toEqual(page);
  });

  it("returns a many in its order, and no more rows for each parent than its limit", async () => {
    const { id, posts, labels } = familyList["~fields"];
    const list = defineList({
      fields: {
        id,
        posts: many(posts.fields, { sort: ["editor.name", "-rank"], limit: 2 }),
        labels: many(labels.fields, { sort: ["text"], limit: 1 }),
      },
      key: "id",
    });
    const { items } = await pageOf(list, { filter: { posts: { none: { title: "Nothing" } } } });
    expect(items.map((item) => [item.posts.map(({ title }) => title), item.labels])).toEqual([
      [["How to", "How not to"], [{ text: "big" }]],
      [["Why", null], [{ text: "red" }]],
      [[], []],
    ]);
    const beyondLimit = { posts: { some: { title: "How come" } } };
    expect(idsOf(await pageOf(list, { filter: beyondLimit }))).toEqual([1]);
  });

  it("counts children truly where both tables have an id, and no table is joined", async () => {
    const { id, postCount } = familyList["~fields"];
    const counts = defineList({ fields: { id, postCount }, key: "id" });
    expect((await pageOf(counts)).items.map((item) => item.postCount)).toEqual([3, 2, 0]);
  });

  it("filters and sorts by computed fields, related ones too", async () => {
    expect(await matching({ postCount: { gte: 1, lt: 3 } })).toEqual([2]);
    expect(await matching({ company: { twice: { ne: 10 } } })).toEqual([2, 3]);
    expect(await ids({ sort: ["twice"] })).toEqual([3, 1, 2]);
    expect(await ids({ sort: ["postCount"] })).toEqual([3, 2, 1]);
  });

  it("leaves a computed field null where its relation is absent, even a count", async () => {
    const { id, postCount } = familyList["~fields"];
    const parent = one({ postCount }, { nullable: true });
    const list = defineList({ fields: { id, parent }, key: "id" });
    expect(idsOf(await pageOf(list, { filter: { parent: { postCount: { gte: 0 } } } }))).toEqual([
      2, 3,
    ]);
  });

  it("builds every operator and group from a custom filter", async () => {
    expect(await matching({ ranked: true })).toEqual([1, 3]);
    expect(await matching({ ranked: { ne: true } })).toEqual([2]);
    expect(await matching({ ranked: { in: [true, false] } })).toEqual([1, 2, 3]);
    expect(await matching({ OR: [{ ranked: false }, { id: 3 }] })).toEqual([2, 3]);
  });

  it("searches hidden fields and related rows, each word anywhere", async () => {
    expect(await ids({ search: "SECRET come not" })).toEqual([1]);
    expect(await ids({ search: "secret why" })).toEqual([]);
    expect(await pageOf(familyList, { search: "h", page: 2 })).toMatchObject({ total: 2 });
  });

  it("counts a row once for each value of a facet through many", async () => {
    const filter = { labels: { some: { text: "big" } } };
    expect((await pageOf(familyList, { filter, facets: ["labels.text"] })).facets).toEqual({
      "labels.text": [
        { value: "red", count: 2 },
        { value: "big", count: 1 },
      ],
    });
  });

  it("runs groups of the greatest depth around and inside nested relations", async () => {
    const id = field(z.int(), { filter: true });
    const prices = field(z.array(decimal()).nullable(), { filter: true });
    const children = many({ id, children: many({ id, prices }) });
    const list = defineList({ fields: { id, children }, key: "id" });
    const every = (filter: object) => ({ id: { ne: -1 }, children: { every: filter } });
    let filter: object = every(every({ id: { ne: -1 }, prices: { containedBy: ["1", "2"] } }));
    for (let depth = 0; depth < 8; depth++) filter = { id: { ne: 2 }, OR: [{ id: -1 }, filter] };
    expect(idsOf(await pageOf(list, { filter }, [1, 2]))).toEqual([1, 3]);
  });

  it("takes long text that ignores case at the greatest depth", async () => {
    const text = "Съешь же ещё этих мягких французских булок";
    await given({ labels: [text] }, { labels: ["a"] });
    const labels = many({ text: field(z.string(), { filter: true }) });
    const list = defineList({
      fields: { id: field(z.int(), { filter: true }), labels },
      key: "id",
    });
    let filter: object = { labels: { every: { text: { icontains: text.toLowerCase() } } } };
    for (let depth = 0; depth < 8; depth++) filter = { id: { ne: 9 }, OR: [{ id: -1 }, filter] };
    expect(idsOf(await pageOf(list, { filter }))).toEqual([1]);
  });

  it("repeats no related row under a limit, after a parent that has reached it", async () => {
    await given({ labels: ["a", "b", "c"] }, {}, { labels: ["a"] });
    const { id, labels } = familyList["~fields"];
    const list = defineList({
      fields: { id, labels: many(labels.fields, { limit: 2 }) },
      key: "id",
    });
    expect((await pageOf(list)).items.map((item) => item.labels.length)).toEqual([2, 0, 1]);
  });
}

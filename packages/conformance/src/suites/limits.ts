import { expect, it } from "vitest";
import { familyList, type ThingFilter, thingFeed } from "./contract.js";
import { idsOf, type Subject, walk } from "./subject.js";

const times = <TItem>(length: number, make: (index: number) => TItem) =>
  Array.from({ length }, (_, index) => make(index));

/** A text of the greatest length that differs from every other. */
const longest = (filler: string, index: number) => `${index}`.padStart(1000, filler);

/** Input that is as large as the default limits allow, in each of the ways that an engine minds. */
export function limitSuite({ given, matching, ids, pageOf, large }: Subject): void {
  it(
    "runs the most conditions and values",
    large(async () => {
      await given({ rank: 5, at: new Date(0) }, { rank: -5 });
      const lists = [
        { at: { in: times(1000, (index) => new Date(index * 2)) } },
        ...times(4, () => ({ rank: { in: times(1000, Number) } })),
      ];
      const rest = times(95, (index) => ({ id: { ne: index + 9 } }));
      expect(await matching({ AND: [...lists, ...rest] })).toEqual([1]);
    }),
  );

  it(
    "runs the most days, which take two parameters each",
    large(async () => {
      await given({ at: new Date(0) }, { at: new Date(-1) });
      const days = times(1000, (index) => new Date(index * 864e5).toISOString().slice(0, 10));
      expect(await matching({ OR: times(5, () => ({ at: { in: days } })) })).toEqual([1]);
    }),
  );

  // Each takes more bytes than characters: in UTF-8, as an escape, or in an array's literal.
  it.each(["語", "\x01", "\\"])(
    "runs the most text, made of %j",
    large(async (filler) => {
      const own = longest(filler, 7);
      await given({ name: own, tags: [own] }, { name: "a", tags: ["a"] });
      const texts = (list: number) => times(1000, (index) => longest(filler, list * 1000 + index));
      const matches = times(95, (index) => ({ name: { contains: longest(filler, index + 9) } }));
      for (const listed of [
        (list: number) => ({ name: { in: texts(list) } }),
        (list: number) => ({ tags: { hasAny: texts(list) } }),
      ]) {
        expect(await matching({ OR: [...times<ThingFilter>(5, listed), ...matches] })).toEqual([1]);
      }
    }),
  );

  // These have the most other cases: K has the Kelvin sign, and θ has three.
  it.each(["k", "θ"])(
    "runs the most patterns that ignore case, made of %j",
    large(async (filler) => {
      await given({ name: longest(filler, 99).toUpperCase() }, ...times(20, () => ({ name: "a" })));
      const OR = times(100, (index) => ({ name: { ieq: longest(filler, index) } }));
      expect(await matching({ OR })).toEqual([1]);
    }),
  );

  it.each(["some", "every", "none"])(
    "runs the most subqueries of %s",
    large(async (quantifier) => {
      await given({ labels: ["a"] }, { labels: ["b"] });
      const text = (index: number) =>
        quantifier === "none" ? { in: ["b", `${index}`] } : { nin: ["b", `${index}`] };
      // A planner may give up on the greatest number, and try too hard on a smaller one.
      for (const count of [4, 7, 12, 25, 100]) {
        const AND = times(count, (index) => ({ labels: { [quantifier]: { text: text(index) } } }));
        expect(idsOf(await pageOf(familyList, { filter: { AND } }))).toEqual([1]);
      }
    }),
  );

  it("walks the longest sort, and starts at the greatest offset", async () => {
    await given({ name: longest("語", 1) }, { name: longest("語", 1), done: true }, {});
    const sort = ["name", "-rank", "price", "-at", "done"] as const;
    const read = (cursor: string | null) => pageOf(thingFeed, { sort, limit: 1, cursor });
    expect((await walk(read, { way: "nextCursor" })).flatMap(idsOf)).toEqual([2, 1, 3]);
    expect(await ids({ sort, offset: 1_000_000 })).toEqual([]);
  });
}

export function searchLimitSuite({ given, ids }: Subject): void {
  it("runs the longest search", async () => {
    const search = times(16, (index) => `${index}`.padStart(61, "k")).join(" ");
    await given({ name: search.toUpperCase() }, { name: search.slice(1) });
    expect(await ids({ search })).toEqual([1]);
  });

  // The most variants, the most ligatures, the longest folded form, and the most decomposed forms.
  it.each(["ợ", "ß", "ﬃ", "ё", "한"])("runs the longest searches, made of %j", async (filler) => {
    const words = times(16, (index) => `${index}`.padStart(61, filler)).join(" ");
    const word = times(100, (index) => `${index}`.padStart(10, filler)).join("");
    await given({ name: words }, { name: word }, { name: filler.repeat(1000) }, { name: "a" });
    expect([await ids({ search: words }), await ids({ search: word })]).toEqual([[1], [2]]);
  });
}

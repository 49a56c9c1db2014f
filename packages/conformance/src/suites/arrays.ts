import { beforeAll, expect, it } from "vitest";
import type { Subject } from "./subject.js";

export function arraySuite({ given, matching }: Subject): void {
  beforeAll(() =>
    given(
      { tags: ["a", "b", "a"] },
      { tags: ["A"], ranks: [1] },
      { tags: [], ranks: [1, null] },
      {},
      {},
    ),
  );

  it("tests what an array has, minding case", async () => {
    expect(await matching({ tags: { hasAll: ["b", "a", "b"] } })).toEqual([1]);
    expect(await matching({ tags: { hasAll: ["a", "c"] } })).toEqual([]);
    expect(await matching({ tags: { hasAny: ["A", "c"] } })).toEqual([2]);
    expect(await matching({ tags: { containedBy: ["a", "b", "c"] } })).toEqual([1, 3]);
  });

  it("takes an empty list as logic does", async () => {
    expect(await matching({ tags: { hasAll: [] } })).toEqual([1, 2, 3]);
    expect(await matching({ tags: { hasAny: [] } })).toEqual([]);
    expect(await matching({ tags: { containedBy: [] } })).toEqual([3]);
  });

  it("tells a null array from an empty one, and from one that holds a null", async () => {
    expect(await matching({ tags: { isEmpty: true } })).toEqual([3]);
    expect(await matching({ tags: { isEmpty: false } })).toEqual([1, 2]);
    expect(await matching({ NOT: { tags: { hasAny: ["a"] } } })).toEqual([2, 3, 4, 5]);
    expect(await matching({ ranks: { isNull: true } })).toEqual([1, 4, 5]);
    expect(await matching({ ranks: { containedBy: [1] } })).toEqual([2]);
  });

  it("takes a list of the greatest length", async () => {
    const thousand = Array.from({ length: 1000 }, (_, index) => index);
    expect(await matching({ ranks: { containedBy: thousand, hasAny: thousand } })).toEqual([2]);
    expect(await matching({ ranks: { hasAll: thousand } })).toEqual([]);
  });
}

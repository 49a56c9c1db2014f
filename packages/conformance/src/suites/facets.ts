import { beforeAll, expect, it } from "vitest";
import { type ThingInput, thingList } from "./contract.js";
import type { Subject } from "./subject.js";

export function facetSuite({ given, page, pageOf }: Subject): void {
  /** Each facet as text, such as `active 2, new 1`. */
  const facets = async (input: ThingInput, ...scopes: [number, number][]) =>
    Object.values((await page(input, ...scopes)).facets ?? {}).map((counts) =>
      counts.map(({ value, count }) => `${value} ${count}`).join(", "),
    );

  beforeAll(() =>
    given(
      { status: "new", done: true, name: "x", tags: ["a", "b", "a"], price: "1.0" },
      { status: "new", done: false, tags: ["b"], price: "1", company: { name: "Acme" } },
      { status: "active", done: true, name: "x", tags: [] },
      { status: "blocked", org: 3 },
      { status: "new", org: 3 },
    ),
  );

  it("puts the most frequent value first, then goes by value, with null last", async () => {
    expect(await facets({ facets: ["status", "done"], limit: 1 })).toEqual([
      "new 3, active 1, blocked 1",
      "true 2, null 2, false 1",
    ]);
  });

  it("counts each under every filter but its own", async () => {
    const filter = { status: { in: ["new" as const] }, done: true };
    expect(await facets({ filter, facets: ["status", "done"] })).toEqual([
      "active 1, new 1",
      "false 1, true 1, null 1",
    ]);
    expect(await facets({ search: "x", facets: ["name"] })).toEqual(["x 2"]);
  });

  it("drops a group that speaks only of the field, and keeps one that mixes", async () => {
    const own = { OR: [{ status: "active" }, { NOT: { status: "new" } }] } as const;
    const mixed = { OR: [{ status: "active" }, { id: 1 }] } as const;
    expect(await facets({ filter: own, facets: ["status"] })).toEqual([
      "new 3, active 1, blocked 1",
    ]);
    expect(await facets({ filter: { AND: [own, mixed] }, facets: ["status"] })).toEqual([
      "active 1, new 1",
    ]);
  });

  it("stays inside the scope", async () => {
    const input = { filter: { status: "blocked" }, facets: ["status"] } as const;
    expect(await facets(input, [1, 2])).toEqual(["new 2, active 1, blocked 0"]);
  });

  it("counts elements once a row, related values, and decimals by value", async () => {
    const [price, ...others] = await facets({ facets: ["price", "tags", "company.name"] });
    expect(price).toMatch(/^null 3, 1(\.0)? 2$/);
    expect(others).toEqual(["b 2, a 1", "null 4, Acme 1"]);
  });

  it("stops at the limit, and is absent unless asked for", async () => {
    const list = thingList.extend({ limits: { facetValues: 1 } });
    const result = await pageOf(list, { facets: ["status"] });
    expect(result.facets).toStrictEqual({ status: [{ value: "new", count: 3 }] });
    expect(list.output.parse(result)).toEqual(result);
    expect(await pageOf(list)).not.toHaveProperty("facets");
  });
}

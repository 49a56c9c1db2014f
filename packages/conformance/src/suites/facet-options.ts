import { defineList, field, type ListInput, many, one } from "@listwise/core";
import { beforeAll, expect, it } from "vitest";
import * as z from "zod";
import { statuses } from "../world/schema.js";
import type { Subject } from "./subject.js";

const counted = { filter: true, facet: true } as const;
const labelledBy = (label: string) => field(z.int(), { filter: true, facet: { label } });
const list = defineList({
  fields: {
    id: field(z.int(), { filter: true }),
    name: field(z.string().nullable(), counted),
    status: field(z.enum(statuses), counted),
    rank: field(z.int().nullable(), { filter: true, facet: { label: "name" } }),
    tags: field(z.array(z.string()).nullable(), counted),
    company: one({ id: labelledBy("name"), name: z.string() }, { nullable: true }),
    labels: many({ id: labelledBy("text"), text: z.string() }),
  },
  key: "id",
});

export function facetOptionSuite({ given, pageOf }: Subject): void {
  /** The one facet as text, such as `1 Acme 2, 2 Bolt 1`, and `…` if it is cut short. */
  const facet = async (input: ListInput<typeof list>, ...scopes: [number, number][]) => {
    const page = await pageOf(list, input, ...scopes);
    expect(list.output.parse(page)).toStrictEqual(page);
    const entries = Object.values(page.facets ?? {}).flatMap((values) =>
      values.map((it) => Object.values(it).map(String).join(" ")),
    );
    return [...entries, ...(page.truncatedFacets ? ["…"] : [])].join(", ");
  };

  beforeAll(() =>
    given(
      {
        name: "Sam",
        rank: 7,
        tags: ["red", "dark red"],
        company: { name: "Acmé" },
        labels: ["José", "Ann"],
      },
      {
        name: "Samuel",
        rank: 7,
        tags: ["red", "blue"],
        company: { name: "Bolt" },
        labels: ["Ann"],
      },
      { name: "null", rank: 8, status: "new" },
      { status: "new" },
      { name: "Secret", rank: 9, org: 3, company: { name: "Covert" }, labels: ["Spy"] },
    ),
  );

  it("labels the values of a column, a one and a many", async () => {
    expect(await facet({ facets: ["rank"] })).toBe("7 Sam 2, 8 null 1, 9 Secret 1, null null 1");
    expect(await facet({ facets: ["company.id"] })).toBe(
      "null null 2, 1 Acmé 1, 2 Bolt 1, 3 Covert 1",
    );
    expect(await facet({ facets: ["labels.id"] })).toBe("2 Ann 2, 1 José 1, 3 Spy 1");
  });

  it("says that a facet is cut short only if it is", async () => {
    expect(await facet({ facets: [{ path: "status", limit: 1 }] })).toBe("active 3, …");
    expect(await facet({ facets: [{ path: "status", limit: 2 }] })).toBe("active 3, new 2");
    const page = await pageOf(list, {
      facets: [{ path: "name", limit: 1 }, "status", { path: "tags", limit: 2 }],
    });
    expect(page).toMatchObject({ total: 5, truncatedFacets: ["name", "tags"] });
  });

  it("searches the label, or else the value, and narrows nothing else", async () => {
    expect(await facet({ facets: [{ path: "company.id", search: "ACME" }] })).toBe("1 Acmé 1");
    expect(await facet({ facets: [{ path: "company.id", search: "2" }] })).toBe("");
    expect(await facet({ facets: [{ path: "labels.id", search: "jose" }] })).toBe("1 José 1");
    expect(await facet({ facets: [{ path: "tags", search: "red" }] })).toBe("red 2, dark red 1");
    expect(await facet({ facets: [{ path: "tags", search: "red blue" }] })).toBe("");
    expect(
      await pageOf(list, { facets: [{ path: "name", search: "sam" }, "status"], limit: 1 }),
    ).toMatchObject({
      total: 5,
      facets: {
        name: [{ value: "Sam" }, { value: "Samuel" }],
        status: [{ count: 3 }, { count: 2 }],
      },
    });
  });

  it("counts all the rows of a value that a search finds by one of its labels", async () => {
    expect(await facet({ facets: [{ path: "rank", search: "samuel" }] })).toBe("7 Samuel 2");
  });

  it("keeps a chosen value beyond the limit, outside the search, and without rows", async () => {
    const status = { in: ["new", "blocked"] } as const;
    expect(await facet({ filter: { status }, facets: [{ path: "status", limit: 1 }] })).toBe(
      "active 3, new 2, blocked 0, …",
    );
    expect(
      await facet({
        filter: { tags: { hasAny: ["blue", "pink"] } },
        facets: [{ path: "tags", search: "dark" }],
      }),
    ).toBe("dark red 1, blue 1, pink 0");
    expect(
      await facet({
        filter: { labels: { some: { id: 1 } } },
        facets: [{ path: "labels.id", limit: 1 }],
      }),
    ).toBe("2 Ann 2, 1 José 1, …");
    expect(await facet({ filter: { name: null, id: 1 }, facets: ["name"] })).toBe("Sam 1, null 0");
  });

  it("adds no value that the filter rules out", async () => {
    const filter = { id: 1, status: { ne: "new" }, NOT: { status: "blocked" } } as const;
    expect(await facet({ filter, facets: ["status"] })).toBe("active 1");
  });

  it("labels a chosen value only from a row in the scope", async () => {
    const ids = { id: { in: [1, 3, 99] } };
    expect(await facet({ filter: { id: 2, company: ids }, facets: ["company.id"] }, [1, 2])).toBe(
      "2 Bolt 1, 1 Acmé 0, 3 null 0, 99 null 0",
    );
    expect(
      await facet({ filter: { id: 2, labels: { some: ids } }, facets: ["labels.id"] }, [1, 2]),
    ).toBe("2 Ann 1, 1 José 0, 3 null 0, 99 null 0");
    expect(await facet({ facets: [{ path: "company.id", search: "covert" }] }, [1, 2])).toBe("");
  });

  it("takes null in a list, apart from the text", async () => {
    const ids = async (search: string) =>
      (await pageOf(list, list.parseSearchParams(search))).items.map(({ id }) => id);
    expect(await ids("name__in=Sam,null")).toEqual([1, 3]);
    expect(await ids("name__in=Sam&name__inNull=true")).toEqual([1, 4]);
    expect(await ids("name__nin=Sam&name__ninNull=true")).toEqual([2, 3, 5]);
    expect(await ids("company.id__in=2&company.id__inNull=true")).toEqual([2, 3, 4]);
    expect(await ids("company.id__ninNull=true")).toEqual([1, 2, 5]);
  });
}

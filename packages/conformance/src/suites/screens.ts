import { listQuery } from "@listwise/core";
import { expect, it } from "vitest";
import { withPlainJoins } from "../backends/harness.js";
import { anyContract, fieldsIn, listOf } from "../random/contracts.js";
import { anyRequest } from "../random/inputs.js";
import { expectedRows, withOwnCondition } from "../random/oracle.js";
import { expectedFacet, expectedFacetFor } from "../random/oracle-summaries.js";
import { now } from "../random/values.js";
import { thingList } from "./contract.js";
import { caseOf, createProperty } from "./property.js";
import { type Subject, withoutPadding } from "./subject.js";

/** Rows, total and several facets together, which is where relations are matched by key and passes are shared. */
export function screenSuite({ given, page, pageOf }: Subject): void {
  const companies = () =>
    given(
      { status: "new", done: true, company: { name: "Acme", country: { name: "France" } } },
      { status: "new", company: { name: "Bolt" } },
      { status: "active", done: true },
      { status: "blocked", org: 3, company: { name: "Acme" } },
      { status: "new", done: false },
    );

  it("adds up the rows of different keys that lead to one value", async () => {
    await companies();
    expect(await page({ facets: ["status", "company.name"], limit: 1 })).toMatchObject({
      total: 5,
      facets: {
        status: [
          ["new", 3],
          ["active", 1],
          ["blocked", 1],
        ].map(toFacet),
        "company.name": [
          ["Acme", 2],
          [null, 2],
          ["Bolt", 1],
        ].map(toFacet),
      },
    });
  });

  it("counts the total in full when a facet is cut short", async () => {
    await companies();
    const list = thingList.extend({ limits: { facetValues: 1 } });
    for (const facets of [["status"], ["company.name"], ["status", "done"], ["tags"]] as const) {
      expect(await pageOf(list, { facets, limit: 1 })).toMatchObject({ total: 5 });
    }
  });

  it("keeps a facet's own values when the filter matches no related row", async () => {
    await companies();
    const filter = { company: { name: "Nobody" } };
    expect(await page({ filter, facets: ["status", "company.name"] }, [1, 2])).toMatchObject({
      items: [],
      total: 0,
      facets: {
        status: [],
        "company.name": [
          [null, 2],
          ["Acme", 1],
          ["Bolt", 1],
          ["Nobody", 0],
        ].map(toFacet),
      },
    });
  });
}

export function randomScreenSuite({ harness }: Subject): void {
  createProperty(harness)(
    "gives what the rules give, by keys and by joins",
    1 / 2,
    async (dice, { things }) => {
      const contract = anyContract(dice);
      const request = anyRequest(dice, contract);
      const rowsUnder = (filter: typeof request.filter) =>
        expectedRows(things, contract, { ...request, filter });
      const unfiltered = fieldsIn(contract.fields, true)
        .filter(
          ({ facet, path }) =>
            facet && !caseOf(request.filter).includes(`${path.split(".").at(-1)}:`),
        )
        .map(({ path }) => path);
      const facets = [
        ...new Set(
          Array.from({ length: Math.min(6, unfiltered.length) }, () => dice.pick(unfiltered)),
        ),
      ];
      // As a user does, choose the most frequent values of a facet or two.
      const chosen = facets.slice(0, dice.below(3)).map((path) => {
        const values = expectedFacet(rowsUnder(request.filter), contract, path).map(
          (it) => Object(it).value,
        );
        return { path, values: values.filter((value) => value !== null).slice(0, 2) };
      });
      const filterWithout = (ignored?: string) =>
        chosen
          .filter(({ path }) => path !== ignored)
          .reduce(
            (filter, { path, values }) => withOwnCondition(filter, contract.fields, path, values),
            request.filter,
          );

      const input = { ...request, filter: filterWithout(), facets, limit: 2 };
      const rows = rowsUnder(input.filter);
      const expected = {
        items: rows.slice(0, 2).map(({ id }) => ({ id })),
        total: rows.length,
        ...(facets.length > 0 && {
          facets: Object.fromEntries(
            facets.map((path) => [
              path,
              expectedFacetFor(rowsUnder(filterWithout(path)), contract, {
                path,
                chosen: chosen.find((it) => it.path === path)?.values ?? [],
                scope: things,
              }).values,
            ]),
          ),
        }),
      };
      const source = harness().bind(listOf(contract), contract.salt);
      for (const each of [source, withPlainJoins(source)]) {
        const read = await listQuery(each, input as object, { now }).page(harness().db);
        expect(withoutPadding(read), caseOf(contract, input)).toMatchObject(expected);
      }
    },
  );
}

function toFacet([value, count]: unknown[]) {
  return { value, count };
}

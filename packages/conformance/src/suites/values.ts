import { expect, it } from "vitest";
import { thingList } from "./contract.js";
import type { Subject } from "./subject.js";

export function valueSuite({ given, matching, ids, page }: Subject): void {
  const givenTimes = (...times: string[]) =>
    given(...times.map((time) => ({ at: new Date(time) })));

  it("returns each type as the contract describes it, and nothing undeclared", async () => {
    const row = {
      id: 1,
      name: "Ada 😀",
      status: "blocked" as const,
      rank: -3,
      score: 0.1,
      big: 2n ** 63n - 1n,
      price: "0.00000012",
      done: false,
      at: new Date("2026-03-01T10:00:00.123Z"),
      day: "2026-03-01",
      token: "0b2f6f0e-3c1d-4a55-9d0a-6f1e2c3b4a5d",
      ref: "65f1c0ffee0000000000abcd",
      extra: { tags: ["a"] },
      tags: ["a,b", "NULL", '"'],
      ranks: [1, null],
      company: { name: "Acme", country: { name: "France" } },
      parent: { id: 1 },
    };
    await given(row, { big: 5n });
    const result = await page({});
    const nulls = Object.fromEntries(Object.keys(row).map((name) => [name, null]));
    expect(result.items).toStrictEqual([row, { ...nulls, id: 2, status: "active", big: 5n }]);
    expect(thingList.output.parse(result)).toEqual(result);
  });

  it("compares with numbers that the column could not hold", async () => {
    await given({ rank: 2 ** 31 - 1, ranks: [1] }, { rank: -(2 ** 31) });
    expect(await matching({ rank: { lt: Number.MAX_SAFE_INTEGER } })).toEqual([1, 2]);
    expect(await matching({ rank: { in: [2 ** 31, -(2 ** 31)] } })).toEqual([2]);
    expect(await matching({ ranks: { hasAny: [3e9, 1] } })).toEqual([1]);
    expect(await matching({ id: { gt: 3e9 } })).toEqual([]);
  });

  it("tells apart bigints and decimals that are one and the same double", async () => {
    await given(
      { big: 2n ** 53n, price: "10.000000000000000001" },
      { big: 2n ** 53n + 1n, price: "10" },
      { big: -(2n ** 63n), price: "9.5" },
    );
    expect(await matching({ big: 2n ** 53n + 1n })).toEqual([2]);
    expect(await matching({ big: { lte: "9007199254740992" } })).toEqual([1, 3]);
    expect(await matching({ price: "10.00" })).toEqual([2]);
    expect(await matching({ price: { gt: "10" } })).toEqual([1]);
    expect(await matching({ price: { in: ["10.000000000000000002", "9.50"] } })).toEqual([3]);
    expect(await matching({ price: { gt: `9.5${"0".repeat(31)}1` } })).toEqual([1, 2]);
    expect(await ids({ sort: ["price"] })).toEqual([3, 2, 1]);
  });

  it("finds a UUID or ObjectId by its hex in either case", async () => {
    const [token, ref] = ["0b2f6f0e-3c1d-4a55-9d0a-6f1e2c3b4a5d", "65f1c0ffee0000000000abcd"];
    await given({ token }, { ref });
    expect(await matching({ token: token.toUpperCase() })).toEqual([1]);
    expect(await matching({ ref: { in: [ref.toUpperCase(), "0".repeat(24)] } })).toEqual([2]);
    await expect(matching({ ref: "xyz" })).rejects.toMatchObject({
      issues: [{ code: "invalid_value" }],
    });
  });

  it("takes a day for the whole of that day", async () => {
    await givenTimes(
      "2026-03-09T23:59:59.999Z",
      "2026-03-10T00:00Z",
      "2026-03-10T09:30Z",
      "2026-03-11T00:00Z",
    );
    expect(await matching({ at: "2026-03-10" })).toEqual([2, 3]);
    expect(await matching({ at: { lte: "2026-03-10" } })).toEqual([1, 2, 3]);
    expect(await matching({ at: { lt: "2026-03-10" } })).toEqual([1]);
    expect(await matching({ at: { gt: "2026-03-10" } })).toEqual([4]);
    expect(await matching({ at: { gte: "2026-03-10" } })).toEqual([2, 3, 4]);
    expect(await matching({ at: { nin: ["2026-03-09", "2026-03-11"] } })).toEqual([2, 3]);
  });

  it("finds the day in the given zone, also when its clocks change", async () => {
    // In Paris, 29 March 2026 has 23 hours.
    await givenTimes(
      "2026-03-28T22:59Z",
      "2026-03-28T23:00Z",
      "2026-03-29T21:59Z",
      "2026-03-29T22:00Z",
    );
    const timeZone = "Europe/Paris";
    expect(await ids({ filter: { at: "2026-03-29" }, timeZone })).toEqual([2, 3]);
    expect(await ids({ filter: { at: "2026-03-29T23:59" }, timeZone })).toEqual([3]);
  });

  it("compares with the first and last days that it accepts", async () => {
    await given({ at: new Date(0), day: "1970-01-01" }, {});
    const range = { gte: "0001-01-01", lte: "9999-12-31" };
    for (const timeZone of ["UTC", "Asia/Tokyo", "America/Lima"]) {
      expect(await ids({ filter: { at: range, day: range }, timeZone })).toEqual([1]);
      expect(await ids({ filter: { at: { gt: range.lte } }, timeZone })).toEqual([]);
    }
  });
}

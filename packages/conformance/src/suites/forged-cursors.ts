import { ListInputError } from "@listwise/core";
import { expect, it } from "vitest";
import { forgePosition } from "../fuzz/forge.js";
import { thingFeed } from "./contract.js";
import type { Subject } from "./subject.js";

const values = [
  ...[null, true, 1.5, 1e308, 2 ** 53 - 1, [1], { $gt: "" }],
  ...[
    "",
    "a\0",
    "\ud800",
    "$name",
    "1; drop table things",
    "NaN",
    "1e999",
    "1e-999",
    "0e999",
    "-1E+300",
  ],
  ...["9".repeat(300), `0.${"1".repeat(390)}`, "9223372036854775807", "9223372036854775808"],
  ...["0000-01-01", "2026-02-30", "9999-12-31T23:59:59.999999Z", "0001-01-01T00:00:00.000001Z"],
  ...[
    ["0.1", "double"],
    ["a", "binary"],
    ["1", 1],
    ["A0000000-0000-0000-0000-000000000000", "string"],
  ],
  ...["0001-01-01", "new", "A".repeat(24), "A0000000-0000-0000-0000-000000000000"],
];

export function forgedCursorSuite({ given, pageOf }: Subject): void {
  const sortable = thingFeed.fields.filter((field) => field.sortable && field.path !== "id");

  it("either reads from a forged position or refuses it, and never makes the database throw", async () => {
    const row = {
      name: "a",
      rank: 1,
      score: 1,
      big: 1n,
      price: "1",
      at: new Date(0),
      day: "2026-03-01",
    };
    await given(row, row);
    for (const { path } of sortable) {
      const input = { sort: [path as "name"], limit: 1 };
      const cursor = (await pageOf(thingFeed, input)).nextCursor ?? "";
      const outcomes = new Set<string>();
      for (const value of values) {
        const outcome = await pageOf(thingFeed, {
          ...input,
          cursor: forgePosition(cursor, 0, value),
        }).then(
          () => "read",
          (error) =>
            error instanceof ListInputError
              ? error.issues[0]?.code
              : `${value}: ${error.cause ?? error}`,
        );
        outcomes.add(String(outcome));
      }
      expect([...outcomes].sort(), path).toEqual(["invalid_cursor", "read"]);
    }
  });
}

import { expect, it } from "vitest";
import * as z from "zod";
import { field } from "../contract/field.js";
import { defineList } from "../list/define-list.js";
import { memorySource } from "../memory/memory-source.js";
import { checkInput } from "../request/parse-input.js";
import { listQuery } from "../run/list-query.js";
import { issuesOf } from "../users.fixture.js";

const fields = {
  id: field(z.bigint(), { filter: true }),
  name: field(z.string(), { filter: true, sort: true, search: true }),
  at: field(z.date(), { sort: true }),
  secret: field(z.string(), { hidden: true }),
};
const list = defineList({ fields, key: "id", pagination: "cursor" });
const rows = ["é?>😀", "ü"].map((name, index) => ({
  id: BigInt(index),
  name,
  at: new Date(0),
  secret: "hush",
}));

const input = {
  filter: { id: { gte: 0n }, name: { ne: "" }, secret: "hush" },
  sort: ["name", "-at"],
  limit: 1,
} as const;
const cursor = (await listQuery(memorySource(list), input).page(rows)).nextCursor ?? "";
const refusal = (changes: object) => issuesOf(() => list.parse({ ...input, cursor, ...changes }));

it("is written in version 1 of the format, with nothing hidden in it", () => {
  expect(cursor).toMatchInlineSnapshot(
    `"WzEsIj4iLCJrZWYzczgiLFsiw6k_PvCfmIAiLCIxOTcwLTAxLTAxVDAwOjAwOjAwLjAwMFoiLCIwIl0sIjExb2NhYmkiXQ"`,
  );
  expect(Buffer.from(cursor, "base64url").toString()).toMatchInlineSnapshot(
    `"[1,">","kef3s8",["é?>😀","1970-01-01T00:00:00.000Z","0"],"11ocabi"]"`,
  );
});

it("says so if its page began with another value", async () => {
  const read = (cursor: string | null, limit: number) =>
    listQuery(memorySource(list), { cursor, limit }).page(three);
  const three = [0n, 1n, 2n].map((id) => ({ id, name: "", at: new Date(0), secret: "" }));
  const { nextCursor } = await read(null, 2);
  expect(Buffer.from(nextCursor ?? "", "base64url").toString()).toMatchInlineSnapshot(
    `"[1,">","38xrce",["1"],1,"1xkmx2b"]"`,
  );
  expect((await read(nextCursor, 2)).items).toMatchObject([{ id: 2n }]);
});

it("goes through a URL unescaped", () => {
  const search = list.toSearchParams({ ...input, cursor }).toString();
  expect(search).toContain(`cursor=${cursor}`);
  expect(list.parseSearchParams(search)).toStrictEqual(list.parse({ ...input, cursor }));
});

it("outlives a change of limit, and fields that are added or moved", async () => {
  const { id, ...rest } = fields;
  const later = defineList({
    fields: { extra: z.int(), ...rest, id },
    key: "id",
    pagination: "cursor",
  });
  const page = await listQuery(memorySource(later), { ...input, limit: 9, cursor }).page(
    rows.map((row) => ({ ...row, extra: 1 })),
  );
  expect(page.items).toMatchObject([{ name: "ü" }]);
});

it.each([{ sort: ["name", "at"] }, { filter: {} }, { search: "a" }])(
  "is bound against %j",
  (changes) => {
    expect(refusal(changes)).toMatchObject([
      {
        code: "invalid_cursor",
        path: ["cursor"],
        message: expect.stringContaining("another sort"),
      },
    ]);
  },
);

it("is refused when it is cut short, or changed in any one place", () => {
  for (let index = 0; index < cursor.length; index++) {
    const changed =
      cursor.slice(0, index) + (cursor[index] === "A" ? "B" : "A") + cursor.slice(index + 1);
    for (const damaged of [cursor.slice(0, index), changed]) {
      expect(refusal({ cursor: damaged })).toMatchObject([{ code: "invalid_cursor" }]);
    }
  }
});

it.each([
  [{ cursor: 1 }, "invalid_cursor"],
  [{ cursor: "A".repeat(100_001) }, "invalid_cursor"],
  [{ cursor: btoa("[".repeat(30_000) + "]".repeat(30_000)) }, "invalid_cursor"],
  [{ direction: "up" }, "invalid_paging"],
  [{ page: 2 }, "invalid_paging"],
])("refuses wrong paging, case %#", (changes, code) => {
  expect(refusal(changes)).toMatchObject([{ code }]);
});

it("is dropped, and not blamed, when the filter is what is wrong", () => {
  const checked = checkInput({ ...input, filter: { nmae: "a" }, cursor }, list["~model"]);
  expect(checked.issues).toMatchObject([{ code: "unknown_field" }]);
  expect(checked.input).not.toHaveProperty("cursor");
});

import type { AnyList, CursorPage, Fields, List } from "@listwise/core";
import { expect, it } from "vitest";
import secondCursors from "../released/c70cd2d/cursors.json" with { type: "json" };
import * as second from "../released/c70cd2d/lists.js";
import cursors from "../released/cursors.json" with { type: "json" };
import { feed, looseFeed, rows } from "../released/lists.js";
import type { Draft } from "../world/drafts.js";
import { idsOf, type Subject } from "./subject.js";

// Each is a query string with a cursor that a release has given out, and the ids of its page.
// Engines write some values in their own way, so the file has what each of them gave.

export function storedCursorSuite(subject: Subject): void {
  it("opens the cursors of the first release", () => {
    // To MongoDB, a number as text is a stored decimal, which is not the double that SQL meant.
    const isSql = "joins" in subject.query(feed).compile();
    return expectPages(
      subject,
      { feed, rows },
      { ...cursors.declared, ...(isSql && cursors.declaredOnSql) },
    );
  });

  it("opens the cursors of the second release", () => expectPages(subject, second, secondCursors));
}

export function storedLooseCursorSuite(subject: Subject): void {
  it("opens the cursors of every release", () => {
    const isMongo = "pipeline" in subject.query(looseFeed).compile();
    return expectPages(
      subject,
      { feed: looseFeed, rows },
      isMongo ? cursors.looseOnMongo : cursors.looseOnSql,
    );
  });
}

async function expectPages(
  { given, pageOf }: Subject,
  { feed, rows }: { feed: AnyList; rows: readonly Draft[] },
  stored: Record<string, number[]>,
): Promise<void> {
  await given(...rows);
  const list = feed as List<Fields, "cursor">;
  const pages: typeof stored = {};
  for (const search of Object.keys(stored)) {
    const page = await pageOf(list, list.parseSearchParams(search));
    pages[search] = idsOf(page as CursorPage<never>);
  }
  expect(pages).toEqual(stored);
}

import { expectTypeOf } from "vitest";
import { memorySource } from "../memory/memory-source.js";
import { listQuery } from "../run/list-query.js";
import { postList, userList } from "../users.fixture.js";

const posts = listQuery(memorySource(postList));

posts.whereRelated("comments", (comment) => {
  expectTypeOf(comment.text).toEqualTypeOf<string>();
  return true;
});
posts.select("id").whereRelated("comments.author", (author) => {
  expectTypeOf(author).toEqualTypeOf<{ readonly name: string }>();
  return true;
});
// A row may hold more than the contract declares.
posts.whereRelated("comments.votes", (vote: { up: boolean; isSpam: boolean }) => !vote.isSpam);

// @ts-expect-error: a field
posts.whereRelated("title", () => true);
// @ts-expect-error: the row of another relation
posts.whereRelated("comments.votes", (vote) => vote.text === "");
// @ts-expect-error: a one that is not nullable
listQuery(memorySource(userList)).whereRelated("team", () => true);

import { expect, it } from "vitest";
import { issuesOf, postList, userList } from "../users.fixture.js";

it.each([
  [{ name: { in: ["null", null] } }, "name__in=null&name__inNull=true"],
  [{ name: { in: [null] } }, "name__inNull=true"],
  [{ score: { nin: [1, null] } }, "score__nin=1&score__ninNull=true"],
  [{ company: { name: { in: ["a", null] } } }, "company.name__in=a&company.name__inNull=true"],
])("writes and reads %j", (filter, search) => {
  expect(`${userList.toSearchParams({ filter })}`).toBe(search);
  expect(userList.parseSearchParams(search).filter).toEqual(filter);
});

it("puts null last and once, wherever it stood", () => {
  const filter = { name: { in: ["a", null] } };
  expect(userList.parse({ filter: { name: { in: [null, "a", null] } } }).filter).toEqual(filter);
  expect(userList.parseSearchParams("name__in_null=on&name__in[]=a").filter).toEqual(filter);
  expect(userList.parseSearchParams("name__inNull=false").filter).toEqual({});
});

it.each([
  [userList, "age__inNull=true", /"age" expects a whole number.* not null/],
  [userList, "name__inNull=maybe", /"name__inNull" expects true or false/],
  [userList, "nick__inNull=true", /"nick" does not allow "in"/],
  [postList, 'filter={"tags":{"hasAny":[null]}}', /"tags" expects text.* not null/],
])("refuses a null that cannot stand there: %#", (list, search, message) => {
  expect(issuesOf(() => list.parseSearchParams(search))).toMatchObject([
    { message: expect.stringMatching(message) },
  ]);
});

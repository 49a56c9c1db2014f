import { expect, it } from "vitest";
import { serve, userList } from "./users.fixture.js";

/** Each link by its relation, without the endpoint's own address. */
function linksOf(response: Response): Record<string, string> {
  const links = response.headers.get("link")?.split(",") ?? [];
  return Object.fromEntries(
    links.map((link) => {
      const [address = "", relation = ""] = link.split(";");
      return [
        relation.slice(6, -1),
        address.trim().slice(1, -1).replace("http://localhost/users", ""),
      ];
    }),
  );
}

it.each([
  ["", { next: "?page=2", first: "", last: "?page=3" }],
  ["?page[]=3", { prev: "?page=2", first: "", last: "?page=3" }],
  ["?page=9", { prev: "?page=3", first: "", last: "?page=3" }],
  ["?offset=1", { next: "?offset=3", prev: "", first: "", last: "?offset=4" }],
  ["?id=9", { first: "?id=9", last: "?id=9" }],
])("links the pages around %j", async (search, expected) => {
  expect(linksOf(await serve()(search))).toEqual(expected);
});

it("has no last page where it is not counted, or cannot be asked for", async () => {
  for (const overrides of [{ total: false }, { total: { upTo: 3 } }, { limits: { offset: 2 } }]) {
    expect(linksOf(await serve(userList.extend(overrides as object))(""))).toEqual({
      next: "?page=2",
      first: "",
    });
  }
});

it.each(["offset", "cursor"] as const)(
  "leads through every row and back, by %s",
  async (pagination) => {
    const get = serve(userList.extend({ pagination }), { ignoreParameters: ["org"] });
    const follow = async (link: string | undefined, way: string): Promise<[string, number][]> => {
      if (link === undefined) return [];
      const response = await get(link);
      const [{ id }] = (await response.json()).items;
      return [[link, id], ...(await follow(linksOf(response)[way], way))];
    };
    const forward = await follow('?org=é;<>&name__nin="Bo, Jr.",x&order_by=newest&size=1', "next");
    expect(forward.map(([, id]) => id)).toEqual([5, 4, 3, 1]);
    const [last] = forward.at(-1) ?? [];
    expect(new URLSearchParams(last).get("org")).toBe("é;<>");
    expect((await follow(last, "prev")).map(([, id]) => id)).toEqual([1, 3, 4, 5]);
  },
);

it("starts links with the origin that it is given", async () => {
  const next = async (origin: string, path: string) =>
    linksOf(await serve(userList, { origin })(path)).next;
  expect(await next("https://example.com/api/", "/users")).toBe(
    "https://example.com/api/users?page=2",
  );
  expect(await next("", "/users")).toBe("/users?page=2");
  const doubled = await next("", "http://localhost//example.com/users");
  expect(new URL(doubled ?? "", "http://localhost").host).toBe("localhost");
});

it("keeps only the next link when the query is too long to repeat", async () => {
  const ids = Array.from({ length: 700 }, (_, index) => index);
  expect(Object.keys(linksOf(await serve()(`?id__in=${ids}&page=2`)))).toEqual(["next"]);
});

// @vitest-environment happy-dom
import {
  type FilterInput,
  getChoiceFilter,
  getColumnSort,
  useListState,
  useRangeFilter,
  useTextFilter,
} from "@listwise/react";
import { act, cleanup } from "@testing-library/react";
import { afterEach, describe, expect, it, vi } from "vitest";
import { isAt, openScreen, pause } from "../screen.fixture.js";
import { productList } from "./shop.fixture.js";

afterEach(async () => {
  // nuqs may still have a write to make.
  await pause(60);
  cleanup();
  vi.useRealTimers();
});

function useControls() {
  const list = useListState(productList, { debounceMs: 20, defaults: { timeZone: "Asia/Tokyo" } });
  const [price, stock, added] = [
    useRangeFilter(list, "price"),
    useRangeFilter(list, "stock"),
    useRangeFilter(list, "addedAt"),
  ];
  const inputs = {
    name: useTextFilter(list, "name"),
    nameEnd: useTextFilter(list, "name", { operator: "endsWith" }),
    email: useTextFilter(list, "email"),
    author: useTextFilter(list, "reviews.author"),
    id: useTextFilter(list, "id"),
    weight: useRangeFilter(list, "weight").min,
    minPrice: price.min,
    maxPrice: price.max,
    minStock: stock.min,
    from: added.min,
    to: added.max,
  } satisfies Record<string, FilterInput>;
  return { list, inputs };
}

async function open(search = "") {
  const { result } = await openScreen(search, useControls);
  const input = (name: keyof typeof result.current.inputs) => {
    const props = () => result.current.inputs[name].inputProps;
    const enter = (value: string, badInput = false) =>
      act(() => props().onChange({ target: { value, validity: { badInput } } }));
    return {
      enter,
      /** Adds each key to what the input shows, as a browser does. */
      type: (keys: string) => {
        for (const key of keys) enter(props().value + key);
      },
      leave: (badInput = false) =>
        act(() => props().onBlur({ target: { value: props().value, validity: { badInput } } })),
      text: () => props().value,
      error: () => result.current.inputs[name].error,
    };
  };
  return { input, list: () => result.current.list, filter: () => result.current.list.input.filter };
}

describe("a number", () => {
  it.each([
    ["minPrice", "2.99", "?price__gte=2.99"],
    ["minPrice", ".99", "?price__gte=0.99"],
    ["minPrice", "-.5", "?price__gte=-0.5"],
    ["minPrice", "2.", "?price__gte=2"],
    ["minPrice", "2.50", "?price__gte=2.50"],
    ["minPrice", "1e3", "?price__gte=1000"],
    ["minPrice", " 2.99\u00a0", "?price__gte=2.99"],
    ["minPrice", "２．９９", "?price__gte=2.99"],
    ["minPrice", "−٢٫۹", "?price__gte=-2.9"],
    ["weight", "1.05", "?weight__gt=1.05"],
    ["weight", "1e-2", "?weight__gt=0.01"],
    ["minStock", "-07", "?stock__gte=-7"],
    ["id", "9007199254740993", "?id=9007199254740993"],
  ] as const)("in %s stays as %j while it is typed", async (name, keys, search) => {
    const box = (await open()).input(name);
    for (const key of keys) {
      box.type(key);
      expect(box.error()).toBeUndefined();
    }
    await isAt(search);
    expect(box.text()).toBe(keys);
  });

  it.each([
    ["minPrice", "2,99", "decimal_comma"],
    ["minPrice", "1,000.50", "decimal_comma"],
    ["weight", "2,", "decimal_comma"],
    ["minPrice", "2 99", "not_a_number"],
    ["minPrice", "1.2.3", "not_a_number"],
    ["weight", "0x10", "not_a_number"],
    ["minStock", "2.5", "not_whole"],
    ["minStock", "99999999999999999", "invalid_value"],
  ] as const)("in %s refuses %j with a message, and does not filter", async (name, keys, code) => {
    const { input, filter, list } = await open();
    input(name).type(keys);
    expect([input(name).text(), input(name).error()?.code]).toEqual([keys, code]);
    expect([filter(), list().issues]).toEqual([{}, []]);
  });

  it("keeps the filter for a sign alone, until the user leaves it so", async () => {
    const { input, filter } = await open("?price__gte=5");
    const box = input("minPrice");
    box.enter("-");
    expect([box.text(), box.error(), filter()]).toEqual(["-", undefined, { price: { gte: "5" } }]);
    box.leave();
    expect([box.text(), box.error()?.code, filter()]).toEqual(["-", "not_a_number", {}]);
  });

  it("gives way to a change from elsewhere", async () => {
    const { input, list } = await open();
    input("minPrice").type("2.");
    act(() => list().setFilter("price", { gte: "7" }));
    expect(input("minPrice").text()).toBe("7");
  });

  it("is cleared with the filters, even if it was refused", async () => {
    const { input, list } = await open();
    input("minPrice").type("2,5");
    act(() => list().clearFilters());
    expect([input("minPrice").text(), input("minPrice").error()]).toEqual(["", undefined]);
  });

  it("shows a link's eq at both ends, and keeps the end that is not edited", async () => {
    const { input } = await open("?price=5&price__ne=6");
    expect([input("minPrice").text(), input("maxPrice").text()]).toEqual(["5", "5"]);
    input("maxPrice").type("0");
    await isAt("?price__ne=6&price__gte=5&price__lte=50");
  });

  it("stays as typed through setFilter too", async () => {
    const { list, filter } = await open();
    for (const key of "2.99") {
      const gte = (filter().price?.gte ?? "") + key;
      act(() => list().setFilter("price", { gte }, { debounce: true }));
    }
    await isAt("?price__gte=2.99");
  });
});

describe("a date", () => {
  it("waits for the whole year", async () => {
    const { input, filter } = await open();
    for (const year of ["0002", "0020", "0202"]) input("from").enter(`${year}-03-10`);
    expect([input("from").text(), filter()]).toEqual(["0202-03-10", {}]);
    input("from").enter("2026-03-10");
    await isAt("?addedAt__gte=2026-03-10");
  });

  it("keeps the filter while a part is being retyped, and reports one that is left out", async () => {
    const { input, filter } = await open("?addedAt__lte=2026-03-10");
    input("to").enter("", true);
    expect([input("to").text(), filter()]).toEqual(["", { addedAt: { lte: "2026-03-10" } }]);
    input("to").leave(true);
    expect([input("to").error()?.code, filter()]).toEqual(["not_a_date", {}]);
  });

  it("shows an instant or a relative date as its day in the screen's zone", async () => {
    vi.useFakeTimers({ toFake: ["Date"], now: new Date("2026-03-20T20:00Z") });
    const { input } = await open("?addedAt__gte=2026-03-01T20:00:00Z&addedAt__lte=today-1d");
    expect([input("from").text(), input("to").text()]).toEqual(["2026-03-02", "2026-03-20"]);
  });
});

describe("a text", () => {
  it("replaces what a link says under another operator", async () => {
    const { input } = await open("?name=Ada&name__ne=Bo");
    input("name").type(" L");
    await isAt("?name__ne=Bo&name__icontains=Ada+L");
    expect(input("nameEnd").text()).toBe("");
  });

  it("filters through a many, and leaves no empty `some` behind", async () => {
    const { input, filter } = await open();
    input("author").type("Ada");
    await isAt("?reviews.author__icontains=Ada");
    input("author").enter("");
    expect(filter()).toEqual({});
  });

  it("reports a refinement only once the user has left", async () => {
    const { input } = await open();
    input("email").type("ada@");
    expect(input("email").error()).toBeUndefined();
    input("email").leave();
    expect(input("email").error()?.message).toContain("Invalid email");
    input("email").type("example.com");
    await isAt("?email=ada@example.com");
  });
});

describe("choices", () => {
  it.each([
    ["?fit=M", ["M"]],
    ["?fit__in=M,L&fit__inNull=true", ["M", "L", null]],
    ["?fit__isNull=true", [null]],
    ["?fit__ne=M", []],
  ])("reads %s", async (search, values) => {
    expect(getChoiceFilter((await open(search)).list(), "fit").values).toEqual(values);
  });

  it("toggles values and null, several in one event", async () => {
    const { list } = await open("?fit=M&page=3");
    const fit = getChoiceFilter(list(), "fit");
    act(() => [fit.toggle("S"), fit.toggle(null), fit.toggle("M")]);
    await isAt("?fit__in=S&fit__inNull=true");
    act(() => [fit.toggle("S"), fit.toggle(null)]);
    await isAt("");
  });

  it("chooses among elements, related rows, bigints and an empty text", async () => {
    const { list, filter } = await open();
    act(() => {
      getChoiceFilter(list(), "tags").toggle("new");
      getChoiceFilter(list(), "maker.land").set(["", null]);
      getChoiceFilter(list(), "reviews.stars").toggle(5);
      getChoiceFilter(list(), "id").toggle("7");
    });
    expect(filter()).toEqual({
      id: { in: [7n] },
      tags: { hasAny: ["new"] },
      maker: { land: { in: ["", null] } },
      reviews: { some: { stars: { in: [5] } } },
    });
    expect([7n, "7" as const, 8n].map(getChoiceFilter(list(), "id").has)).toEqual([
      true,
      true,
      false,
    ]);
  });

  it("takes one value at a time where only eq is allowed", async () => {
    const { list } = await open("?kind=toy");
    expect(getChoiceFilter(list(), "kind").isMultiple).toBe(false);
    act(() => getChoiceFilter(list(), "kind").toggle("tool"));
    await isAt("?kind=tool");
  });

  it("names a field that cannot have the control", async () => {
    const { list } = await open();
    // @ts-expect-error: no such operator
    expect(() => getChoiceFilter(list(), "weight")).toThrow('needs "weight" to allow one of: in');
    // @ts-expect-error: no such field
    expect(() => getChoiceFilter(list(), "fitt")).toThrow('no field "fitt"');
  });
});

it("gives each column its part of the sort", async () => {
  const { list } = await open("?sort=-price");
  const sorts = () => (["price", "name", "id"] as const).map((path) => getColumnSort(list(), path));
  expect(sorts()[0]).toMatchObject({
    direction: "desc",
    ariaSort: "descending",
    priority: undefined,
  });
  act(() => sorts()[1]?.toggle({ shiftKey: true }));
  expect(sorts()).toMatchObject([
    { direction: "desc", ariaSort: "descending", priority: 1 },
    { direction: "asc", ariaSort: undefined, priority: 2 },
    { direction: undefined, ariaSort: undefined, priority: undefined },
  ]);
  act(() => sorts()[1]?.toggle());
  await isAt("?sort=name");
});

it("reads a locale's numbers if it is given one, and keeps the filter beside wrong text", async () => {
  const { result } = await openScreen("?price__gte=2.5", () =>
    useRangeFilter(useListState(productList, { debounceMs: 20 }), "price", { locale: "de" }),
  );
  expect(result.current.min.inputProps.value).toBe("2,5");
  act(() => result.current.min.setText("1.000"));
  await isAt("?price__gte=1000");
  act(() => result.current.min.setText("1.000x"));
  await pause(60);
  expect([location.search, result.current.min.error?.code]).toEqual([
    "?price__gte=1000",
    "not_a_number",
  ]);
});

// @vitest-environment happy-dom
import { useListState } from "@listwise/react";
import { act, fireEvent } from "@testing-library/react";
import { expect, it, onTestFinished } from "vitest";
import { peopleList } from "../app.fixture.js";
import { isAt, openScreen, pause } from "../screen.fixture.js";

async function startComposing() {
  const { result: list } = await openScreen("", () => useListState(peopleList, { debounceMs: 5 }));
  const control = document.body.appendChild(document.createElement("input"));
  onTestFinished(() => control.remove());
  fireEvent.compositionStart(control);
  return { list, control };
}

it.each([true, false])(
  "searches only for what an input method has finished, with debounce %s",
  async (debounce) => {
    const { list, control } = await startComposing();
    act(() => list.current.setSearch("とうk", { debounce }));
    await pause(60);
    expect([list.current.input.search, list.current.request.search, location.search]).toEqual([
      "とうk",
      undefined,
      "",
    ]);
    // Chromium sends the last text before the end.
    act(() => list.current.setSearch("東京", { debounce }));
    fireEvent.compositionEnd(control);
    await isAt("?search=東京");
  },
);

it("holds back a text filter too", async () => {
  const { list, control } = await startComposing();
  act(() => list.current.setFilter("name", { icontains: "서우" }));
  await pause(60);
  expect(list.current.request.filter).toEqual({});
  fireEvent.compositionEnd(control);
  await isAt("?name__icontains=서우");
});

it("does not wait for a control that is gone", async () => {
  const { list, control } = await startComposing();
  control.remove();
  act(() => list.current.setSearch("ada"));
  await isAt("?search=ada");
});

// @vitest-environment happy-dom
import { useSuspenseListQuery } from "@listwise/react";
import { act, render, screen, waitFor } from "@testing-library/react";
import { StrictMode, Suspense } from "react";
import { expect, it } from "vitest";
import { client, feedList, Providers, peopleList, trpc } from "../app.fixture.js";
import { mockNetwork } from "../network.fixture.js";
import { isAt, openList } from "../screen.fixture.js";

const { requests, holdAnswers } = mockNetwork();

function People() {
  const list = useSuspenseListQuery(trpc.people, peopleList);
  return (
    <button type="button" onClick={list.next} aria-busy={list.isUpdating}>
      Page {list.page}: {list.query.data.items.map(({ name }) => name).join()}
    </button>
  );
}

it("suspends for its first page only, and keeps the old rows after that", async () => {
  history.pushState(null, "", "/users?page=2");
  const held = holdAnswers();
  const app = (
    <StrictMode>
      <Providers>
        <Suspense fallback="Loading">
          <People />
        </Suspense>
      </Providers>
    </StrictMode>
  );
  const { container } = await act(async () => render(app));
  await waitFor(() => expect(held).toHaveLength(1));
  expect(container.textContent).toBe("Loading");
  await act(async () => held[0]?.());
  const button = await screen.findByText("Page 2: Cy,Bo");

  await act(async () => button.click());
  await waitFor(() => expect(held).toHaveLength(2));
  await isAt("?page=3");
  expect([container.textContent, button.getAttribute("aria-busy")]).toEqual([
    "Page 3: Cy,Bo",
    "true",
  ]);
  await act(async () => held[1]?.());
  await screen.findByText("Page 3: Ada");
  expect([requests.length, button.getAttribute("aria-busy")]).toEqual([2, "false"]);
});

it("recovers from a page past the end", async () => {
  const { shows } = await openList("?page=9", () => useSuspenseListQuery(trpc.people, peopleList));
  await shows("?page=3", [5]);
});

it("recovers from a stale cursor, which never reaches an error boundary", async () => {
  const search = `?sort=-id&cursor=${(await client.feed.query()).nextCursor}`;
  const { shows } = await openList(search, () => useSuspenseListQuery(trpc.feed, feedList));
  await shows("?sort=-id", [5, 4]);
});

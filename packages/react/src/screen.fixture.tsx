import { act, configure, render, waitFor } from "@testing-library/react";
import { type ReactNode, Suspense } from "react";
import { expect } from "vitest";
import { Providers } from "./app.fixture.js";

configure({ asyncUtilTimeout: 10_000 });

/** An app that shows a screen at /users. */
export type App = (screen: ReactNode) => ReactNode;

const plainApp: App = (screen) => <Providers>{screen}</Providers>;

function Screen<TResult>({ useScreen, renders }: { useScreen: () => TResult; renders: TResult[] }) {
  const result = useScreen();
  // TanStack Query renders again only for the facts that a render has read.
  Object.values(Object(result).query ?? {});
  renders.push(result);
  return <p>The list</p>;
}

/** Runs a hook on the page at a URL. `renders` has what it returned each time. */
export async function openScreen<TResult>(
  search: string,
  useScreen: () => TResult,
  app = plainApp,
) {
  history.pushState(null, "", `/users${search}`);
  const renders: TResult[] = [];
  const screen = (
    <Suspense fallback={<p>Loading</p>}>
      <Screen useScreen={useScreen} renders={renders} />
    </Suspense>
  );
  const view = await act(async () => render(app(screen)));
  await waitFor(() => expect(renders).not.toEqual([]));
  const result = {
    get current() {
      return renders.at(-1) as TResult;
    },
  };
  return { ...view, result, renders };
}

interface Fetching {
  items: { id: number }[];
  query: { isFetching: boolean };
}

/** Opens a list, and waits for its first answer. */
export async function openList<TList extends Fetching>(
  search: string,
  useList: () => TList,
  app?: App,
) {
  const { result: list, ...view } = await openScreen(search, useList, app);
  await waitFor(() => expect(list.current.query.isFetching).toBe(false));
  const shows = (expected: string | RegExp, ids: number[]) =>
    waitFor(() => {
      expect(address()).toEqual(
        typeof expected === "string" ? expected : expect.stringMatching(expected),
      );
      expect(list.current.query.isFetching).toBe(false);
      expect(idsOf(list.current)).toEqual(ids);
    });
  return { ...view, list, shows };
}

export const address = () => decodeURIComponent(location.search);

export const isAt = (search: string) => waitFor(() => expect(address()).toBe(search));

export const idsOf = ({ items }: Pick<Fetching, "items">) => items.map(({ id }) => id);

/** For showing that something does not happen. */
export const pause = (ms: number) => act(() => new Promise((done) => setTimeout(done, ms)));

import { type Model, ownsKey, usualKeys } from "@listwise/core/internal";
import { createMultiParser, createSerializer, useQueryStates } from "nuqs";
import { useMemo, useSyncExternalStore } from "react";

export type History = "push" | "replace";

/** The list's share of the query string. Other parameters are neither seen nor touched. */
export interface ListParams {
  readonly search: string;
  /** `change` is given the latest share, including updates that the URL has not caught up with. */
  update(change: (search: string) => URLSearchParams, history: History): void;
  /** The whole query string, with another share in place of the list's. */
  href(params: URLSearchParams): string;
}

type Values = Record<string, string[] | null>;

/** The contract reads and writes the text, so nuqs only has to carry it. */
const texts = createMultiParser<string[]>({
  parse: (values) => [...values],
  serialize: (values) => values,
});

export function useListParams(model: Model): ListParams {
  const address = useSyncExternalStore(
    onNavigation,
    () => location.search,
    () => "",
  );
  // As text, so that the parsers keep their identity while only the values in the address change.
  const keys = useMemo(() => JSON.stringify(watchedKeys(address, model)), [address, model]);
  const parsers = useMemo(() => {
    const names: string[] = JSON.parse(keys);
    return Object.fromEntries(names.map((key) => [key, texts]));
  }, [keys]);
  const [values, setValues] = useQueryStates(parsers);

  return useMemo(
    () => ({
      search: toSearch(values),
      update(change, history) {
        setValues(
          (latest) => {
            const search = toSearch(latest);
            const params = change(search);
            // Writing what is already there would still add a step to the history.
            return params.toString() === search ? {} : toValues(params, latest);
          },
          { history },
        );
      },
      // An empty href would lead to the current URL, query string and all.
      href: (params) => createSerializer(parsers)(address, toValues(params, values)) || "?",
    }),
    [address, parsers, values, setValues],
  );
}

/**
 * nuqs reports only the keys that it is asked for. Besides those that the list writes, this asks
 * for any mistyped ones in the address bar, so that they are reported and then cleared.
 */
function watchedKeys(address: string, model: Model): string[] {
  const present = [...new URLSearchParams(address).keys()];
  return [
    ...new Set([...usualKeys(model), ...present.filter((key) => ownsKey(key, model))]),
  ];
}

function onNavigation(listener: () => void): () => void {
  addEventListener("popstate", listener);
  return () => removeEventListener("popstate", listener);
}

function toSearch(values: Values): string {
  const pairs = Object.entries(values).flatMap(
    ([key, list]) => list?.map((text) => [key, text]) ?? [],
  );
  return new URLSearchParams(pairs).toString();
}

/** Sets each of `params`, and clears whatever else is set now. */
function toValues(params: URLSearchParams, current: Values): Values {
  const stale = Object.keys(current).filter((key) => current[key] && !params.has(key));
  return Object.fromEntries([
    ...stale.map((key) => [key, null]),
    ...Array.from(params, ([key, text]) => [key, [text]]),
  ]);
}

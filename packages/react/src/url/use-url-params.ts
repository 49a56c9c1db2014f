import type { Model } from "@listwise/core/internal/contract";
import { own } from "@listwise/core/internal/data";
import { usualKeys } from "@listwise/core/internal/request";
import { createMultiParser, createSerializer, useQueryStates } from "nuqs";
import { useEffect, useMemo, useRef, useState } from "react";
import { endsInMark } from "../state/link-end.js";
import { type ListParams, type ViewParams, viewKeys } from "../state/list-params.js";
import { useStable } from "../use-stable.js";
import { asWritten } from "./as-written.js";
import { ownKey, ownParams, type UrlOptions } from "./own-params.js";
import type { SearchParams } from "./search-params.js";
import { findStrayParams } from "./stray-params.js";
import { useAddress } from "./use-address.js";

type Values = Record<string, string[] | null>;

/** The contract reads and writes the text, so nuqs only has to carry it. */
const texts = createMultiParser<string[]>({
  parse: (values) => [...values],
  serialize: (values) => values,
});

/** Reads and writes the list's own URL parameters, and leaves all others alone. */
export function useUrlParams(
  model: Model,
  options: UrlOptions,
  onServer: SearchParams | undefined,
): ListParams {
  const { prefix = "", history = "push", shallow, scroll } = options;
  const address = useAddress(onServer);
  const parsers = useParsers(model, prefix, address);
  const [values, setValues] = useQueryStates(parsers, shallow === undefined ? {} : { shallow });

  /** What the address bar is about to hold. */
  const written = useRef<Values>({});
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new address outdates it.
  useEffect(() => {
    written.current = {};
  }, [address]);

  // They may be the app's after all, so they stay in the URL, and are reported until the next change.
  const strays = useStable(
    useMemo(() => findStrayParams(address, model, prefix), [address, model, prefix]),
  );
  const [seen, setSeen] = useState<readonly unknown[]>([]);

  return useMemo(() => {
    const inAddress = new URLSearchParams(address);
    const toPairs = (values: Values) =>
      Object.entries(values).flatMap(([key, list]) => {
        if (!list) return [];
        const candidates = [own(written.current, key)?.[0] ?? null, inAddress.get(key)];
        return asWritten(list, candidates).map((text) => [key, text]);
      });
    const toText = (values: Values) => ownParams(toPairs(values), model, prefix);
    const [group, row] = viewKeys.map(
      (name) => toPairs(values).find(([key]) => key === prefix + name)?.[1],
    );
    const latestValues = () => {
      // nuqs shows what has been set since the last render only to an updater, which it calls at once.
      let latest = values;
      setValues((current) => {
        latest = current;
        return {};
      });
      return latest;
    };
    // nuqs merges writes that come close together, and keeps the first one's order of keys.
    const moveSafeKeyLast = (url: URLSearchParams) => {
      const pairs = [...url].reverse();
      const safe = pairs.find(([key, text]) => ownKey(key, model, prefix) && !endsInMark(text));
      if (!safe || !endsInMark(pairs[0]?.[1])) return;
      setValues({ [safe[0]]: url.getAll(safe[0]) }, { history: "replace" });
    };
    return {
      text: toText(values),
      issues: strays.filter(({ path }) => !seen.includes(path[0])),
      latest: () => toText(latestValues()),
      write(params, kind) {
        if (kind !== "replace" && strays.length > 0) setSeen(strays.map(({ path }) => path[0]));
        written.current = replacing(latestValues(), params, prefix);
        setValues(written.current, {
          history: kind === "replace" ? kind : history,
          ...(scroll !== undefined && { scroll: scroll && kind === "paging" }),
        }).then(moveSafeKeyLast);
      },
      // An empty href would lead to the current URL, query string and all.
      href: (params, changes = {}) =>
        createSerializer(parsers)(address, {
          ...replacing(values, params, prefix),
          ...toValues(changes, prefix),
        }) || "?",
      view: { group, row },
      writeView(changes, kind) {
        const [latest, next] = [latestValues(), toValues(changes, prefix)];
        if (Object.keys(next).every((key) => next[key]?.[0] === latest[key]?.[0])) return;
        written.current = { ...written.current, ...next };
        setValues(next, { history: kind === "replace" ? kind : history, scroll: false });
      },
      page: () => location.pathname,
    };
  }, [model, prefix, history, scroll, address, parsers, values, setValues, strays, seen]);
}

/**
 * nuqs reports only the keys that it is asked for. Besides the usual ones, this asks for any odd or
 * mistyped ones in the address bar, so that they are read or reported, and then cleared.
 */
function useParsers(model: Model, prefix: string, address: string): Record<string, typeof texts> {
  const usual = useMemo(
    () => [...usualKeys(model), ...viewKeys].map((key) => prefix + key),
    [model, prefix],
  );
  const odd = useStable(
    [...new URLSearchParams(address).keys()].filter(
      (key) => ownKey(key, model, prefix) && !usual.includes(key),
    ),
  );
  return useMemo(
    () => Object.fromEntries([...usual, ...odd].map((key) => [key, texts])),
    [usual, odd],
  );
}

function toValues(view: ViewParams, prefix: string): Values {
  return Object.fromEntries(
    Object.entries(view).map(([name, text]) => [
      `${prefix}~${name}`,
      text === undefined ? null : [text],
    ]),
  );
}

/** Clears whatever of the input is set now, and sets each of `params`. */
function replacing(current: Values, params: URLSearchParams, prefix: string): Values {
  const next = new Map(Array.from(params.keys(), (key) => [prefix + key, params.getAll(key)]));
  const stale = Object.keys(current).filter(
    (key) => current[key] && !next.has(key) && !viewKeys.includes(key.slice(prefix.length)),
  );
  return Object.fromEntries([...stale.map((key) => [key, null]), ...next]);
}

import type { ListIssue } from "@listwise/core";
import {
  checkInput,
  checkSearchParams,
  type Model,
  type ValidInput,
  writeSearchParams,
} from "@listwise/core/internal";
import { useCallback, useMemo, useState } from "react";
import { withChanges } from "./changes.js";
import { useLatest } from "./use-latest.js";
import { type History, useListParams } from "./use-list-params.js";

/** Merges changes into the latest input. Changes that are not valid are reported, and not made. */
export type Update = (changesTo: (latest: ValidInput) => object, history?: History) => void;

export interface UrlInput {
  readonly input: ValidInput;
  readonly issues: readonly ListIssue[];
  readonly update: Update;
  href(changes?: object): string;
}

/** A list's input, of which the URL is the only copy. */
export function useUrlInput(model: Model): UrlInput {
  const params = useListParams(model);
  const latestParams = useLatest(params);
  const { search } = params;
  const { input, issues } = useMemo(() => checkSearchParams(search, model), [search, model]);

  const [refused, setRefused] = useState<{ search: string; issues: readonly ListIssue[] }>();
  if (refused && refused.search !== search) setRefused(undefined);

  const update = useCallback<Update>(
    (changesTo, history = "push") => {
      latestParams.current.update((latest) => {
        const current = checkSearchParams(latest, model).input;
        const next = checkInput(withChanges(current, changesTo(current)), model);
        const isValid = next.issues.length === 0;
        setRefused(isValid ? undefined : { search: latest, issues: next.issues });
        return isValid ? writeSearchParams(next.input, model) : new URLSearchParams(latest);
      }, history);
    },
    [latestParams, model],
  );

  const href = useCallback(
    (changes: object = {}) =>
      params.href(writeSearchParams(checkInput(withChanges(input, changes), model).input, model)),
    [params, input, model],
  );

  return { input, issues: refused?.issues ?? issues, update, href };
}

import type { Model } from "@listwise/core/internal/contract";
import { type PlainObject, parseJson } from "@listwise/core/internal/data";
import type { AnyListState } from "../any-result.js";
import { getRowKey } from "../row-key.js";
import type { RequestState } from "../summaries/use-list-summary.js";
import { usePages } from "./use-pages.js";

export interface FetchedRow extends RequestState {
  /** Undefined if no row has the key, or if the contract allows no filter by it. */
  readonly item: unknown;
}

/** Fetches the row with a key, as `getRowKey` writes it, among those that `within` matches. */
export function useRow(
  list: AnyListState,
  key: string | undefined,
  within: PlainObject,
): FetchedRow {
  const model = list["~list"]["~model"];
  // If the list has a required field, the user's filter narrows it.
  const requests = (key === undefined ? [] : [within, Object(list.request.filter)]).flatMap(
    (others: PlainObject) =>
      listKeyFilters(`${key}`, model).map((byKey) => ({
        filter: { ...others, AND: [others.AND ?? [], byKey].flat() },
        timeZone: list.request.timeZone,
        limit: 1,
      })),
  );
  const request = requests.find((it) => list["~screen"].refusals(it).length === 0);
  const [found] = usePages(list, request ? [{ id: `${key}`, request, count: 1 }] : []);
  return {
    item: found?.items.find((item) => getRowKey(item, model) === key),
    status: found?.status ?? "done",
    retry: () => found?.retry(),
  };
}

function listKeyFilters(key: string, model: Model): PlainObject[] {
  const fields = model.key.map((name) => model.fields.find(({ path }) => path === name));
  const isJson = fields.length > 1 || fields[0]?.type === "timestamp";
  const isNumber = fields[0]?.type === "int" || fields[0]?.type === "number";
  const values = isJson ? parseJson(key) : [isNumber ? Number(key) : key];
  if (!Array.isArray(values) || values.length !== fields.length) return [];
  const toFilter = (toConditions: (value: unknown) => object) =>
    Object.fromEntries(model.key.map((name, at) => [name, toConditions(values[at])]));
  return [toFilter((eq) => ({ eq })), toFilter((value) => ({ in: [value] }))];
}

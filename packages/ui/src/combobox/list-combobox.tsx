"use client";

import { type AnyList, ListContractError } from "@listwise/core";
import { findField, type ItemPath } from "@listwise/core/internal/contract";
import { readPath } from "@listwise/core/internal/data";
import {
  type FetcherTypes,
  type FetchOptions,
  getRowKey,
  type HookFetcher,
  type InferTypes,
  type Matching,
  readResult,
  useRow,
} from "@listwise/react/internal/ui";
import { type ReactNode, useState } from "react";
import { useAnyListQuery } from "../any-hooks.js";
import { getModel } from "../result.js";
import { describeCell } from "../table/cell-value.js";
import { useTexts } from "../text/use-texts.js";
import { type InputProps, RowInput } from "./row-input.js";

type Key = string | number | bigint;

interface ComboboxOptions<TItem, TValue, TPath> extends InputProps {
  /** The field that names a row. */
  readonly label: TPath;
  /** The key of the chosen row, or null. Without it, the combobox keeps its own. */
  readonly value?: TValue | null | undefined;
  readonly defaultValue?: TValue | null | undefined;
  readonly onChange?: ((value: TValue | null, item: TItem | null) => void) | undefined;
  /** Renders a row in the popup, in place of its label. */
  readonly option?: ((item: TItem) => ReactNode) | undefined;
}

type SourceOptions<TList extends AnyList, TDef extends FetcherTypes> = Pick<
  FetchOptions<TList, TDef>,
  "input" | "defaults" | "fixedFilter" | "debounceMs"
>;

/**
 * Picks one row of a list in a form. Its value is the row's key.
 *
 * @example
 * <ListCombobox fetcher={trpc.customers} list={customerList} label="name" value={id} onChange={setId} />
 */
export function ListCombobox<
  TDef extends FetcherTypes,
  TList extends AnyList,
  TValue extends Key = Key,
  TSource = never,
>(
  props: {
    readonly fetcher: HookFetcher<TDef, TSource, TList>;
    readonly list: Matching<TList, InferTypes<TDef, TSource, TList>>;
  } & NoInfer<SourceOptions<TList, InferTypes<TDef, TSource, TList>>> &
    ComboboxOptions<
      NoInfer<InferTypes<TDef, TSource, TList>["output"]["items"][number]>,
      TValue,
      NoInfer<ItemPath<TList["~fields"]>>
    >,
): ReactNode;
export function ListCombobox(given: object): ReactNode {
  // Its callbacks are given only the list's own items and keys.
  const {
    fetcher,
    list: contract,
    input,
    defaults,
    fixedFilter,
    debounceMs = 150,
    ...props
  } = given as AnyProps;
  const { label, value, defaultValue = null, onChange, option, ...inputProps } = props;
  const options = {
    input,
    defaults,
    fixedFilter,
    debounceMs,
    url: false,
    query: { enabled: false },
  };
  const list = readResult(useAnyListQuery(fetcher, contract, options));
  const model = getModel(list);
  const texts = useTexts(list);
  const field = findField(label, model);
  if (!field || field.hidden)
    throw new ListContractError(
      `"${label}" cannot be a combobox's label, because the list does not return it.`,
    );
  if (model.key.length !== 1)
    throw new ListContractError("A combobox needs a list whose key is one field.");

  const [own, setOwn] = useState(defaultValue);
  const [picked, setPicked] = useState<unknown>();
  const current = value === undefined ? own : value;
  const key = current === null || current === "" ? undefined : `${current}`;
  const isPicked = picked !== undefined && getRowKey(picked, model) === key;
  // Without the fixed filter, since a row that may no longer be chosen still has a name.
  const fetched = useRow(list, isPicked ? undefined : key, {});
  const item = isPicked ? picked : fetched.item;
  const describe = (row: unknown) => describeCell(row, { field }, texts);

  function choose(row: unknown) {
    const next = row === undefined ? null : (readPath(row, [...model.key]) as Key);
    setPicked(row);
    setOwn(next);
    onChange?.(next, row ?? null);
  }
  return (
    <RowInput
      {...inputProps}
      {...{ list, field, describe, option }}
      chosenKey={key}
      chosenLabel={
        item !== undefined ? describe(item) : fetched.status === "loading" ? undefined : (key ?? "")
      }
      lookup={fetched}
      onChoose={choose}
      onReset={() => setOwn(defaultValue)}
    />
  );
}

interface AnyProps extends ComboboxOptions<unknown, Key, string> {
  readonly fetcher: unknown;
  readonly list: unknown;
  readonly input?: unknown;
  readonly defaults?: unknown;
  readonly fixedFilter?: unknown;
  readonly debounceMs?: number;
}

"use client";

import type { AnyList } from "@listwise/core";
import type { ListResult } from "@listwise/react/internal/ui";
import { readResult } from "@listwise/react/internal/ui";
import type { ReactNode } from "react";
import { Icon } from "./icon.js";
import { noForm } from "./no-form.js";
import { getModel } from "./result.js";
import { useTextSettings } from "./text/settings.js";
import { Text } from "./text/text.js";

/** The search box, and in a ranked search the order by best match. It renders nothing if the contract has no field to search. */
export function ListSearch(props: { readonly list: ListResult<AnyList> }): ReactNode {
  const list = readResult(props.list);
  const { messages, root } = useTextSettings();
  const { inputKeys, rank } = getModel(list);
  if (!inputKeys.includes("search")) return null;
  const isRanked = list.input.sort.length === 0;
  return (
    <>
      <label {...root("lw-search")}>
        <Icon name="search" />
        <input
          type="search"
          className="lw-input"
          aria-label={messages.search}
          placeholder={messages.searchPlaceholder}
          autoComplete="off"
          form={noForm}
          value={list.input.search ?? ""}
          onChange={({ target }) => list.setSearch(target.value)}
          onKeyDown={({ key, currentTarget }) =>
            key === "Enter" && list.setSearch(currentTarget.value, { debounce: false })
          }
        />
      </label>
      {rank && list.input.search?.trim() && (
        // One button for both states, so that it keeps the focus.
        <button
          type="button"
          {...root("lw-button")}
          data-variant={isRanked ? "status" : "link"}
          aria-disabled={isRanked}
          onClick={() => isRanked || list.setSort([])}
        >
          <Icon name={isRanked ? "check" : "unsorted"} />
          <Text>{isRanked ? messages.bestMatchFirst : messages.sortByBestMatch}</Text>
        </button>
      )}
    </>
  );
}

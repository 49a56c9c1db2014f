"use client";

import { type AnyList, ListInputError } from "@listwise/core";
import { columnsKey, pickRowChoice, toSearchParams } from "@listwise/core/internal/request";
import { addQuery, type ListResult, readResult } from "@listwise/react/internal/ui";
import type { ReactNode } from "react";
import type { ListColumns } from "./columns/use-list-columns.js";
import { Icon } from "./icon.js";
import { getModel, type StateResult } from "./result.js";
import { useTextSettings } from "./text/settings.js";

interface ExportProps {
  readonly list: ListResult<AnyList>;
  /** A route that answers with `csvResponse`. The list's filter, search, sort and time zone are added to it. */
  readonly url: string;
  /** What `useListColumns` gives. The link then names the visible ones. */
  readonly columns?: ListColumns | undefined;
}

/** A link that downloads all matching rows. */
export function ListExport({ list, url, columns }: ExportProps): ReactNode {
  const { messages, root } = useTextSettings();
  const query = writeQuery(readResult(list));
  if (query === undefined) return null;
  const shown = columns?.all.flatMap(({ id, hidden }) => (hidden ? [] : id));
  if (shown) query.set(columnsKey, shown.join());
  return (
    <a {...root("lw-button lw-roomy")} href={addQuery(url, query)} download>
      <Icon name="download" />
      {messages.export}
    </a>
  );
}

/** Undefined while the server would refuse it, as when a required field is not narrowed. */
function writeQuery(list: StateResult): URLSearchParams | undefined {
  const request = list["~requestWith"]();
  try {
    return toSearchParams({ ...pickRowChoice(request), sort: request.sort }, getModel(list));
  } catch (error) {
    if (error instanceof ListInputError) return undefined;
    throw error;
  }
}

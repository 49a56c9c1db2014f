"use client";

import { type AnyList, ListInputError } from "@listwise/core";
import { toSearchParams } from "@listwise/core/internal/request";
import { addQuery, type ListResult } from "@listwise/react/internal/ui";
import type { ReactNode } from "react";
import { Icon } from "./icon.js";
import { getModel, pickRowChoice, type StateResult, toState } from "./result.js";
import { useTextSettings } from "./text/settings.js";

interface ExportProps {
  readonly list: ListResult<AnyList>;
  /** A route that answers with `csvResponse`. The list's filter, search and sort are added to it. */
  readonly url: string;
}

/** A link that downloads all matching rows. */
export function ListExport({ list, url }: ExportProps): ReactNode {
  const { messages, root } = useTextSettings();
  const query = writeQuery(toState(list));
  if (query === undefined) return null;
  return (
    <a {...root("lw-button")} href={addQuery(url, query)} download>
      <Icon name="download" />
      {messages.export}
    </a>
  );
}

/** Undefined while the server would refuse it, as when a required field is not narrowed. */
function writeQuery(list: StateResult): URLSearchParams | undefined {
  try {
    return toSearchParams({ ...pickRowChoice(list), sort: list.request.sort }, getModel(list));
  } catch (error) {
    if (error instanceof ListInputError) return undefined;
    throw error;
  }
}

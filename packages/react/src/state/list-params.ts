import type { ListIssue } from "@listwise/core";

/** `"replace"` adds no step to the history, and `"paging"` may scroll. */
export type WriteKind = "replace" | "paging";

/** What a screen keeps beside the list's input. No request has it. */
export interface ViewParams {
  /** The path of the field that the rows are grouped by. */
  readonly group?: string | undefined;
  /** The key of the open row. */
  readonly row?: string | undefined;
}

/** Their names in the URL, where the `~` keeps them apart from fields and from the app's parameters. */
export const viewKeys: readonly string[] = ["~group", "~row"];

/** Where a list's state is kept, as the text of its own parameters. */
export interface ListParams {
  /** In the form that {@link paramsText} gives. */
  readonly text: string;
  /** About the page's other parameters that were meant for the list. */
  readonly issues?: readonly ListIssue[];
  /** The same as `text`, with the writes that have not been rendered yet. */
  latest(): string;
  write(params: URLSearchParams, kind?: WriteKind): void;
  /** The whole query string, with these parameters in the place of the list's. */
  href(params: URLSearchParams, changes?: ViewParams): string;
  readonly view: ViewParams;
  /** With a `write` in the same tick, it makes one step of the history. */
  writeView(changes: ViewParams, kind?: WriteKind): void;
  /** Changes as soon as the user leaves for another page, even if this one is still shown. */
  page(): string;
}

/** One text for the same parameters in any order. */
export function paramsText(params: URLSearchParams | string[][]): string {
  const sorted = new URLSearchParams(params);
  sorted.sort();
  return sorted.toString();
}

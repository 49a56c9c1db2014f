"use client";

import { searchRanges } from "@listwise/core";
import type { ReactNode } from "react";

interface HighlightProps {
  readonly text: string;
  /** The list's `request.search`. */
  readonly search: string | undefined;
  /** The text's entry in the contract's `fields`. It matters for ids, and for `search: "exact"`. */
  readonly field?: Parameters<typeof searchRanges>[2];
}

/** Shows a text with its search matches marked. Use it in your own cells. */
export function ListHighlight({ text, search, field }: HighlightProps): ReactNode {
  const ranges = searchRanges(text, search, field);
  return [
    ...ranges.flatMap(({ start, end }, index) => [
      text.slice(ranges[index - 1]?.end ?? 0, start),
      <mark key={start} className="lw-mark">
        {text.slice(start, end)}
      </mark>,
    ]),
    text.slice(ranges.at(-1)?.end ?? 0),
  ];
}

"use client";

import { searchRanges } from "@listwise/core";
import { toJson } from "@listwise/core/internal/data";
import type { ReactNode } from "react";
import { Text } from "../text/text.js";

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
  if (ranges.length === 0) return <Text>{text}</Text>;
  const parts = [
    ...ranges.flatMap(({ start, end }, index) => [
      text.slice(ranges[index - 1]?.end ?? 0, start),
      <mark key={start} className="lw-mark">
        {text.slice(start, end)}
      </mark>,
    ]),
    text.slice(ranges.at(-1)?.end ?? 0),
  ];
  // A translator replaces the page's text nodes, so other parts get another element.
  return <span key={toJson([text, ranges])}>{parts}</span>;
}

"use client";

import type { AnyList, ListIssue } from "@listwise/core";
import type { Model } from "@listwise/core/internal/contract";
import type { ListResult } from "@listwise/react/internal/ui";
import { readResult } from "@listwise/react/internal/ui";
import type { ReactNode } from "react";
import { joinPath } from "./groups/tree.js";
import { Icon } from "./icon.js";
import { getModel, type StateResult } from "./result.js";
import { useTexts } from "./text/use-texts.js";

/** Says in plain words which parts of a link, or of the last change, were left out. */
export function ListIssues(props: { readonly list: ListResult<AnyList> }): ReactNode {
  return <Issues list={readResult(props.list)} more={[]} />;
}

export function Issues({ list, more }: { list: StateResult; more: readonly string[] }): ReactNode {
  const { messages, label, root } = useTexts(list);
  // The table asks for a required field.
  const sentences = list.issues
    .filter(({ code }) => code !== "required")
    .map((issue) => {
      const path = findPath(issue, getModel(list));
      return messages.issue(issue, path ? label(path) : undefined);
    })
    .concat(more);
  if (sentences.length === 0) return null;
  return (
    <div {...root("lw-issues")} role="alert">
      <Icon name="alert" />
      <div>
        <strong>{messages.ignored}</strong>
        {[...new Set(sentences)].map((sentence) => (
          <div key={sentence}>{sentence}</div>
        ))}
      </div>
    </div>
  );
}

/** The field or relation that an issue's place names, among its groups, quantifiers and operator. */
function findPath({ path: [part, ...steps] }: ListIssue, { nodes }: Model): string {
  const follow = (path: string, step: string | number) =>
    nodes.has(joinPath(path, `${step}`)) ? joinPath(path, `${step}`) : path;
  return part === "filter" ? steps.reduce<string>(follow, "") : "";
}

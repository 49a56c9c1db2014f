"use client";

import type { AnyList } from "@listwise/core";
import type { ListResult } from "@listwise/react/internal/ui";
import { readResult } from "@listwise/react/internal/ui";
import { type ReactNode, useState } from "react";
import { useTexts } from "../text/use-texts.js";
import { FieldChip } from "./field-chip.js";
import type { AnyFilter, FilterablePath, OwnFilter } from "./types.js";

/**
 * One field's filter: a button that shows its conditions and opens their editor.
 *
 * @example
 * <ListFilter list={list} path="status" />
 */
export function ListFilter<TList extends AnyList, TPath extends FilterablePath<TList>>(
  props: { readonly list: ListResult<TList>; readonly path: TPath } & NoInfer<
    OwnFilter<TList, TPath>
  >,
): ReactNode;
export function ListFilter(props: { list: ListResult<AnyList> } & AnyFilter): ReactNode {
  const { path, editor } = props;
  const list = readResult(props.list);
  const [isOpen, setOpen] = useState(false);
  return (
    <span {...useTexts(list).root("lw-filter")}>
      <FieldChip list={list} path={path} editor={editor} isOpen={isOpen} onOpenChange={setOpen} />
    </span>
  );
}

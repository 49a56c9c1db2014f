"use client";

import type { AnyList } from "@listwise/core";
import { findField, type Model } from "@listwise/core/internal/contract";
import type { ListResult } from "@listwise/react/internal/ui";
import { type ReactNode, useRef, useState } from "react";
import { createGroup, GroupDialog, type GroupEdit } from "../groups/group-dialog.js";
import { isGroup, readTree, toGroup } from "../groups/tree.js";
import { getModel, toState } from "../result.js";
import { describeTree } from "../text/describe-filter.js";
import { useTexts } from "../text/use-texts.js";
import { AddFilter } from "./add-filter.js";
import { Chip } from "./chip.js";
import { findEditorKind } from "./editor-kind.js";
import { FieldChip } from "./field-chip.js";
import { type FilterPart, splitFilter, withoutPart } from "./split-filter.js";
import type { AnyFilter, ListFilterOption } from "./types.js";

export interface FilterOptions<TList extends AnyList> {
  /** The filters that are always on show. By default, the required fields and the first facets. */
  readonly filters?: readonly ListFilterOption<TList>[] | undefined;
}

/**
 * A menu of every field that can be filtered, and a removable chip for all that the filter holds.
 *
 * @example
 * <ListFilters list={list} filters={["status", "createdAt"]} />
 */
export function ListFilters<TList extends AnyList>(
  props: { readonly list: ListResult<TList> } & NoInfer<FilterOptions<TList>>,
): ReactNode;
export function ListFilters(props: {
  list: unknown;
  filters?: readonly unknown[] | undefined;
}): ReactNode {
  const list = toState(props.list);
  const model = getModel(list);
  const texts = useTexts(list);
  const menu = useRef<HTMLButtonElement>(null);
  const [openPath, setOpenPath] = useState<string>();
  const [edit, setEdit] = useState<GroupEdit>();

  const pinned = (
    (props.filters as (string | AnyFilter)[] | undefined) ?? listUsualFilters(model)
  ).map((filter): AnyFilter => (typeof filter === "string" ? { path: filter } : filter));
  const hasEditor = (path: string | undefined): path is string => {
    const field = path === undefined ? undefined : findField(path, model);
    return (
      !!field && (!!findEditorKind(field) || pinned.some((it) => it.path === path && it.editor))
    );
  };
  const parts = splitFilter(list.input.filter, model);
  const paths = new Set(
    [...pinned.map(({ path }) => path), ...parts.map(({ path }) => path), openPath].filter(
      hasEditor,
    ),
  );

  const change: (typeof list)["~update"] = (changesTo) => {
    menu.current?.focus();
    list["~update"](changesTo);
  };
  const editPart = (part: FilterPart) => {
    const node = readTree(part.filter, model);
    setEdit({ part, group: isGroup(node) ? node : toGroup(node) });
  };
  const { timeZone } = list.input;
  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset cannot hand its children to a toolbar's layout.
    <div {...texts.root("lw-filters")} role="group" aria-label={texts.messages.filters}>
      {[...paths].map((path) => {
        const own = pinned.find((it) => it.path === path);
        return (
          <FieldChip
            key={path}
            list={list}
            path={path}
            editor={own?.editor}
            isOpen={path === openPath}
            onOpenChange={(isOpen) =>
              setOpenPath((open) => (isOpen ? path : open === path ? undefined : open))
            }
            fallback={own ? undefined : menu}
          />
        );
      })}
      {parts
        .filter(({ path }) => !hasEditor(path))
        .map((part, index) => {
          const description = describeTree(readTree(part.filter, model), model, texts);
          return (
            <Chip
              // biome-ignore lint/suspicious/noArrayIndexKey: an edited group has no other identity.
              key={index}
              description={description}
              onRemove={() => change(({ filter }) => ({ filter: withoutPart(filter, part) }))}
            >
              <button
                type="button"
                className="lw-chip-face"
                aria-haspopup="dialog"
                onClick={() => editPart(part)}
              >
                <span className="lw-chip-value">{description}</span>
              </button>
            </Chip>
          );
        })}
      {timeZone && (
        <Chip
          description={`${texts.messages.timeZone} ${timeZone}`}
          onRemove={() => change(() => ({ timeZone: undefined }))}
        >
          <span className="lw-chip-face">
            <span className="lw-chip-label">{texts.messages.timeZone}</span>{" "}
            <span className="lw-chip-value">{timeZone}</span>
          </span>
        </Chip>
      )}
      <AddFilter
        list={list}
        triggerRef={menu}
        onChoose={(path) =>
          hasEditor(path) ? setOpenPath(path) : setEdit({ group: createGroup(path, model) })
        }
      />
      {parts.length > 0 && (
        <button
          type="button"
          className="lw-button"
          data-variant="ghost"
          onClick={() => {
            menu.current?.focus();
            list.clearFilters();
          }}
        >
          {texts.messages.clearFilters}
        </button>
      )}
      {edit && (
        <GroupDialog list={list} edit={edit} finalFocus={menu} onClose={() => setEdit(undefined)} />
      )}
    </div>
  );
}

const mostFacets = 3;

function listUsualFilters({ fields }: Model): string[] {
  const facets = fields
    .filter((field) => field.facet && findEditorKind(field))
    .slice(0, mostFacets);
  return fields.filter((field) => field.required || facets.includes(field)).map(({ path }) => path);
}

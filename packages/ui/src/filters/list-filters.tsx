"use client";

import type { AnyList } from "@listwise/core";
import { findField } from "@listwise/core/internal/contract";
import type { ListResult } from "@listwise/react/internal/ui";
import { readResult } from "@listwise/react/internal/ui";
import { type ReactNode, useRef, useState } from "react";
import { createGroup, GroupDialog, type GroupEdit } from "../groups/group-dialog.js";
import { isGroup, readTree, toGroup } from "../groups/tree.js";
import { getModel, type StateResult } from "../result.js";
import { useTexts } from "../text/use-texts.js";
import { AddFilter } from "./add-filter.js";
import { Chip } from "./chip.js";
import { FieldChip } from "./field-chip.js";
import { isFixed } from "./fixed-filter.js";
import { GroupChip } from "./group-chip.js";
import { splitFilter, withoutPart } from "./split-filter.js";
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
  list: ListResult<AnyList>;
  filters?: readonly (string | AnyFilter)[] | undefined;
}): ReactNode {
  const list = readResult(props.list);
  const model = getModel(list);
  const texts = useTexts(list);
  const menu = useRef<HTMLButtonElement>(null);
  const [openPath, setOpenPath] = useState<string>();
  const [edit, setEdit] = useState<GroupEdit>();

  // These stay mounted, since a closed editor may have an error to show.
  const [opened, setOpened] = useState<readonly string[]>([]);

  const isOffered = ({ path }: AnyFilter) => {
    const field = findField(path, model);
    return !!field?.operators.length && !isFixed(list, field);
  };
  const pinned = (props.filters ?? listUsualFilters(list))
    .map((filter): AnyFilter => (typeof filter === "string" ? { path: filter } : filter))
    .filter(isOffered);
  const parts = splitFilter(list.input.filter, model);
  const paths = new Set([
    ...pinned.map(({ path }) => path),
    ...parts.flatMap(({ path }) => path ?? []),
    ...opened,
  ]);
  const open = (path: string) => {
    setOpenPath(path);
    setOpened((others) => [...others.filter((it) => it !== path), path]);
  };

  const change: (typeof list)["~update"] = (changesTo) => {
    menu.current?.focus();
    list["~update"](changesTo);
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
              isOpen ? open(path) : setOpenPath((it) => (it === path ? undefined : it))
            }
            fallback={own ? undefined : menu}
          />
        );
      })}
      {parts
        .filter(({ path }) => !path)
        .map((part, index) => {
          const node = readTree(part.filter, model);
          return (
            <GroupChip
              // biome-ignore lint/suspicious/noArrayIndexKey: an edited group has no other identity.
              key={index}
              list={list}
              node={node}
              onEdit={() => setEdit({ part, group: isGroup(node) ? node : toGroup(node) })}
              onRemove={() => change(({ filter }) => ({ filter: withoutPart(filter, part) }))}
            />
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
        onChoose={(path) => (path ? open(path) : setEdit({ group: createGroup(list) }))}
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

function listUsualFilters(list: StateResult): string[] {
  const fields = getModel(list).fields.filter(
    (it) => it.operators.length > 0 && !isFixed(list, it),
  );
  const facets = fields.filter(({ facet }) => facet).slice(0, mostFacets);
  return fields.filter((field) => field.required || facets.includes(field)).map(({ path }) => path);
}

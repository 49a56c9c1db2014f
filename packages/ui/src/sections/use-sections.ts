import { ListContractError } from "@listwise/core";
import type { FieldNode } from "@listwise/core/backend";
import type { Model } from "@listwise/core/internal/contract";
import { toJson } from "@listwise/core/internal/data";
import { type AnyGroup, type Pages, usePages, withConditions } from "@listwise/react/internal/ui";
import { useState } from "react";
import type { Column } from "../columns/columns.js";
import { toConditions } from "../filters/field-rules.js";
import { listKeys, type Rule } from "../groups/tree.js";
import type { RequestState } from "../request-note.js";
import { getModel, type QueryResult } from "../result.js";
import { listStats } from "../table/table-stats.js";
import { canFindGroups, prefersBuckets, toGroupRules } from "./group-rules.js";
import { useGroups } from "./use-groups.js";

export interface Section {
  readonly key: string;
  readonly group: AnyGroup;
  /** Set while it is open. */
  readonly rows: (Pages & { next(): void }) | undefined;
  /** Undefined if the contract allows no filter for its rows. */
  readonly toggle: (() => void) | undefined;
}

export interface Sections extends RequestState {
  readonly field: FieldNode;
  /** Undefined until the groups have arrived. */
  readonly all: readonly Section[] | undefined;
  readonly isTruncated: boolean;
}

/** The fields whose groups' rows can be loaded. */
export function listGroupFields(
  { fields }: Model,
  paths: readonly string[] | undefined,
): FieldNode[] {
  const all = fields.filter((field) => field.group && canFindGroups(field, prefersBuckets(field)));
  return (paths ?? all.map(({ path }) => path)).map((path) => {
    const field = all.find((it) => it.path === path);
    if (field) return field;
    throw new ListContractError(
      `"${path}" cannot be in groupFields. It needs \`group: true\`, and a filter that finds a group's rows: "in" or "eq" for values, or "gte" and "lt" for ranges.`,
    );
  });
}

/** Fetches a field's groups, and the rows of those that are open. At first all are closed, unless there is only one. */
export function useSections(
  list: QueryResult,
  field: FieldNode | undefined,
  columns: readonly Column[],
): Sections | undefined {
  const path = field?.path ?? "";
  const isBucket = !!field && prefersBuckets(field);
  const stats = columns
    .filter((it) => listStats(it).length > 0)
    .map(({ id }) => id)
    .sort();
  // A list that is sorted by the field has its sections in that order too.
  const [sorted] = [list.request.sort].flat();
  const sort = sorted === path ? "value" : sorted === `-${path}` ? "-value" : undefined;
  const asked = {
    path,
    ...(stats.length > 0 && { stats }),
    ...(isBucket ? { every: "auto" } : sort && { sort }),
  };
  const summary = useGroups(list, field && asked);
  const groups = summary.groups?.filter(({ count }) => count > 0);
  if (isBucket && sort === "-value")
    groups?.reverse().sort((a, b) => Number(a.value === null) - Number(b.value === null));

  /** How many pages of each section were asked for, and under which request. 0 closes it. */
  const [opened, setOpened] = useState(new Map<string, { count: number; request: string }>());
  const request = toJson(list.request);
  const sections = (groups ?? []).map((group) => {
    const key = toJson([path, group.value]);
    const { count = Number(groups?.length === 1), request: before } = opened.get(key) ?? {};
    const children = field && toGroupRules([group], field, isBucket);
    const { AND = [], ...others } = Object(list.request.filter);
    const own = children && writeRules(children, getModel(list));
    return {
      id: key,
      group,
      count: own ? (before === request ? count : Math.min(count, 1)) : 0,
      request: { ...list.request, filter: { ...others, AND: [...AND, own] } },
      canOpen: !!own,
    };
  });
  const pages = usePages(list, sections);
  if (!field) return undefined;

  const all = sections.map(({ id, group, count, canOpen }, at) => {
    const load = (count: number) =>
      setOpened((others) => new Map(others).set(id, { count, request }));
    const rows = count > 0 ? pages[at] : undefined;
    return {
      key: id,
      group,
      rows: rows && {
        ...rows,
        next: () => void (rows.status === "done" ? load(count + 1) : rows.retry()),
      },
      toggle: canOpen ? () => load(Number(count === 0)) : undefined,
    };
  });
  const { status, retry } = summary;
  return {
    field,
    all: groups && all,
    isTruncated: summary.isTruncated,
    status,
    retry,
  };
}

/** As one field's conditions, so that a range through a `many` is about one related row. */
function writeRules(rules: readonly Rule[], model: Model): object {
  const conditions = toConditions(rules);
  const keys = listKeys(rules[0]?.path ?? "", "some", model);
  return JSON.parse(toJson(withConditions({}, keys, conditions)));
}

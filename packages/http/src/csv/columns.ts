import { type AnyList, ListContractError, type ListItem } from "@listwise/core";
import { findLabel, type ItemPath, type Model } from "@listwise/core/internal/contract";
import { readPath, readValues } from "@listwise/core/internal/data";
import type { StringKind } from "./cells.js";

/** A column of `csvResponse`: a field's path, a field with another header, or a value of your own. */
export type CsvColumn<TList extends AnyList, TItem = ListItem<TList>> =
  | ItemPath<TList["~fields"]>
  | { readonly path: ItemPath<TList["~fields"]>; readonly header: string }
  | OwnColumn<TItem>;

interface OwnColumn<TItem> {
  /** The path or `id` of the screen's column that it stands for. */
  readonly id?: string | undefined;
  readonly header: string;
  value(item: TItem): unknown;
  /** `false` lets a spreadsheet read a string as a number or a date. It never runs as a formula. */
  readonly asText?: boolean | undefined;
}

export type AnyColumn =
  string | { readonly path: string; readonly header?: string } | OwnColumn<unknown>;

interface Column {
  readonly id?: string | undefined;
  readonly header: string;
  readonly kind: StringKind;
  value(item: unknown): unknown;
}

export function resolveColumns(given: readonly AnyColumn[] | undefined, model: Model): Column[] {
  const columns = given ?? model.fields.filter(({ hidden }) => !hidden).map(({ path }) => path);
  return columns.map((column) => {
    if (typeof column === "string") return resolveField(column, model);
    if ("value" in column) return { ...column, kind: column.asText === false ? "value" : "text" };
    return { ...resolveField(column.path, model), ...column };
  });
}

/** The columns that a screen shows, in its order. If it shows none of them, all. */
export function pickColumns(allowed: Column[], shown: readonly string[]): Column[] {
  const picked = [...new Set(shown)].flatMap((name) => allowed.filter(({ id }) => id === name));
  return picked.length > 0 ? picked : allowed;
}

function resolveField(path: string, model: Model): Column {
  const field = model.nodes.get(path);
  if (field?.kind !== "field" || field.hidden) {
    throw new ListContractError(
      `"${path}" cannot be a column, because the list does not return it.`,
    );
  }
  const names = path.split(".");
  return {
    id: path,
    header: findLabel(path, model),
    kind: field.type === "decimal" ? "decimal" : field.type === "day" ? "value" : "text",
    value: (item) => (field.within ? readValues : readPath)(item, names),
  };
}

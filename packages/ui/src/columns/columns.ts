import { type AnyList, ListContractError, type ListItem } from "@listwise/core";
import type { FieldNode } from "@listwise/core/backend";
import {
  findField,
  type IfLoose,
  type ItemPath,
  isNumberType,
  type Model,
} from "@listwise/core/internal/contract";
import type { ReactNode } from "react";
import { isIdentifier, type ValueFormat } from "../text/format-value.js";
import type { Texts } from "../text/use-texts.js";

type ColumnPath<TList extends AnyList> = (
  | ItemPath<TList["~fields"]>
  | IfLoose<TList["~fields"], string & {}, never>
) & {};

export type Stat = "sum" | "avg" | "min" | "max";

export type BadgeColor = "gray" | "red" | "orange" | "yellow" | "green" | "blue" | "purple";

interface ColumnLook {
  /** In rem. Columns share any spare room in proportion to their widths, and one of numbers widens to fit them. */
  readonly width?: number | undefined;
  readonly align?: "start" | "end" | undefined;
  /** Hidden until the user asks for it. */
  readonly hidden?: boolean | undefined;
  /** Comes first, and stays in view as the table scrolls sideways. */
  readonly pinned?: boolean | undefined;
}

interface FieldColumn<TPath, TItem> extends ColumnLook {
  readonly path: TPath;
  readonly header?: string | undefined;
  cell?(item: TItem): ReactNode;
  /** For the field's numbers or dates, in its cells and its stats. */
  readonly format?: ValueFormat | undefined;
  /** Shows each value as a badge of this colour: `{ paid: "green", void: "red" }`. */
  readonly colors?: Readonly<Record<string, BadgeColor>> | undefined;
  /** What the footer shows of a field that has stats. */
  readonly stats?: readonly Stat[] | undefined;
}

interface OwnColumn<TItem> extends ColumnLook {
  readonly id: string;
  readonly header: string;
  cell(item: TItem): ReactNode;
}

/**
 * A column of the table: a field's path, a field with options, or a column of your own with an
 * `id`.
 */
export type ListColumn<TList extends AnyList, TItem = ListItem<TList>> =
  ColumnPath<TList> | FieldColumn<ColumnPath<TList>, TItem> | OwnColumn<TItem>;

export type AnyColumn = string | FieldColumn<string, unknown> | OwnColumn<unknown>;

export interface Column extends Omit<FieldColumn<string, unknown>, "path"> {
  readonly id: string;
  readonly header: string;
  readonly width: number;
  /** Whether the user has set its width. It then takes no spare room. */
  readonly isSized?: boolean;
  readonly field?: FieldNode;
}

export function resolveColumns(
  given: readonly AnyColumn[] | undefined,
  model: Model,
  texts: Texts,
): Column[] {
  return (given ?? listUsualColumns(model)).map((entry) => {
    const column = typeof entry === "string" ? { path: entry } : entry;
    if (!("path" in column)) return { ...column, width: column.width ?? 8 };
    const field = findField(column.path, model);
    if (!field || (field.hidden && !field.untyped)) {
      throw new ListContractError(
        `"${column.path}" cannot be a column, because the list does not return it.`,
      );
    }
    const header = column.header ?? texts.label(column.path);
    const isSingle = !field.array && !field.within;
    const isAmount =
      isSingle &&
      isNumberType(field.type) &&
      !model.key.includes(field.path) &&
      !isIdentifier(field);
    return {
      ...column,
      id: column.path,
      field,
      header,
      align: column.align ?? (isAmount ? "end" : "start"),
      width: column.width ?? estimateWidth(field, header),
    };
  });
}

function estimateWidth(field: FieldNode, header: string): number {
  // A stat has its name before it, and a sum is longer than any value.
  const forValue = widths[field.type] + (field.stats ? 3 : 0);
  return Math.max(field.array || field.within ? 13 : forValue, Math.min(header.length / 2 + 3, 14));
}

const widths: Record<FieldNode["type"], number> = {
  string: 12,
  enum: 7.5,
  int: 6,
  number: 7,
  bigint: 11,
  decimal: 8.5,
  boolean: 5,
  timestamp: 12,
  day: 8,
  uuid: 9,
  objectId: 9,
  other: 14,
};

const mostShown = 8;

/** Every returned field. At first it shows those that people can read, and one of each relation. */
function listUsualColumns({ fields, roots }: Model): FieldColumn<string, unknown>[] {
  const returned = fields.filter(({ hidden }) => !hidden);
  const readable = roots.flatMap((root) => {
    const inside = returned.filter(
      ({ path, type }) =>
        path.split(".")[0] === root.name && !["uuid", "objectId", "other"].includes(type),
    );
    return inside.find(({ type }) => type === "string") ?? inside.slice(0, 1);
  });
  const shown = (readable.length > 0 ? readable : returned).slice(0, mostShown);
  return returned.map((field) => ({ path: field.path, hidden: !shown.includes(field) }));
}

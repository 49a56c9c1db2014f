import type { FieldNode } from "@listwise/core/backend";
import { readPath, readValues } from "@listwise/core/internal/data";
import type { ReactNode } from "react";
import { Icon } from "../icon.js";
import type { Texts } from "../text/use-texts.js";
import type { Column } from "./columns.js";
import { ListHighlight } from "./highlight.js";

/** How many of a list's values a cell shows. */
const mostBadges = 2;

/** A field's values in an item: none, one, or those of an array or a `many`. */
function readCell(item: unknown, field: FieldNode): unknown[] {
  const names = field.path.split(".");
  if (field.array || field.within) return readValues(item, names);
  const value = readPath(item, names);
  return value === null ? [] : [value];
}

export function describeCell(item: unknown, { field, format }: Column, texts: Texts): string {
  return field
    ? readCell(item, field)
        .map((value) => texts.value(value, field, format))
        .join(", ")
    : "";
}

interface CellValueProps {
  readonly item: unknown;
  readonly column: Column;
  readonly search: string | undefined;
  readonly texts: Texts;
}

export function CellValue({ item, column, search, texts }: CellValueProps): ReactNode {
  const { field, format } = column;
  if (column.cell || !field) return column.cell?.(item);
  const values = readCell(item, field).filter((value) => value !== "");
  if (values.length === 0) {
    return (
      <span className="lw-muted" role="img" aria-label={texts.messages.empty}>
        –
      </span>
    );
  }
  const show = (value: unknown) => (
    <ListHighlight
      text={texts.value(value, field, format)}
      search={field.searchable ? search : undefined}
      field={field}
    />
  );
  if (field.type === "enum" || field.array || field.within) {
    const more = values.length - mostBadges;
    return (
      <span className="lw-badges">
        {values.slice(0, mostBadges).map((value, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: values may repeat.
          <span key={index} className="lw-badge" data-value={field.values && value}>
            {show(value)}
          </span>
        ))}
        {more > 0 && <span className="lw-muted">{texts.messages.more(texts.count(more))}</span>}
      </span>
    );
  }
  if (field.type === "boolean") {
    return (
      <span className={values[0] ? "lw-badges" : "lw-muted"}>
        {values[0] === true && <Icon name="check" />}
        {show(values[0])}
      </span>
    );
  }
  const isCode = ["uuid", "objectId", "other"].includes(field.type);
  return <bdi className={isCode ? "lw-code" : undefined}>{show(values[0])}</bdi>;
}

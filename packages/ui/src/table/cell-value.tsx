import type { FieldNode } from "@listwise/core/backend";
import { isDateType, isNumberType } from "@listwise/core/internal/contract";
import { own, readPath, readValues } from "@listwise/core/internal/data";
import type { ReactNode } from "react";
import type { Column } from "../columns/columns.js";
import { Icon } from "../icon.js";
import { Text } from "../text/text.js";
import type { Texts } from "../text/use-texts.js";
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

export function describeCell(
  item: unknown,
  { field, format }: Pick<Column, "field" | "format">,
  texts: Texts,
): string {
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

export function CellValue(props: CellValueProps): ReactNode {
  const { item, column } = props;
  const content = column.cell ? column.cell(item) : <FieldValue {...props} />;
  const shown =
    typeof content === "string" || typeof content === "number" ? (
      <Text>{`${content}`}</Text>
    ) : (
      content
    );
  return isKeptWhole(column) ? <span className="lw-whole">{shown}</span> : shown;
}

/** Cut short, a number or a date would read as another, and a badge would look broken. */
function isKeptWhole({ field, cell }: Column): boolean {
  if (!field || field.array || field.within) return false;
  return (
    isNumberType(field.type) ||
    (!cell && (isDateType(field.type) || field.type === "enum" || field.type === "boolean"))
  );
}

function FieldValue({ item, column, search, texts }: CellValueProps): ReactNode {
  const { field, format, colors } = column;
  const values = field ? readCell(item, field) : [];
  if (!field || values.length === 0) {
    return (
      <span key="none" className="lw-muted" role="img" aria-label={texts.messages.empty}>
        –
      </span>
    );
  }
  const show = (value: unknown) => (
    <ListHighlight
      text={texts.value(value, field, format)}
      search={field.searchable && value !== "" ? search : undefined}
      field={field}
    />
  );
  if (field.type === "enum" || field.array || field.within || colors) {
    const more = values.length - mostBadges;
    return (
      <span className="lw-badges">
        {values.slice(0, mostBadges).map((value, index) => (
          <span
            // biome-ignore lint/suspicious/noArrayIndexKey: values may repeat.
            key={index}
            className="lw-badge"
            data-value={field.values && value}
            data-color={own(colors, `${value}`)}
          >
            {show(value)}
          </span>
        ))}
        {more > 0 && <Text className="lw-muted">{texts.messages.more(texts.count(more))}</Text>}
      </span>
    );
  }
  const [value] = values;
  if (field.type === "boolean") {
    return (
      <span className={value ? "lw-badges" : "lw-muted"}>
        {value === true && <Icon name="check" />}
        {show(value)}
      </span>
    );
  }
  const isCode = ["uuid", "objectId", "other"].includes(field.type);
  const isBlank = typeof value === "string" && !value.trim();
  return <bdi className={isBlank ? "lw-muted" : isCode ? "lw-code" : undefined}>{show(value)}</bdi>;
}

import type { FieldNode } from "@listwise/core/backend";
import { isTextType, takesNull } from "@listwise/core/internal/contract";
import { type PlainObject, toJson } from "@listwise/core/internal/data";
import { useFacetValues } from "@listwise/react";
import { isFound } from "@listwise/react/internal/ui";
import type { RequestState } from "../request-note.js";
import type { StateResult } from "../result.js";
import type { Texts } from "../text/use-texts.js";
import { listKnownValues } from "./editor-kind.js";
import { isRuledOut } from "./fixed-filter.js";

export interface Choice {
  readonly value: unknown;
  /** The value as JSON, which is the same with or without a transformer. */
  readonly key: string;
  readonly label: string;
  /** The value as text, if it has a label and people know it too, as they know JFK. */
  readonly code?: string | undefined;
  readonly count?: number | undefined;
  /** Set if the count is an estimate. */
  readonly margin?: number | undefined;
}

export interface Choices extends RequestState {
  readonly choices: readonly Choice[];
  readonly isTruncated: boolean;
}

interface ChoiceOptions {
  readonly field: FieldNode;
  readonly texts: Texts;
  /** These are offered even if no row has them. */
  readonly chosen: readonly unknown[];
  readonly search: string;
  /** In the place of the list's. */
  readonly filter: PlainObject | undefined;
}

/** The values to pick from: a facet's with their counts, an enum's, and those that are chosen. */
export function useChoices(list: StateResult, options: ChoiceOptions): Choices {
  const { field, texts, chosen, search, filter } = options;
  const getLabel = ({ value, label }: { value: unknown; label?: string | null }) =>
    label?.trim() || texts.operand(value, field);
  const { values, ...facet } = useFacetValues(list, field.path, { search, filter, getLabel });

  const known = listKnownValues(field);
  const allowsNull = field.operators.some(
    (it) => takesNull(it, field) || (it === "eq" && field.nullable),
  );
  // A whole facet lacks only the values that no row has. The server's search never finds null.
  const count = values && !facet.isTruncated ? 0 : undefined;
  const uncounted = [...(known ?? []), ...(allowsNull ? [null] : []), ...chosen]
    .map((value) => ({
      value,
      label: getLabel({ value }),
      count: value === null && search ? undefined : count,
    }))
    .filter((it) => isFound(it, search, field));
  const hasCodes =
    field.facetLabel && (isTextType(field.type) || (field.searchable && field.type === "int"));
  const byKey = new Map<string, Choice>();
  for (const entry of [...(values ?? []), ...uncounted]) {
    const { value, count } = entry;
    const key = toJson(value);
    if (byKey.has(key) || (value === null && !allowsNull)) continue;
    const label = getLabel(entry);
    const code = hasCodes && value !== null && label !== `${value}` ? `${value}` : undefined;
    byKey.set(key, {
      value,
      key,
      label,
      code,
      count,
      margin: "margin" in entry ? entry.margin : undefined,
    });
  }

  const isChosen = ({ key }: Choice) => chosen.some((value) => toJson(value) === key);
  // An enum keeps its own order, so that its values stay in place as their counts change.
  const place = ({ value }: Choice) =>
    value === null ? Number.MAX_SAFE_INTEGER : (known?.indexOf(value) ?? 0);
  const choices = [...byKey.values()]
    .filter((choice) => isChosen(choice) || !isRuledOut(list, field, choice.value))
    .sort((a, b) => place(a) - place(b));
  return { ...facet, choices };
}

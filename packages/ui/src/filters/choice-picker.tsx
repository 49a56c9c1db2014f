import type { FieldNode } from "@listwise/core/backend";
import { takesList } from "@listwise/core/internal/contract";
import { isSameValue, type PlainObject, toJson } from "@listwise/core/internal/data";
import { toggleValue } from "@listwise/react/internal/ui";
import { type ClipboardEvent, type ReactNode, useState } from "react";
import { withText } from "../groups/edit-rule.js";
import { listValues, type Rule } from "../groups/tree.js";
import { RequestNote } from "../request-note.js";
import { findRequired, getModel, type StateResult } from "../result.js";
import { Text } from "../text/text.js";
import { listKnownValues } from "./editor-kind.js";
import { Checklist } from "./option-list.js";
import { type Choice, useChoices } from "./use-choices.js";
import { rememberLabel, useLabels } from "./use-labels.js";

export interface PickerProps {
  readonly list: StateResult;
  readonly field: FieldNode;
  readonly rule: Rule;
  /** The filter under which a facet offers its values, if that is not the list's. */
  readonly filter?: PlainObject | undefined;
  onChange(rule: Rule): void;
}

/** A searchable list of a field's values. Where nothing lists them, it offers what is typed. */
export function ChoicePicker({ list, field, rule, filter, onChange }: PickerProps): ReactNode {
  const { texts } = useLabels(list, [rule]);
  const { messages } = texts;
  const isList = takesList(rule.operator);
  const chosen = listValues(rule);
  const choose = (values: unknown[]) =>
    onChange({ ...rule, operand: isList && values.length > 0 ? values : values.at(-1) });
  const [search, setSearch] = useState("");
  const [refusal, setRefusal] = useState<string>();
  // A value that is unticked stays in the list, so that it can be ticked again.
  const [first] = useState(chosen);
  const found = useChoices(list, { field, texts, chosen: [...first, ...chosen], search, filter });

  function read(text: string): { value?: unknown; reason?: string } {
    const entry = { text, isFinal: true };
    const { operand, typed } = withText({ ...rule, operand: undefined }, entry, {
      model: getModel(list),
      locale: texts.locale,
    });
    return typed?.error
      ? { reason: messages.inputError(typed.error) }
      : { value: [operand].flat()[0] };
  }

  const known = listKnownValues(field);
  // No facet is fetched until the required fields have values.
  const required = known || !field.facet ? [] : findRequired(list);
  const isOpenEnded = !known && (!field.facet || !list["~fetch"] || required.includes(field.path));
  const typed = isOpenEnded ? read(search.trim()) : {};
  const items: Choice[] =
    typed.value === undefined
      ? [...found.choices]
      : [
          {
            value: typed.value,
            key: toJson(typed.value),
            label: texts.operand(typed.value, field),
          },
          ...found.choices.filter(({ value }) => !isSameValue(value, typed.value)),
        ];

  function toggle(key: string) {
    const item = items.find((it) => it.key === key);
    if (!item) return;
    if (field.facetLabel && item.count !== undefined) rememberLabel(list, field, item);
    const isTyped = item.value === typed.value;
    const isKept = isTyped && chosen.some((it) => isSameValue(it, item.value));
    if (!isKept) choose(toggleValue(chosen, item.value));
    if (isTyped) setSearch("");
  }

  /** Takes a column or a row of cells. Each is a value, or the label of one that is shown. */
  function paste(event: ClipboardEvent) {
    const cells = event.clipboardData
      .getData("text")
      .split(/[\r\n\t]/)
      .map((cell) => cell.trim())
      .filter(Boolean);
    if (!isList || cells.length < 2) return;
    event.preventDefault();
    const results = cells.map((text): { text: string } & ReturnType<typeof read> => ({
      text,
      ...(items.find(({ label }) => label === text) ?? read(text)),
    }));
    const values = [
      ...chosen,
      ...results.flatMap(({ value }) => (value === undefined ? [] : [value])),
    ];
    choose([...new Map(values.map((value) => [toJson(value), value])).values()]);
    const refused = results.filter(({ reason }) => reason);
    setRefusal(
      refused[0] &&
        messages.refused(refused.map(({ text }) => text).join(", "), `${refused[0].reason}`),
    );
  }

  function findNote(): string | false {
    if (found.status !== "done") return found.status === "loading" && messages.loading;
    if (isOpenEnded) return typed.reason ?? (!search && messages.typeValue);
    if (required.length > 0) return messages.required(messages.and(required.map(texts.label)));
    if (items.length === 0) return messages.noOptions;
    return found.isTruncated && !known && messages.moreOptions;
  }

  return (
    <>
      <Checklist
        label={texts.label(field.path)}
        options={items.map(({ key, label, code, value, count, margin }) => ({
          key,
          content: (
            <>
              <Text
                className="lw-option-label"
                title={label}
                data-empty={value === null || value === "" ? "" : undefined}
              >
                {label}
              </Text>
              {code && <span className="lw-count">{` ${code}`}</span>}
              {count !== undefined && (
                <span className="lw-count">{` ${texts.shortCount({ count, margin })}`}</span>
              )}
            </>
          ),
        }))}
        checkedKeys={chosen.map((value) => toJson(value))}
        onToggle={toggle}
        search={search}
        onSearch={(text) => {
          setSearch(text);
          setRefusal(undefined);
        }}
        onPaste={paste}
        isLoading={found.status === "loading"}
        note={findNote()}
      />
      {refusal && (
        <span className="lw-note lw-error" role="alert">
          {refusal}
        </span>
      )}
      <RequestNote request={found} failure={messages.failed} />
    </>
  );
}

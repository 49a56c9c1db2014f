import type { FieldNode } from "@listwise/core/backend";
import { toJson } from "@listwise/core/internal/data";
import { bindField, readTyped } from "@listwise/react/internal/ui";
import { type ReactNode, useState } from "react";
import type { StateResult } from "../result.js";
import { useTexts } from "../text/use-texts.js";
import { listKnownValues } from "./editor-kind.js";
import { Checklist } from "./option-list.js";
import { type Choice, useChoices } from "./use-choices.js";

interface ChoicePickerProps {
  readonly list: StateResult;
  readonly field: FieldNode;
  readonly chosen: readonly unknown[];
  onToggle(value: unknown): void;
}

/** A searchable list of a field's values. Where nothing lists them, it offers what is typed. */
export function ChoicePicker({ list, field, chosen, onToggle }: ChoicePickerProps): ReactNode {
  const texts = useTexts(list);
  const { messages } = texts;
  const [search, setSearch] = useState("");
  // A value that is unticked stays in the list, so that it can be ticked again.
  const [first] = useState(chosen);
  const { choices, isLoading, isTruncated, retry } = useChoices(list, {
    field,
    texts,
    chosen: [...first, ...chosen],
    search,
  });

  const isOpenEnded = !listKnownValues(field) && !(field.facet && list["~fetch"]);
  const filter = bindField(list, field.path, field.operators);
  const operator = filter.findOperator("in", "nin", "hasAny", "hasAll", "containedBy");
  const read = isOpenEnded ? readTyped(search.trim(), field) : undefined;
  const [typed] =
    read === undefined
      ? []
      : [filter.check(operator ?? "eq", operator ? [read] : read).operand].flat();
  const items: Choice[] =
    typed === undefined || choices.some(({ key }) => key === toJson(typed))
      ? [...choices]
      : [{ value: typed, key: toJson(typed), label: texts.value(typed, field) }, ...choices];

  const hint = isOpenEnded ? !search && messages.typeValue : isTruncated && messages.moreOptions;
  return (
    <>
      <Checklist
        label={texts.label(field.path)}
        options={items.map(({ key, label, value, count }) => ({
          key,
          content: (
            <>
              <span className="lw-option-label" data-empty={value === null ? "" : undefined}>
                {label}
              </span>{" "}
              {count !== undefined && <span className="lw-count">{texts.number(count)}</span>}
            </>
          ),
        }))}
        checkedKeys={chosen.map((value) => toJson(value))}
        onToggle={(key) => onToggle(items.find((item) => item.key === key)?.value)}
        search={search}
        onSearch={setSearch}
        isLoading={isLoading}
        note={retry ? messages.failed : isLoading && items.length < 2 ? messages.loading : hint}
      />
      {retry && (
        <button type="button" className="lw-popup-action" onClick={retry}>
          {messages.retry}
        </button>
      )}
    </>
  );
}

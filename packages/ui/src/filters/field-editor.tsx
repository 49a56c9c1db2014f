import type { FieldNode } from "@listwise/core/backend";
import { isDateType } from "@listwise/core/internal/contract";
import { type FilterInput, getChoiceFilter, useRangeFilter, useTextFilter } from "@listwise/react";
import { bindField } from "@listwise/react/internal/ui";
import { type ReactNode, useId } from "react";
import { Icon } from "../icon.js";
import type { StateResult } from "../result.js";
import { useTextSettings } from "../text/settings.js";
import { useTexts } from "../text/use-texts.js";
import { ChoicePicker } from "./choice-picker.js";
import { datePresets, findPreset, presetNames } from "./date-presets.js";
import { allows, findEditorKind, hasRange } from "./editor-kind.js";
import { unsetAll } from "./unset-all.js";

interface EditorProps {
  readonly list: StateResult;
  readonly field: FieldNode;
}

// The controls check at run time that the field allows them, so these calls need no types.
const untyped = ({ list, field }: EditorProps) => [list as never, field.path as never] as const;

/** The controls that fit a field's type and operators. Each change applies as it is made. */
export function FieldEditor(props: EditorProps): ReactNode {
  const { list, field } = props;
  if (findEditorKind(field) === "choice") {
    const { values, toggle } = getChoiceFilter(...untyped(props));
    return (
      <ChoicePicker
        list={list}
        field={field}
        chosen={values}
        onToggle={toggle as (value: unknown) => void}
      />
    );
  }
  return (
    <>
      {isDateType(field.type) && allows(field, "gte") && allows(field, "lte") && (
        <DatePresets {...props} />
      )}
      <div className="lw-form">
        <div className="lw-inputs">
          {hasRange(field) ? <RangeInputs {...props} /> : <TextInput {...props} />}
        </div>
        {allows(field, "isNull") && <NullSelect {...props} />}
      </div>
    </>
  );
}

function DatePresets({ list, field }: EditorProps): ReactNode {
  const { messages } = useTextSettings();
  const { conditions, change } = bindField(list, field.path, ["gte"]);
  const current = findPreset(conditions);
  const others = { eq: undefined, gt: undefined, lt: undefined, isNull: undefined };
  return (
    <div className="lw-presets">
      {presetNames.map((name) => (
        <button
          key={name}
          type="button"
          className="lw-option"
          aria-pressed={name === current}
          onClick={() => change(() => ({ ...others, ...datePresets[name] }))}
        >
          <span className="lw-option-label">{messages[name]}</span>
          {name === current && <Icon name="check" />}
        </button>
      ))}
    </div>
  );
}

function RangeInputs(props: EditorProps): ReactNode {
  const { messages } = useTextSettings();
  const { min, max }: Record<"min" | "max", FilterInput | undefined> = useRangeFilter(
    ...untyped(props),
  );
  const isDate = isDateType(props.field.type);
  return (
    <>
      {min && <LabelledInput label={isDate ? messages.from : messages.min} input={min} />}
      {max && <LabelledInput label={isDate ? messages.to : messages.max} input={max} />}
    </>
  );
}

function TextInput(props: EditorProps): ReactNode {
  const { label, messages } = useTexts(props.list);
  const input = useTextFilter(...untyped(props));
  return (
    <LabelledInput
      label={`${label(props.field.path)} ${messages.operators[input.operator]}`}
      input={input}
    />
  );
}

function LabelledInput({ label, input }: { label: string; input: FilterInput }): ReactNode {
  const { messages } = useTextSettings();
  const errorId = useId();
  return (
    <>
      <label className="lw-label">
        {label}
        <input
          className="lw-input"
          autoComplete="off"
          aria-describedby={input.error && errorId}
          {...input.inputProps}
        />
      </label>
      {input.error && (
        <span className="lw-error" id={errorId} role="alert">
          {messages.inputError(input.error)}
        </span>
      )}
    </>
  );
}

function NullSelect({ list, field }: EditorProps): ReactNode {
  const { label, messages } = useTexts(list);
  const { conditions, change } = bindField(list, field.path, ["isNull"]);
  const choose = (text: string) =>
    change((latest) => ({
      // An empty value meets no other condition.
      ...(text === "true" && unsetAll(latest)),
      isNull: text ? text === "true" : undefined,
    }));
  return (
    <select
      className="lw-input"
      aria-label={messages.presence}
      value={`${conditions.isNull ?? ""}`}
      onChange={({ target }) => choose(target.value)}
    >
      <option value="">{messages.anyValue}</option>
      <option value="true">{`${label(field.path)} ${messages.operators.isNull}`}</option>
      <option value="false">{`${label(field.path)} ${messages.operators.isNotNull}`}</option>
    </select>
  );
}

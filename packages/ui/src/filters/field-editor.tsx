import type { FieldNode } from "@listwise/core/backend";
import {
  isDateType,
  isNegative,
  type Operator,
  takesBoolean,
} from "@listwise/core/internal/contract";
import { type ReactNode, useId } from "react";
import { OperatorSelect } from "../groups/operator-select.js";
import { RuleValue } from "../groups/rule-value.js";
import type { Rule } from "../groups/tree.js";
import { Icon } from "../icon.js";
import type { StateResult } from "../result.js";
import { describeOperator } from "../text/describe-filter.js";
import { useTextSettings } from "../text/settings.js";
import { useTexts } from "../text/use-texts.js";
import { ChoicePicker } from "./choice-picker.js";
import { datePresets, findPreset, presetNames } from "./date-presets.js";
import { allows, findEditorKind, hasRange, listChoiceOperators } from "./editor-kind.js";
import { toConditions } from "./field-rules.js";
import { rangeEnds } from "./first-rules.js";
import { isEmptyRange } from "./is-empty-range.js";
import type { RuleDrafts } from "./use-rule-drafts.js";

interface EditorProps {
  readonly list: StateResult;
  readonly field: FieldNode;
  readonly drafts: RuleDrafts;
}

/** A control for each of a field's rules. Each change applies as it is made. */
export function FieldEditor(props: EditorProps): ReactNode {
  const { list, field, drafts } = props;
  const { messages } = useTextSettings();
  const { rules } = drafts;
  const isChoice = findEditorKind(field) === "choice";
  const choiceOperators = isChoice ? listChoiceOperators(field) : [];
  const picked = rules.find(({ operator }) => choiceOperators.includes(operator));
  const isEnd = ({ operator }: Rule) => hasRange(field) && rangeEnds.flat().includes(operator);
  const others = rules.filter((it) => it !== picked && !isEnd(it) && it.operator !== "isNull");
  const ends = rules.filter(isEnd);
  const testsNull = rules.some(({ operator }) => operator === "isNull");
  // A picker has null among its values.
  const hasNullSelect = testsNull || (allows(field, "isNull") && (!isChoice || field.array));

  const bind = (rule: Rule) => ({
    list,
    field,
    rule,
    onChange: (next: Rule) =>
      drafts.change(
        rules.map((it) => (it === rule ? next : it)),
        next.typed?.text !== rule.typed?.text,
      ),
  });
  /** A field has each operator once. */
  const listFree = (rule: Rule, operators: readonly Operator[]) =>
    operators.filter(
      (it) =>
        it === rule.operator || (it !== "isNull" && !rules.some((other) => other.operator === it)),
    );
  // A list of ticked values reads as "is any of", so any other operator is named even if it is the only one.
  const offersOperators =
    picked &&
    (listFree(picked, choiceOperators).length > 1 ||
      !["in", "eq", "hasAny"].includes(picked.operator));
  return (
    <>
      {isDateType(field.type) && !isChoice && allows(field, "gte") && allows(field, "lte") && (
        <DatePresets {...props} />
      )}
      {picked && offersOperators && (
        <div className="lw-operator">
          <OperatorSelect {...bind(picked)} operators={listFree(picked, choiceOperators)} />
        </div>
      )}
      {picked && !takesBoolean(picked.operator) && <ChoicePicker {...bind(picked)} />}
      {(ends.length + others.length > 0 || hasNullSelect) && (
        <div className="lw-form">
          {ends.length > 0 && (
            <div className="lw-inputs">
              {ends.map((rule) => (
                <RuleInput key={rules.indexOf(rule)} {...bind(rule)} />
              ))}
              {isEmptyRange(list, ends) && (
                <span className="lw-error" role="status">
                  {messages.emptyRange}
                </span>
              )}
            </div>
          )}
          {others.map((rule) => (
            <div key={rules.indexOf(rule)} className="lw-label">
              <RuleInput {...bind(rule)} operators={listFree(rule, field.operators)} />
            </div>
          ))}
          {hasNullSelect && <NullSelect {...props} />}
        </div>
      )}
    </>
  );
}

interface RuleInputProps extends Omit<EditorProps, "drafts"> {
  readonly rule: Rule;
  /** Those to choose from. An end of a range has none. */
  readonly operators?: readonly Operator[];
  onChange(rule: Rule): void;
}

const endNames = {
  number: { gte: "min", gt: "above", lte: "max", lt: "below" },
  date: { gte: "from", gt: "after", lte: "to", lt: "before" },
} as const;

function RuleInput({ operators, ...props }: RuleInputProps): ReactNode {
  const { field, rule } = props;
  const texts = useTexts(props.list);
  const errorId = useId();
  const error = rule.typed?.error;
  const names = endNames[isDateType(field.type) ? "date" : "number"];
  const label = operators
    ? `${texts.label(field.path)} ${describeOperator(rule.operator, field, texts)}`
    : texts.messages[names[rule.operator as keyof typeof names]];
  const value = !takesBoolean(rule.operator) && (
    <RuleValue {...props} label={label} errorId={error && errorId} />
  );
  return (
    <>
      {operators && (operators.length > 1 || rule.forSome || !value) ? (
        <>
          <OperatorSelect {...props} operators={operators} />
          {value}
        </>
      ) : (
        // biome-ignore lint/a11y/noLabelWithoutControl: the control is inside it.
        <label className="lw-label">
          <span>{label}</span>
          {value}
        </label>
      )}
      {error && (
        <span className="lw-error" id={errorId} role="alert">
          {texts.messages.inputError(error)}
        </span>
      )}
    </>
  );
}

function DatePresets({ field: { path }, drafts }: EditorProps): ReactNode {
  const { messages } = useTextSettings();
  const current = findPreset(toConditions(drafts.rules));
  const kept = drafts.rules.filter(({ operator }) => isNegative(operator));
  const toRules = (preset: Record<"gte" | "lte", string | undefined>) =>
    (["gte", "lte"] as const).map((operator) => ({ path, operator, operand: preset[operator] }));
  return (
    <div className="lw-presets">
      {presetNames.map((name) => (
        <button
          key={name}
          type="button"
          className="lw-option"
          aria-pressed={name === current}
          onClick={() =>
            drafts.change([
              ...toRules(datePresets[name]),
              ...kept.map((it) => ({ ...it, typed: undefined })),
            ])
          }
        >
          <span className="lw-option-label">{messages[name]}</span>
          {name === current && <Icon name="check" />}
        </button>
      ))}
    </div>
  );
}

function NullSelect({ list, field: { path }, drafts }: EditorProps): ReactNode {
  const { label, messages } = useTexts(list);
  const current = drafts.rules.find(({ operator }) => operator === "isNull");
  function choose(text: string) {
    const test: Rule = { path, operator: "isNull", operand: text ? text === "true" : undefined };
    // An empty value meets no other condition.
    const keep = (rule: Rule) =>
      test.operand ? { ...rule, operand: undefined, typed: undefined } : rule;
    const rules = drafts.rules.map((rule) => (rule === current ? test : keep(rule)));
    drafts.change(current ? rules : [...rules, test]);
  }
  return (
    <select
      className="lw-input"
      aria-label={messages.presence}
      value={`${current?.operand ?? ""}`}
      onChange={({ target }) => choose(target.value)}
    >
      <option value="">{messages.anyValue}</option>
      <option value="true">{`${label(path)} ${messages.operators.isNull}`}</option>
      <option value="false">{`${label(path)} ${messages.operators.isNotNull}`}</option>
    </select>
  );
}

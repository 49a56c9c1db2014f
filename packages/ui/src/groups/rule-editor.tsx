import { Popover } from "@base-ui/react/popover";
import type { FieldNode } from "@listwise/core/backend";
import {
  findField,
  findNode,
  isDateType,
  takesBoolean,
  takesList,
} from "@listwise/core/internal/contract";
import { toJson } from "@listwise/core/internal/data";
import { toggleValue } from "@listwise/react/internal/ui";
import { type ReactNode, useId, useState } from "react";
import { ChoicePicker } from "../filters/choice-picker.js";
import { listKnownValues } from "../filters/editor-kind.js";
import { useChoices } from "../filters/use-choices.js";
import { Popup } from "../popup.js";
import { getModel, type StateResult } from "../result.js";
import { describeOperator, nameOperator } from "../text/describe-filter.js";
import { useTexts } from "../text/use-texts.js";
import { createRule, findRuleError, listOperators, listTargets, withOperator } from "./rules.js";
import type { Rule } from "./tree.js";

export interface NodeEditorProps<TNode> {
  readonly list: StateResult;
  readonly node: TNode;
  /** The path of the `many` whose rows the node is about, or `""`. */
  readonly scope: string;
  /** True once the user has tried to apply the filter. */
  readonly showsErrors: boolean;
  onChange(node: TNode): void;
  /** The button that removes the node. */
  readonly children?: ReactNode;
}

/** One line of a group: a field, an operator and a value. */
export function RuleEditor({
  list,
  node: rule,
  scope,
  showsErrors,
  onChange,
  children,
}: NodeEditorProps<Rule>): ReactNode {
  const texts = useTexts(list);
  const { messages } = texts;
  const model = getModel(list);
  const field = findField(rule.path, model);
  const errorId = useId();
  const error = showsErrors && findRuleError(rule, model);
  const paths = new Set([...listTargets(scope, model).map(({ path }) => path), rule.path]);
  const options = listOperators(findNode(rule.path, model)).flatMap((operator): Rule[] =>
    takesBoolean(operator)
      ? [true, false].map((operand) => ({ path: rule.path, operator, operand }))
      : [withOperator(rule, operator)],
  );
  const Value =
    field && (takesList(rule.operator) || listKnownValues(field)) ? PickedValue : TypedValue;
  return (
    <div className="lw-rule">
      <select
        className="lw-input"
        aria-label={messages.field}
        value={rule.path}
        onChange={({ target }) => onChange(createRule(target.value, model))}
      >
        {[...paths].map((path) => (
          <option key={path} value={path}>
            {texts.label(path)}
          </option>
        ))}
      </select>
      <select
        className="lw-input"
        aria-label={messages.operator}
        value={nameOperator(rule)}
        onChange={({ target }) => onChange(options[target.selectedIndex] ?? rule)}
      >
        {options.map(nameOperator).map((name) => (
          <option key={name} value={name}>
            {describeOperator(name, field, texts)}
          </option>
        ))}
      </select>
      {field && !takesBoolean(rule.operator) && (
        <Value
          key={rule.path}
          list={list}
          field={field}
          rule={rule}
          onChange={onChange}
          errorId={error ? errorId : undefined}
        />
      )}
      {children}
      {error && (
        <span className="lw-error" id={errorId} role="alert">
          {error === "missing" ? messages.missingValue : messages.inputError(error)}
        </span>
      )}
    </div>
  );
}

interface ValueProps {
  readonly list: StateResult;
  readonly field: FieldNode;
  readonly rule: Rule;
  readonly errorId: string | undefined;
  onChange(rule: Rule): void;
}

function TypedValue({ list, field, rule, errorId, onChange }: ValueProps): ReactNode {
  const { operand } = rule;
  const text = rule.text ?? (operand instanceof Date ? operand.toISOString() : `${operand ?? ""}`);
  // A date input cannot hold an instant or a relative date, so those from a link stay text.
  const isDay = isDateType(field.type) && /^(\d{4}-\d\d-\d\d)?$/.test(`${operand ?? ""}`);
  return (
    <input
      className="lw-input lw-rule-value"
      {...(isDay && { type: "date", max: "9999-12-31" })}
      aria-label={useTexts(list).messages.value}
      aria-invalid={!!errorId}
      aria-describedby={errorId}
      value={text}
      onChange={({ target }) => onChange({ ...rule, text: target.value })}
    />
  );
}

function PickedValue({ list, field, rule, errorId, onChange }: ValueProps): ReactNode {
  const texts = useTexts(list);
  const [isOpen, setOpen] = useState(false);
  const chosen = rule.operand === undefined ? [] : [rule.operand].flat();
  const { choices } = useChoices(list, { field, texts, chosen });
  const findLabel = (value: unknown) => choices.find(({ key }) => key === toJson(value))?.label;
  const toggle = (value: unknown) => {
    const isList = takesList(rule.operator);
    onChange({ ...rule, operand: isList ? toggleValue(chosen, value) : value });
    setOpen(isList);
  };
  return (
    <Popover.Root open={isOpen} onOpenChange={setOpen}>
      <Popover.Trigger
        className="lw-input lw-rule-value"
        data-invalid={errorId && ""}
        aria-describedby={errorId}
      >
        <span className="lw-hidden">{texts.messages.value} </span>
        {chosen.map(findLabel).join(", ") || (
          <span className="lw-muted">{texts.messages.chooseValues}</span>
        )}
      </Popover.Trigger>
      <Popup texts={texts} label={texts.label(field.path)}>
        <ChoicePicker list={list} field={field} chosen={chosen} onToggle={toggle} />
      </Popup>
    </Popover.Root>
  );
}

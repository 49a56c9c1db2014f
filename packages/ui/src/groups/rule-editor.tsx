import { findField, findNode, takesBoolean } from "@listwise/core/internal/contract";
import type { PlainObject } from "@listwise/core/internal/data";
import { type ReactNode, useId } from "react";
import { getModel, type StateResult } from "../result.js";
import { useTexts } from "../text/use-texts.js";
import { OperatorSelect } from "./operator-select.js";
import { RuleValue } from "./rule-value.js";
import { createRule, listOperators, listTargets } from "./rules.js";
import type { Rule } from "./tree.js";

export interface NodeEditorProps<TNode> {
  readonly list: StateResult;
  readonly node: TNode;
  /** The path of the `many` whose rows the node is about, or `""`. */
  readonly scope: string;
  /** The list's filter without the group that is being edited. */
  readonly others: PlainObject;
  /** True once the user has tried to apply the filter. */
  readonly hasTried: boolean;
  onChange(node: TNode): void;
  /** The button that removes the node. */
  readonly children?: ReactNode;
}

/** One line of a group: a field, an operator and a value. */
export function RuleEditor(props: NodeEditorProps<Rule>): ReactNode {
  const { list, node: rule, onChange } = props;
  const { messages, label } = useTexts(list);
  const model = getModel(list);
  const field = findField(rule.path, model);
  const errorId = useId();
  const isMissing = props.hasTried && rule.operand === undefined && !rule.typed?.text;
  const error = rule.typed?.error
    ? messages.inputError(rule.typed.error)
    : isMissing && messages.missingValue;
  const paths = new Set([...listTargets(props.scope, list).map(({ path }) => path), rule.path]);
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
            {label(path)}
          </option>
        ))}
      </select>
      <OperatorSelect
        {...{ list, rule, onChange }}
        operators={listOperators(findNode(rule.path, model))}
      />
      {field && !takesBoolean(rule.operator) && (
        <RuleValue
          key={rule.path}
          {...{ list, field, rule, onChange }}
          label={messages.value}
          filter={props.others}
          errorId={error ? errorId : undefined}
        />
      )}
      {props.children}
      {error && (
        <span className="lw-error" id={errorId} role="alert">
          {error}
        </span>
      )}
    </div>
  );
}

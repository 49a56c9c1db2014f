import {
  findField,
  isNegative,
  type Operator,
  takesBoolean,
} from "@listwise/core/internal/contract";
import type { ReactNode } from "react";
import { getModel, type StateResult } from "../result.js";
import { describeOperator, nameOperator } from "../text/describe-filter.js";
import { useTexts } from "../text/use-texts.js";
import { withOperator } from "./edit-rule.js";
import type { Rule } from "./tree.js";

interface OperatorSelectProps {
  readonly list: StateResult;
  readonly rule: Rule;
  readonly operators: readonly Operator[];
  onChange(rule: Rule): void;
}

export function OperatorSelect({
  list,
  rule,
  operators,
  onChange,
}: OperatorSelectProps): ReactNode {
  const texts = useTexts(list);
  const model = getModel(list);
  const field = findField(rule.path, model);
  const options = operators.flatMap((operator): Rule[] =>
    takesBoolean(operator)
      ? [true, false].map((operand) => ({ path: rule.path, operator, operand }))
      : [
          {
            path: rule.path,
            operator,
            operand: undefined,
            forSome: rule.forSome && isNegative(operator),
          },
        ],
  );
  function choose(option: Rule | undefined): Rule {
    if (!option) return { ...rule, operand: undefined };
    const { operator } = option;
    return takesBoolean(operator)
      ? option
      : withOperator(rule, operator, { model, locale: texts.locale });
  }
  // A test has no value to leave empty, so it needs an option for that.
  const isUnset = takesBoolean(rule.operator) && rule.operand === undefined;
  const describe = (option: Rule) => {
    const words = describeOperator(nameOperator(option), field, texts);
    return option.forSome ? texts.messages.forSome(words, texts.label(`${field?.within}`)) : words;
  };
  return (
    <select
      className="lw-input"
      aria-label={texts.messages.operator}
      value={isUnset ? "" : nameOperator(rule)}
      onChange={({ target }) => onChange(choose(options[target.selectedIndex]))}
    >
      {options.map((option) => (
        <option key={nameOperator(option)} value={nameOperator(option)}>
          {describe(option)}
        </option>
      ))}
      {(isUnset || operators.join() === "isEmpty") && (
        <option value="">{texts.messages.anyValue}</option>
      )}
    </select>
  );
}

import { Popover } from "@base-ui/react/popover";
import { isDateType, isNumberType, takesList } from "@listwise/core/internal/contract";
import { writeTyped } from "@listwise/react/internal/ui";
import { type KeyboardEvent, type ReactNode, useRef, useState } from "react";
import { ChoicePicker, type PickerProps } from "../filters/choice-picker.js";
import { listKnownValues } from "../filters/editor-kind.js";
import { useLabels } from "../filters/use-labels.js";
import { Popup } from "../popup.js";
import { getModel, getTimeZone } from "../result.js";
import { Text } from "../text/text.js";
import { useTexts } from "../text/use-texts.js";
import { finishTyping, withText } from "./edit-rule.js";
import { listValues } from "./tree.js";

interface ValueProps extends PickerProps {
  /** For screen readers. */
  readonly label: string;
  /** Set while an error is shown. */
  readonly errorId?: string | undefined;
}

/** The control for a rule's operand. */
export function RuleValue(props: ValueProps): ReactNode {
  const isPicked = takesList(props.rule.operator) || listKnownValues(props.field);
  return isPicked ? <PickedValue {...props} /> : <TypedValue {...props} />;
}

function TypedValue({ list, field, rule, label, errorId, onChange }: ValueProps): ReactNode {
  const { locale, messages } = useTexts(list);
  const model = getModel(list);
  const reader = { model, locale };
  const { operand, typed } = rule;
  // A date input cannot hold an instant, so one from a link stays text.
  const [isDay] = useState(
    isDateType(field.type) &&
      /^(\d{4}-\d\d-\d\d|today.*|(last|this|next)-.*|)$/.test(`${operand ?? ""}`),
  );
  const written =
    isDateType(field.type) && !isDay
      ? `${operand instanceof Date ? operand.toISOString() : (operand ?? "")}`
      : writeTyped(operand, field, {
          locale,
          timeZone: getTimeZone(list),
          weekStart: model.weekStart,
          operator: rule.operator,
        });

  const enter = ({ value, validity }: HTMLInputElement) =>
    onChange(withText(rule, { text: value, isPartial: validity.badInput }, reader));
  const finish = () => typed && onChange(finishTyping(rule, reader));
  // A date input reports no change while it goes from empty to half filled in, or back.
  const onKeyUp = ({ key, currentTarget: input }: KeyboardEvent<HTMLInputElement>) => {
    const isEmptied = typed?.isPartial && /^(Backspace|Delete)$/.test(key);
    if (isEmptied || (input.validity.badInput && !typed?.isPartial)) enter(input);
  };
  return (
    <input
      className="lw-input lw-rule-value"
      // Without it, browsers take six digits for the year.
      {...(isDay && { type: "date", max: "9999-12-31" })}
      dir={isNumberType(field.type) ? "ltr" : undefined}
      autoComplete="off"
      aria-label={label}
      aria-invalid={!!errorId}
      aria-describedby={errorId}
      placeholder={
        operand === null ? messages.empty : operand === "" ? messages.emptyText : undefined
      }
      value={typed?.text ?? written}
      onChange={({ target }) => enter(target)}
      onKeyDown={({ key }) => key === "Enter" && finish()}
      onKeyUp={onKeyUp}
      onBlur={finish}
    />
  );
}

function PickedValue({ label, errorId, onChange, ...picker }: ValueProps): ReactNode {
  const { list, field, rule } = picker;
  const { texts } = useLabels(list, [rule]);
  const [isOpen, setOpen] = useState(false);
  const trigger = useRef<HTMLButtonElement>(null);
  const chosen = listValues(rule);
  return (
    <Popover.Root open={isOpen} onOpenChange={setOpen}>
      <Popover.Trigger
        ref={trigger}
        className="lw-input lw-rule-value"
        data-invalid={errorId && ""}
        aria-describedby={errorId}
      >
        <span className="lw-hidden">{`${label} `}</span>
        <Text className={chosen.length > 0 ? undefined : "lw-muted"}>
          {chosen.map((value) => texts.operand(value, field)).join(", ") ||
            texts.messages.chooseValues}
        </Text>
      </Popover.Trigger>
      <Popup trigger={trigger} label={texts.label(field.path)}>
        <ChoicePicker
          {...picker}
          onChange={(next) => {
            onChange(next);
            setOpen(takesList(rule.operator));
          }}
        />
      </Popup>
    </Popover.Root>
  );
}

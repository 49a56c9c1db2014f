import { Popover } from "@base-ui/react/popover";
import { operators } from "@listwise/core/internal/contract";
import { bindField } from "@listwise/react/internal/ui";
import { type ReactNode, type RefObject, useRef } from "react";
import { Icon } from "../icon.js";
import { Popup } from "../popup.js";
import { RequestNote } from "../request-note.js";
import { getModel, type StateResult } from "../result.js";
import { describeField } from "../text/describe-filter.js";
import { Text } from "../text/text.js";
import { Chip } from "./chip.js";
import { FieldEditor } from "./field-editor.js";
import { readFieldRules, withFieldRules } from "./field-rules.js";
import type { AnyFilter, FilterEditorProps } from "./types.js";
import { useLabels } from "./use-labels.js";
import { useRuleDrafts } from "./use-rule-drafts.js";

interface FieldChipProps extends AnyFilter {
  readonly list: StateResult;
  readonly isOpen: boolean;
  onOpenChange(isOpen: boolean): void;
  /** Where the focus goes if the chip vanishes with its conditions. Without it, the chip stays. */
  readonly fallback?: RefObject<HTMLElement | null> | undefined;
}

/** A field's conditions in words, which open their editor. */
export function FieldChip(props: FieldChipProps): ReactNode {
  const { list, path, editor: Editor, isOpen, fallback } = props;
  const model = getModel(list);
  const trigger = useRef<HTMLButtonElement>(null);
  const { field, conditions, change } = bindField(list, path, operators);
  const { filter } = list.input;
  const { texts, request } = useLabels(list, readFieldRules(filter, field, model));
  const { messages } = texts;
  const summary = describeField(field, { filter, model }, texts);
  const drafts = useRuleDrafts(list, field);
  const errors = drafts.rules.flatMap(({ typed }) => {
    const reason = typed?.error && messages.inputError(typed.error);
    return reason ? (typed.text ? messages.refused(typed.text, reason) : reason) : [];
  });
  const isNeeded = !!summary || errors.length > 0;
  if (fallback && !isOpen && !isNeeded) return null;

  const setConditions: FilterEditorProps<object>["setConditions"] = (next, { debounce } = {}) => {
    const unset = (latest: object) => Object.keys(latest).map((operator) => [operator, undefined]);
    change(
      (latest) => ({ ...Object.fromEntries(unset(latest)), ...next }),
      debounce ? path : undefined,
    );
  };
  const discard = () => {
    (fallback?.current ?? trigger.current)?.focus();
    drafts.discard();
  };
  const label = texts.label(path);
  return (
    <Popover.Root
      open={isOpen}
      onOpenChange={(opens) => {
        if (!opens) drafts.finish();
        props.onOpenChange(opens);
      }}
    >
      <Chip
        description={summary && `${label} ${summary}`}
        onRemove={() => {
          discard();
          list["~update"](({ filter }) => ({
            filter: withFieldRules(filter, [], { field, model }),
          }));
        }}
      >
        <Popover.Trigger ref={trigger} className="lw-chip-face">
          {!summary && <Icon name="plus" />}
          <span className="lw-chip-label">{label}</span>
          {summary && <Text className="lw-chip-value">{` ${summary}`}</Text>}
        </Popover.Trigger>
      </Chip>
      {!isOpen && errors.length > 0 && (
        <span className="lw-request-note">
          <span className="lw-error" role="alert">
            {messages.where(label, errors.join(" "))}
          </span>
          <button type="button" className="lw-button" data-variant="link" onClick={discard}>
            {messages.dismiss}
          </button>
        </span>
      )}
      <RequestNote request={request} failure={messages.labelsFailed} />
      <Popup
        trigger={trigger}
        label={label}
        finalFocus={() => (!isNeeded && fallback?.current) || true}
      >
        {Editor ? (
          <div className="lw-form">
            <Editor conditions={conditions} setConditions={setConditions} />
          </div>
        ) : (
          <FieldEditor list={list} field={field} drafts={drafts} />
        )}
      </Popup>
    </Popover.Root>
  );
}

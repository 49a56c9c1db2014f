import { Combobox } from "@base-ui/react/combobox";
import { type ReactNode, type Ref, useRef } from "react";
import { Icon, type IconName } from "../icon.js";
import { placement } from "../popup.js";
import { getModel, type StateResult } from "../result.js";
import { useTexts } from "../text/use-texts.js";
import { findEditorKind } from "./editor-kind.js";
import { OptionSearch } from "./option-list.js";

interface Option {
  /** Undefined for the editor of groups. */
  readonly value: string | undefined;
  readonly label: string;
  readonly icon: IconName;
}

interface AddFilterProps {
  readonly list: StateResult;
  readonly triggerRef: Ref<HTMLButtonElement>;
  onChoose(path: string | undefined): void;
}

/** A searchable menu of all that the contract lets a user filter by. */
export function AddFilter({ list, triggerRef, onChoose }: AddFilterProps): ReactNode {
  const { messages, label, root } = useTexts(list);
  const hasChosen = useRef(false);
  const options: Option[] = getModel(list)
    .fields.filter(({ operators, untyped }) => operators.length > 0 && !untyped)
    .map((field) => ({
      value: field.path,
      label: label(field.path),
      icon: findEditorKind(field) ?? "group",
    }));
  if (options.length === 0) return null;
  return (
    <Combobox.Root<Option>
      autoHighlight
      items={[{ value: undefined, label: messages.group, icon: "group" }, ...options]}
      value={null}
      onOpenChange={(isOpen) => {
        if (isOpen) hasChosen.current = false;
      }}
      onValueChange={(option) => {
        hasChosen.current = !!option;
        if (option) onChoose(option.value);
      }}
    >
      <Combobox.Trigger ref={triggerRef} className="lw-button" aria-label={messages.addFilter}>
        <Icon name="filter" />
        {messages.addFilter}
      </Combobox.Trigger>
      <Combobox.Portal>
        <Combobox.Positioner {...placement} {...root("lw-positioner")}>
          {/* The editor that opens takes the focus. */}
          <Combobox.Popup
            className="lw-popup"
            aria-label={messages.addFilter}
            finalFocus={() => !hasChosen.current}
          >
            <OptionSearch label={messages.findField} />
            <Combobox.List className="lw-options" aria-label={messages.field}>
              {(option: Option) => (
                <Combobox.Item key={option.value ?? ""} value={option} className="lw-option">
                  <Icon name={option.icon} />
                  <span className="lw-option-label">{option.label}</span>
                </Combobox.Item>
              )}
            </Combobox.List>
            <Combobox.Empty className="lw-note">{messages.noOptions}</Combobox.Empty>
          </Combobox.Popup>
        </Combobox.Positioner>
      </Combobox.Portal>
    </Combobox.Root>
  );
}

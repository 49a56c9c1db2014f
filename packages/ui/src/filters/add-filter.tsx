import { Combobox } from "@base-ui/react/combobox";
import { type ReactNode, type RefObject, useRef } from "react";
import { Icon, type IconName } from "../icon.js";
import { placement } from "../popup.js";
import { getModel, type StateResult } from "../result.js";
import { useIsHydrated } from "../text/settings.js";
import { useTexts } from "../text/use-texts.js";
import { usePortal } from "../use-portal.js";
import { findEditorKind } from "./editor-kind.js";
import { isFixed } from "./fixed-filter.js";
import { OptionSearch } from "./option-list.js";

interface Option {
  /** Undefined for the editor of groups. */
  readonly value: string | undefined;
  readonly label: string;
  readonly icon: IconName;
}

interface AddFilterProps {
  readonly list: StateResult;
  readonly triggerRef: RefObject<HTMLButtonElement | null>;
  onChoose(path: string | undefined): void;
}

/** A searchable menu of all that the contract lets a user filter by. */
export function AddFilter({ list, triggerRef, onChoose }: AddFilterProps): ReactNode {
  const { messages, label, root } = useTexts(list);
  const hasChosen = useRef(false);
  const options: Option[] = getModel(list)
    .fields.filter((it) => it.operators.length > 0 && !it.untyped && !isFixed(list, it))
    .map((field) => ({
      value: field.path,
      label: label(field.path),
      icon: findEditorKind(field),
    }));
  const portal = usePortal(triggerRef);
  const isHydrated = useIsHydrated();
  if (options.length === 0) return null;
  const face = (
    <>
      <Icon name="filter" />
      {messages.addFilter}
    </>
  );
  // Base UI hides an input with an inline style, which a strict CSP refuses in a server's HTML.
  if (!isHydrated) return <span className="lw-button">{face}</span>;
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
        {face}
      </Combobox.Trigger>
      <Combobox.Portal {...portal}>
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
            <Combobox.Empty className="lw-note">
              <span>{messages.noOptions}</span>
            </Combobox.Empty>
          </Combobox.Popup>
        </Combobox.Positioner>
      </Combobox.Portal>
    </Combobox.Root>
  );
}

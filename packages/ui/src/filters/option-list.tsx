import { Combobox } from "@base-ui/react/combobox";
import type { ClipboardEventHandler, ReactNode } from "react";
import { Icon } from "../icon.js";
import { useTextSettings } from "../text/settings.js";

/** The search box at the top of a combobox's popup. */
export function OptionSearch({
  label,
  onPaste,
}: Pick<ChecklistProps, "label" | "onPaste">): ReactNode {
  return (
    <div className="lw-option-search">
      <Icon name="search" />
      <Combobox.Input
        className="lw-option-input"
        aria-label={label}
        placeholder={label}
        onPaste={onPaste}
      />
    </div>
  );
}

interface ChecklistProps {
  readonly label: string;
  readonly options: readonly {
    readonly key: string;
    readonly content: ReactNode;
    readonly isDisabled?: boolean;
  }[];
  readonly checkedKeys: string[];
  onToggle(key: string): void;
  /** The caller narrows the options by it. */
  readonly search: string;
  onSearch(text: string): void;
  readonly onPaste?: ClipboardEventHandler | undefined;
  readonly isLoading?: boolean;
  /** Shown under the options. */
  readonly note: string | false;
}

/** A search box over options that can be ticked. */
export function Checklist(props: ChecklistProps): ReactNode {
  const { options, checkedKeys } = props;
  const { messages } = useTextSettings();
  const keys = options.map(({ key }) => key);
  return (
    <Combobox.Root
      inline
      open
      multiple
      autoHighlight
      items={keys}
      filter={null}
      value={checkedKeys}
      onValueChange={(next, { reason }) => {
        const toggled = keys.find((key) => checkedKeys.includes(key) !== next.includes(key));
        if (toggled !== undefined && reason === "item-press") props.onToggle(toggled);
      }}
      inputValue={props.search}
      onInputValueChange={(text, { reason }) => reason === "input-change" && props.onSearch(text)}
    >
      <OptionSearch label={messages.findValue} onPaste={props.onPaste} />
      <Combobox.List className="lw-options" aria-label={props.label} aria-busy={props.isLoading}>
        {options.map(({ key, content, isDisabled = false }, index) => (
          <Combobox.Item
            key={key}
            value={key}
            index={index}
            className="lw-option"
            disabled={isDisabled}
          >
            <span className="lw-checkbox" aria-hidden="true" />
            {content}
          </Combobox.Item>
        ))}
      </Combobox.List>
      <Combobox.Status className="lw-note">
        {props.note && <span>{props.note}</span>}
      </Combobox.Status>
    </Combobox.Root>
  );
}

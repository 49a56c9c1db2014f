import { Popover } from "@base-ui/react/popover";
import type { FieldNode } from "@listwise/core/backend";
import { type ReactNode, useRef } from "react";
import { Icon } from "../icon.js";
import { Popup } from "../popup.js";
import type { StateResult } from "../result.js";
import { Text } from "../text/text.js";
import { useTexts } from "../text/use-texts.js";

interface GroupMenuProps {
  readonly list: StateResult;
  readonly fields: readonly FieldNode[];
  readonly chosen: FieldNode | undefined;
}

export function GroupMenu({ list, fields, chosen }: GroupMenuProps): ReactNode {
  const { messages, label } = useTexts(list);
  const trigger = useRef<HTMLButtonElement>(null);
  function choose(group: string | undefined) {
    // Sections have pages of their own.
    list["~update"](() => ({ page: undefined }));
    list["~params"].writeView({ group });
  }
  return (
    <Popover.Root>
      <Popover.Trigger ref={trigger} className="lw-button">
        <Icon name="group" />
        <span>{messages.groupBy}</span>
        {chosen && <Text className="lw-chip-value">{` ${label(chosen.path)}`}</Text>}
      </Popover.Trigger>
      <Popup trigger={trigger} label={messages.groupBy} align="end">
        <div className="lw-options lw-menu">
          {[undefined, ...fields].map((field) => (
            <Popover.Close
              key={field?.path ?? ""}
              className="lw-option"
              aria-pressed={field === chosen}
              onClick={() => choose(field?.path)}
            >
              <span className="lw-option-label">{field ? label(field.path) : messages.none}</span>
              {field === chosen && <Icon name="check" />}
            </Popover.Close>
          ))}
        </div>
      </Popup>
    </Popover.Root>
  );
}
